namespace Clinimetrics.Reporting;

internal sealed class ImputationLayout : Layout<ImputationComparison>
{
    protected override Presentation Of(ImputationComparison result)
    {
        string items = string.Join(", ", result.MaskedItems);
        Table accuracy = Table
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
        Plot errors = new(
            Tr("Imputation error"),
            Tr("Root mean square error (points)"),
            new Axis(Tr("Rule")) { Categories = [.. result.Rules.Select(rule => Name(rule.Rule))], Reversed = true },
            [Bars.InOrder(result.Rules.Select(rule => rule.Rmse ?? double.NaN)) with { Horizontal = true }]
        )
        {
            Height = 220,
        };
        return new(Tr("Imputation rules compared"), [accuracy])
        {
            Basis = Tr(
                $"One answer ({items}) hidden in {result.Hidden} of {result.N} complete rows, "
                    + $"{result.Replicates} times (seed {result.Seed})."
            ),
            Plots = [errors],
        };
    }

    private static Phrase Name(ImputationRule rule) =>
        rule switch
        {
            ImputationRule.PersonMean => Tr("Person mean"),
            ImputationRule.RaschExpectation => Tr("Rasch expectation"),
            _ => Tr("Item mean"),
        };
}
