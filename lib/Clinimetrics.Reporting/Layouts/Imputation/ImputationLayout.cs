namespace Clinimetrics.Reporting;

internal sealed class ImputationLayout : Layout<ImputationComparison>
{
    protected override Presentation Of(ImputationComparison result)
    {
        string items = string.Join(", ", result.MaskedItems);
        Table accuracy = Table.Of(
            T("Errors of each rule", "Errores de cada regla"),
            result.Rules,
            (T("Rule", "Regla"), rule => Name(rule.Rule)),
            (T("Answers filled", "Respuestas imputadas"), rule => rule.Count),
            (T("Bias", "Sesgo"), rule => Cell.Number(rule.Bias)),
            (T("Mean absolute error", "Error absoluto medio"), rule => Cell.Number(rule.MeanAbsoluteError)),
            (T("Root mean square error", "Raíz del error cuadrático medio"), rule => Cell.Number(rule.Rmse)),
            (T("Right when rounded (%)", "Aciertos al redondear (%)"), rule => Cell.Number(100 * rule.Exact, 0)))
            .WithNote(T(
                "Errors are the imputed minus the true answer, in the items' points. "
                + "Answers were hidden at random; people who really skip an item may differ from those who answer it.",
                "Los errores son la respuesta imputada menos la verdadera, en puntos del ítem. "
                + "Las respuestas se ocultaron al azar; quienes de verdad omiten un ítem pueden diferir de quienes lo responden."));
        Plot errors = new(
            T("Imputation error", "Error de imputación"),
            T("Root mean square error (points)", "Raíz del error cuadrático medio (puntos)"),
            new Axis(T("Rule", "Regla")) { Categories = [.. result.Rules.Select(rule => Name(rule.Rule))], Reversed = true },
            [Bars.InOrder(result.Rules.Select(rule => rule.Rmse ?? double.NaN)) with { Horizontal = true }])
        {
            Height = 220,
        };
        return new(T("Imputation rules compared", "Comparación de reglas de imputación"), [accuracy])
        {
            Basis = Phrase.Of(
                $"One answer ({items}) hidden in {result.Hidden} of {result.N} complete rows, {result.Replicates} times (seed {result.Seed}).",
                $"Una respuesta ({items}) oculta en {result.Hidden} de {result.N} filas completas, {result.Replicates} veces (semilla {result.Seed})."),
            Plots = [errors],
        };
    }

    private static Phrase Name(ImputationRule rule) => rule switch
    {
        ImputationRule.PersonMean => T("Person mean", "Media de la persona"),
        ImputationRule.RaschExpectation => T("Rasch expectation", "Valor esperado de Rasch"),
        _ => T("Item mean", "Media del ítem"),
    };
}
