namespace Clinimetrics;

/// <summary>
/// The figures by which one version of a scale is held against another. What was not computed is null.
/// </summary>
/// <param name="N">The people in the first of the analyses.</param>
public sealed record FitSummary(string Name, int ItemCount, int? N)
{
    public double? Alpha { get; init; }

    public double? Omega { get; init; }

    public double? ChiSquare { get; init; }

    public int? Df { get; init; }

    public double? Cfi { get; init; }

    public double? Tli { get; init; }

    public double? Rmsea { get; init; }

    public double? Srmr { get; init; }

    /// <summary>The real reliability of the Rasch measures, without extreme scores.</summary>
    public double? PersonReliability { get; init; }

    /// <summary>The highest infit or outfit of any item.</summary>
    public double? HighestMeanSquare { get; init; }

    public double? HighestQ3 { get; init; }

    /// <summary>The highest change in McFadden's R² of any item and grouping.</summary>
    public double? HighestDif { get; init; }

    public IReadOnlyList<ItemSummary> Items { get; init; } = [];

    /// <summary>
    /// False when a model did not converge or gave an impossible solution, so that its figures are not to be trusted.
    /// </summary>
    public bool IsProper { get; init; } = true;

    /// <param name="names">
    /// The items in order, where the analyses name one differently because they took it in classes.
    /// </param>
    internal static FitSummary Of(string name, IEnumerable<IResult?> results, IReadOnlyList<string>? names = null)
    {
        IResult[] all = [.. results.OfType<IResult>()];
        ReliabilityResult? reliability = all.OfType<ReliabilityResult>().FirstOrDefault();
        CfaResult? cfa = all.OfType<CfaResult>().FirstOrDefault();
        RaschResult? rasch = all.OfType<RaschResult>().FirstOrDefault();
        DifResult[] dif = [.. all.OfType<DifResult>()];
        names ??=
        [
            .. reliability?.Items.Select(item => item.Name)
                ?? cfa?.Items.Select(item => item.Name)
                ?? rasch?.Items.Select(item => item.Name)
                ?? dif[0].Items.Select(item => item.Name),
        ];
        ItemSummary[] items =
        [
            .. names.Select(
                (item, j) =>
                    new ItemSummary(
                        item,
                        reliability?.Items[j].RestPearson,
                        cfa?.Parameters.Where(each => each.Kind == CfaParameterKind.Loading && each.Right == item)
                            .Select(each => each.Standardized)
                            .MaxBy(loading => Math.Abs(loading ?? 0)),
                        rasch?.Items[j].Measure,
                        rasch?.Items[j].Infit,
                        rasch?.Items[j].Outfit,
                        dif.Max(result => result.Items[j].McFaddenChange)
                    )
            ),
        ];

        // A saturated model fits whatever the answers are.
        CfaFit? fit = cfa?.Fit.Df > 0 ? cfa.Fit : null;
        return new(name, names.Count, reliability?.N ?? cfa?.N ?? rasch?.N ?? dif.FirstOrDefault()?.N)
        {
            Alpha = reliability?.Alpha.Estimate,
            Omega = reliability?.Omega,
            ChiSquare = fit?.ChiSquare,
            Df = cfa?.Fit.Df,
            Cfi = fit?.Cfi,
            Tli = fit?.Tli,
            Rmsea = fit?.Rmsea.Estimate,
            Srmr = fit?.Srmr,
            PersonReliability = rasch?.PersonSeparation.Real.Reliability,
            HighestMeanSquare = items.SelectMany(item => new[] { item.Infit, item.Outfit }).Max(),
            HighestQ3 = rasch?.Q3.Pairs is [var highest, ..] ? highest.Q3 : null,
            HighestDif = items.Max(item => item.Dif),
            Items = items,
            IsProper = !all.SelectMany(result => result.Findings)
                .Any(finding => finding.Code is FindingCodes.NotConverged or FindingCodes.Heywood),
        };
    }
}

/// <summary>One item's figures from each analysis.</summary>
/// <param name="Rest">Pearson's correlation with the sum of the other items.</param>
/// <param name="Loading">Standardised; the largest, if the item has several.</param>
/// <param name="Dif">The highest change in McFadden's R² over the groupings.</param>
public sealed record ItemSummary(
    string Name,
    double? Rest,
    double? Loading,
    double? Measure,
    double? Infit,
    double? Outfit,
    double? Dif
);
