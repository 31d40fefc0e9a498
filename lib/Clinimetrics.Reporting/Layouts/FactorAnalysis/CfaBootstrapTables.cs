namespace Clinimetrics.Reporting;

internal static class CfaBootstrapTables
{
    public static Table[] Of(CfaResult result, CfaBootstrap bootstrap)
    {
        Phrase kind = bootstrap.Kind == BootstrapKind.Rows ? Tr("rows resampled") : Tr("rows simulated from the model");
        Table parameters = Percentiles(
                Tr("Bootstrap intervals"),
                [
                    .. bootstrap.Parameters.Where((_, j) => result.Parameters[j].Kind != CfaParameterKind.Variance),
                    .. bootstrap.Omegas.Select(omega => omega with { Name = $"ω {omega.Name}" }),
                ]
            )
            .WithNote(
                Tr(
                    $"Standardised values; {bootstrap.Used} of {bootstrap.Replicates} replicates, {kind}, seed "
                        + $"{bootstrap.Seed}."
                )
            );
        Table fit = Percentiles(
            Tr("Fit over the replicates"),
            [
                .. bootstrap
                    .Fit.Where(index => index.Estimate is not null)
                    .Select(index =>
                        index with
                        {
                            Name = index.Name == "chiSquare" ? "χ²" : index.Name.ToUpperInvariant(),
                        }
                    ),
            ]
        );
        return
        [
            parameters,
            fit.WithNote(
                bootstrap.Kind == BootstrapKind.Rows
                    ? Tr("Resampling adds misfit, so these ranges show spread and are not confidence intervals.")
                    : Tr(
                        $"What samples of this size give when the model is true. Simulated p of χ²: "
                            + $"{Cell.P(bootstrap.P).Text}."
                    )
            ),
        ];
    }

    private static Table Percentiles(Phrase title, BootstrapEstimate[] estimates) =>
        Table.Of(
            title,
            estimates,
            (Tr("Statistic"), estimate => estimate.Name),
            (Tr("Sample"), estimate => Cell.Number(estimate.Estimate, 3)),
            (Tr("SD"), estimate => Cell.Number(estimate.Se, 3)),
            (Tr("Percentiles 2.5 to 97.5"), estimate => Cell.Span(estimate.Lower, estimate.Upper, 3))
        );
}
