namespace Clinimetrics.Reporting;

internal sealed class ImputationLayout : Layout<ImputationComparison>
{
    protected override Presentation Of(ImputationComparison result)
    {
        string items = string.Join(", ", result.MaskedItems);
        return new(Tr("Imputation rules compared"), [Accuracy(result)])
        {
            Basis = Tr(
                $"One answer ({items}) hidden in {result.Hidden} of {result.N} complete rows, "
                    + $"{result.Replicates} times (seed {result.Seed})."
            ),
            Plots = [Errors(result)],
        };
    }

    private static Table Accuracy(ImputationComparison result) =>
        Table
            .Of(
                Tr("Errors of each rule"),
                result.Rules,
                (Tr("Rule"), rule => Name(rule.Rule)),
                (Tr("Answers filled"), rule => rule.Count),
                (Tr("Bias"), rule => Cell.Number(rule.Bias)),
                (Tr("Mean absolute error"), rule => Cell.Number(rule.MeanAbsoluteError)),
                (Tr("Root mean square error"), rule => Cell.Number(rule.Rmse)),
                (Tr("Right when rounded (%)"), rule => Cell.Number(100 * rule.Exact, 0))
            )
            .WithNote(
                Tr(
                    "Errors are the imputed minus the true answer, in the items' points. Answers were hidden "
                        + "at random; people who really skip an item may differ from those who answer it."
                )
            );

    private static Plot Errors(ImputationComparison result) =>
        new(
            Tr("Imputation error"),
            Tr("Root mean square error (points)"),
            Axis.TopDown(Tr("Rule"), result.Rules.Select(rule => Name(rule.Rule))),
            [Bars.InRows(result.Rules.Select(rule => rule.Rmse))]
        )
        {
            Height = 220,
        };

    private static Phrase Name(ImputationRule rule) =>
        rule switch
        {
            ImputationRule.PersonMean => Tr("Person mean"),
            ImputationRule.RaschExpectation => Tr("Rasch expectation"),
            _ => Tr("Item mean"),
        };
}
