namespace Clinimetrics.Reporting;

internal static class CfaBootstrapTables
{
    public static Table[] Of(CfaResult result, CfaBootstrap bootstrap)
    {
        Phrase kind = bootstrap.Kind == BootstrapKind.Rows ? new("rows resampled", "filas remuestreadas")
            : new("rows simulated from the model", "filas simuladas a partir del modelo");
        Table parameters = Percentiles(
            new("Bootstrap intervals", "Intervalos bootstrap"),
            [
                .. bootstrap.Parameters.Where((_, j) => result.Parameters[j].Kind != CfaParameterKind.Variance),
                .. bootstrap.Omegas.Select(omega => omega with { Name = $"ω {omega.Name}" }),
            ]).WithNote(Phrase.Of(
                $"Standardised values; {bootstrap.Used} of {bootstrap.Replicates} replicates, {kind}, seed {bootstrap.Seed}.",
                $"Valores estandarizados; {bootstrap.Used} de {bootstrap.Replicates} réplicas, {kind}, semilla {bootstrap.Seed}."));
        Table fit = Percentiles(
            new("Fit over the replicates", "Ajuste en las réplicas"),
            [.. bootstrap.Fit.Where(index => index.Estimate is not null)
                .Select(index => index with { Name = index.Name == "chiSquare" ? "χ²" : index.Name.ToUpperInvariant() })]);
        return [parameters, fit.WithNote(bootstrap.Kind == BootstrapKind.Rows
            ? new(
                "Resampling adds misfit, so these ranges show spread and are not confidence intervals.",
                "El remuestreo añade desajuste, así que estos rangos muestran la dispersión y no son intervalos de confianza.")
            : Phrase.Of(
                $"What samples of this size give when the model is true. Simulated p of χ²: {Cell.P(bootstrap.P).Text}.",
                $"Lo que dan muestras de este tamaño si el modelo es cierto. p simulada de χ²: {Cell.P(bootstrap.P).Text}."))];
    }

    private static Table Percentiles(Phrase title, BootstrapEstimate[] estimates) => Table.Of(
        title,
        estimates,
        (new("Statistic", "Estadístico"), estimate => estimate.Name),
        (new("Sample", "Muestra"), estimate => Cell.Number(estimate.Estimate, 3)),
        (new("SD", "DE"), estimate => Cell.Number(estimate.Se, 3)),
        (new("Percentiles 2.5 to 97.5", "Percentiles 2,5 a 97,5"), estimate => Cell.Span(estimate.Lower, estimate.Upper, 3)));
}
