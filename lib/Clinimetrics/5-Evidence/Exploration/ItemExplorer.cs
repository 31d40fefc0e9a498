namespace Clinimetrics;

/// <summary>The models behind an <see cref="ItemExploration"/>.</summary>
public sealed record ExplorerOptions
{
    /// <summary>Null chooses WLSMV when any item is ordinal, else ML.</summary>
    public CfaEstimator? Estimator { get; init; }

    public RaschModel RaschModel { get; init; } = RaschModel.PartialCredit;

    public RaschEstimator RaschEstimator { get; init; } = RaschEstimator.Cml;
}

/// <summary>
/// What every item-level analysis says of one scale, and what the scale becomes without each item. An analysis that
/// could not be run is null.
/// </summary>
public sealed record ItemExploration(
    ExplorerOptions Options,
    DescriptivesResult Descriptives,
    ReliabilityResult? Reliability,
    CfaResult? Cfa,
    RaschResult? Rasch,
    IReadOnlyList<DifResult> Dif,
    FitSummary Summary,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>
    /// For each item in order, the scale refitted without it, on the same people. Empty when the scale is too short or
    /// too long for that.
    /// </summary>
    public IReadOnlyList<FitSummary> WithoutEach { get; init; } = [];

    public FitSummary Without(string item) =>
        WithoutEach[NameLookup.IndexOf([.. WithoutEach.Select(fit => fit.Name)], item, Tr("refit without the item"))];
}

/// <summary>Looks at each item of a scale from every side at once.</summary>
public static class ItemExplorer
{
    /// <summary>
    /// A factor model's cost grows with the fourth power of the items, and there is one refit for each.
    /// </summary>
    private const int MostItemsRefitted = 40;

    /// <summary>
    /// Continuous answers that happen to be whole numbers, as on a line of 100 mm, are no categories.
    /// </summary>
    private const int MostCategories = 21;

    /// <inheritdoc cref="Of(Responses, ExplorerOptions, IReadOnlyList{Grouping})"/>
    public static ItemExploration Of(Responses responses, params IReadOnlyList<Grouping> groups) =>
        Of(responses, new ExplorerOptions(), groups);

    /// <summary>
    /// Describes the items, and runs alpha, a one-factor CFA, a Rasch model and DIF by each grouping on the complete
    /// rows; then the first three again without each item. Where the instrument has a continuous item in classes too,
    /// alpha, Rasch and DIF take the classes.
    /// </summary>
    public static ItemExploration Of(
        Responses responses,
        ExplorerOptions options,
        params IReadOnlyList<Grouping> groups
    )
    {
        if (groups.FirstOrDefault(group => group.Codes.Count != responses.RowCount) is { } uneven)
        {
            throw new InputException(
                Tr($"{uneven.Name} has {uneven.Codes.Count} rows, but the answers have {responses.RowCount}.")
            );
        }

        Responses complete = responses.Usable(Deletion.Listwise, out int[] rows),
            classed = InClasses(complete);
        List<Finding> findings = [.. complete.Findings];
        findings.AddRange(
            complete
                .Names.Zip(classed.Names)
                .Where(pair => pair.First != pair.Second)
                .Select(pair => new Finding(
                    "in-classes",
                    Tr(
                        $"Alpha, the Rasch model and DIF take {pair.First} in classes, as {pair.Second}. The "
                            + $"factor analyses take it as it is."
                    ),
                    pair.First
                ))
        );
        Attempts attempts = new(findings);
        string[] continuous =
        [
            .. classed.Items.Where(item => !(item.CategoryCount <= MostCategories)).Select(item => item.Name),
        ];
        if (continuous.Length > 0)
        {
            attempts.Skip(
                Tr(
                    $"The Rasch model and DIF need answer categories, and were left out because of "
                        + $"{Spelling.Some(continuous)}."
                )
            );
        }

        (ReliabilityResult? reliability, CfaResult? cfa, RaschResult? rasch) = Fit(
            complete,
            classed,
            options,
            continuous.Length == 0,
            attempts
        );
        DifResult[] dif =
        [
            .. groups
                .Where(_ => continuous.Length == 0)
                .Select(group => attempts.Run(Tr($"DIF by {group.Name}"), () => Dif.Of(classed, group.Rows(rows))))
                .OfType<DifResult>(),
        ];
        IResult?[] all = [reliability, cfa, rasch, .. dif];
        findings.AddRange(
            all.OfType<IResult>()
                .SelectMany(result =>
                    result.Findings.Except(complete.Findings).Select(finding => Attempts.About(NameOf(result), finding))
                )
        );
        bool refits = responses.ItemCount is > 2 and <= MostItemsRefitted && complete.RowCount > 0;
        if (responses.ItemCount > MostItemsRefitted)
        {
            attempts.Skip(
                Tr(
                    $"With more than {MostItemsRefitted} items the models are not refitted without each. Drop "
                        + $"an item and explore again to see that."
                )
            );
        }

        FitSummary[] without = new FitSummary[refits ? responses.ItemCount : 0];
        Numerics.Cores.For(without.Length, share: true, j =>
            without[j] = Refit(complete, classed, j, options, cfa is not null, rasch is not null)
        );
        return new(
            options,
            Descriptives.Of(responses),
            reliability,
            cfa,
            rasch,
            dif,
            FitSummary.Of("all", all, responses.Names),
            findings
        )
        {
            WithoutEach = without,
        };
    }

    /// <summary>Items with many values enter a factor analysis as continuous.</summary>
    internal static string[] ManyValued(Responses responses) =>
        [.. responses.Items.Where(item => item.CategoryCount > MostCategories).Select(item => item.Name)];

    internal static CfaOptions CfaOptionsFor(Responses responses, ExplorerOptions options) =>
        new()
        {
            Estimator = options.Estimator
                ?? (
                    responses.Items.Any(item => item.CategoryCount <= MostCategories)
                        ? CfaEstimator.Wlsmv
                        : CfaEstimator.Ml
                ),
            Continuous = ManyValued(responses),
        };

    private static Phrase NameOf(IResult result) =>
        result switch
        {
            ReliabilityResult => Tr("Internal consistency"),
            CfaResult => Tr("CFA"),
            DifResult dif => Tr($"DIF by {dif.Group}"),
            _ => "Rasch",
        };

    private static Responses InClasses(Responses responses) =>
        responses.Instrument is { } instrument && responses.Items.Any(item => HasClasses(instrument, item))
            ? responses
                .Items.Select(item =>
                    HasClasses(instrument, item)
                        ? responses.Derived(instrument.InClasses[item.Name])
                        : responses.Select(item.Name)
                )
                .Aggregate((left, right) => left.Join(right))
            : responses;

    private static bool HasClasses(Instrument instrument, Item item) =>
        instrument.InClasses.ContainsKey(item.Name) && instrument.DerivedItems.Contains(item);

    private static (ReliabilityResult?, CfaResult?, RaschResult?) Fit(
        Responses answers,
        Responses classed,
        ExplorerOptions options,
        bool withRasch,
        Attempts attempts,
        bool withCfa = true
    )
    {
        RaschOptions estimator = new() { Estimator = options.RaschEstimator };
        return (
            attempts.Run(Tr("Internal consistency"), () => Reliability.Of(classed)),
            withCfa && answers.ItemCount > 2
                ? attempts.Run(Tr("The CFA"), () => Cfa.OneFactor(answers, CfaOptionsFor(answers, options)))
                : null,
            withRasch
                ? attempts.Run(Tr("The Rasch model"), () =>
                    options.RaschModel == RaschModel.PartialCredit
                        ? Rasch.PartialCredit(classed, estimator)
                        : Rasch.RatingScale(classed, estimator)
                )
                : null
        );
    }

    /// <summary>A refit that fails leaves its figures null.</summary>
    private static FitSummary Refit(
        Responses answers,
        Responses classed,
        int item,
        ExplorerOptions options,
        bool withCfa,
        bool withRasch
    )
    {
        Responses fewer = answers.Drop(answers.Names[item]);
        (ReliabilityResult? reliability, CfaResult? cfa, RaschResult? rasch) = Fit(
            fewer,
            classed.Drop(classed.Names[item]),
            options,
            withRasch,
            new Attempts([]),
            withCfa
        );
        return FitSummary.Of(answers.Names[item], [reliability, cfa, rasch], fewer.Names) with { Items = [] };
    }
}
