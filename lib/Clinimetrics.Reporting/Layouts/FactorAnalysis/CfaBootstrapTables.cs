namespace Clinimetrics.Reporting;

internal static class CfaBootstrapTables
{
    public static Table[] Of(CfaResult result, CfaBootstrap bootstrap) =>
        [Parameters(result, bootstrap), Fit(bootstrap)];

    private static Table Parameters(CfaResult result, CfaBootstrap bootstrap)
    {
        BootstrapEstimate[] estimates =
        [
            .. bootstrap.Parameters.Where((_, j) => result.Parameters[j].Kind != CfaParameterKind.Variance),
            .. bootstrap.Omegas.Select(omega => omega with { Name = $"ω {omega.Name}" }),
        ];
        Phrase kind = bootstrap.Kind == BootstrapKind.Rows ? Tr("rows resampled") : Tr("rows simulated from the model");
        Phrase note = Tr(
            $"Standardised values; {bootstrap.Used} of {bootstrap.Replicates} replicates, {kind}, seed "
                + $"{bootstrap.Seed}."
        );
        return Percentiles(Tr("Bootstrap intervals"), estimates).WithNote(note);
    }

    private static Table Fit(CfaBootstrap bootstrap)
    {
        static string Symbol(string index) => index == "chiSquare" ? "χ²" : index.ToUpperInvariant();
        IEnumerable<BootstrapEstimate> indices = bootstrap
            .Fit.Where(index => index.Estimate is not null)
            .Select(index => index with { Name = Symbol(index.Name) });
        Phrase note =
            bootstrap.Kind == BootstrapKind.Rows
                ? Tr("Resampling adds misfit, so these ranges show spread and are not confidence intervals.")
                : Tr(
                    $"What samples of this size give when the model is true. Simulated p of χ²: "
                        + $"{Cell.P(bootstrap.P).Text}."
                );
        return Percentiles(Tr("Fit over the replicates"), indices).WithNote(note);
    }

    private static Table Percentiles(Phrase title, IEnumerable<BootstrapEstimate> estimates) =>
        Table.Of(
            title,
            estimates,
            (Tr("Statistic"), estimate => estimate.Name),
            (Tr("Sample"), estimate => Cell.Number(estimate.Estimate, 3)),
            (Tr("SD"), estimate => Cell.Number(estimate.Se, 3)),
            (Tr("Percentiles 2.5 to 97.5"), estimate => Cell.Span(estimate.Lower, estimate.Upper, 3))
        );
}
