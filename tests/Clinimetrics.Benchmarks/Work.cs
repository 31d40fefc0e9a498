namespace Clinimetrics.Benchmarks;

/// <summary>One public library call, and the figures of its result in the order in which peer.R prints R's.</summary>
/// <param name="Target">How many times faster than R it should be; null when R has no counterpart here.</param>
/// <param name="Tolerance">The largest difference from R's figures that counts as the same answer.</param>
internal sealed record Work(
    string Key,
    string Title,
    int? Target,
    double Tolerance,
    Func<Responses, IResult> Run,
    Func<IResult, IEnumerable<double?>> Figures
)
{
    public static CfaOptions Ulsmv { get; } = new() { Estimator = CfaEstimator.Ulsmv };

    public static Work Factor { get; } =
        Of(
            "cfa",
            "One-factor ULSMV",
            50,
            1e-3,
            answers => Cfa.OneFactor(answers, Ulsmv),
            fit =>
                [
                    Math.Log(fit.Fit.ChiSquare ?? double.NaN),
                    fit.Fit.Cfi,
                    fit.Fit.Tli,
                    fit.Fit.Rmsea.Estimate,
                    fit.Fit.Srmr,
                    .. fit.Parameters.Take(fit.Items.Count).Select(loading => loading.Estimate),
                    .. fit.Parameters.Take(fit.Items.Count).Select(loading => (double?)(loading.Se ?? 0)),
                ]
        );

    public static Work[] All { get; } =
    [
        Of(
            "polychoric",
            "Polychoric matrix",
            50,
            2e-4,
            answers => Correlation.Matrix(answers, CorrelationMethod.Polychoric),
            matrix => matrix.Pairs.Select(pair => pair.Estimate)
        ),
        Factor,
        Of(
            "pcm",
            "Partial credit CML",
            20,
            5e-3,
            answers => Rasch.PartialCredit(answers, new() { Estimator = RaschEstimator.Cml }),
            fit =>
                [
                    Math.Log(-fit.LogLikelihood),
                    .. fit.Items.SelectMany(item => item.Thresholds),
                    .. fit.Items.SelectMany(item => item.ThresholdSes),
                ]
        ),
        Of("jml", "Rating scale JML", null, 0, answers => Rasch.RatingScale(answers), _ => []),
    ];

    private static Work Of<T>(
        string key,
        string title,
        int? target,
        double tolerance,
        Func<Responses, T> run,
        Func<T, IEnumerable<double?>> figures
    )
        where T : IResult => new(key, title, target, tolerance, answers => run(answers), result => figures((T)result));
}
