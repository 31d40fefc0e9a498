using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Items that are meant to go together: a subscale, or an area of a draft questionnaire.</summary>
public sealed record ItemSet(string Name, IReadOnlyList<string> Items);

public sealed record MultitraitOptions
{
    public CorrelationMethod Method { get; init; } = CorrelationMethod.Spearman;

    /// <summary>Pairwise scores a scale as the mean of its answers where at least half are given.</summary>
    public Deletion Deletion { get; init; } = Deletion.Listwise;

    /// <summary>
    /// Whether an item is judged against its scale without it. Left in, it correlates with itself and looks better than
    /// it is.
    /// </summary>
    public bool CorrectForOverlap { get; init; } = true;

    /// <summary>The correlation with its own scale that an item should reach.</summary>
    public double Convergent { get; init; } = 0.40;
}

/// <summary>Every item against every scale.</summary>
/// <param name="Intercorrelations">Of the scales' scores.</param>
public sealed record MultitraitResult(
    int N,
    MultitraitOptions Options,
    IReadOnlyList<ItemScaling> Items,
    IReadOnlyList<ScaleScaling> Scales,
    NamedMatrix Intercorrelations,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public ItemScaling this[string item] =>
        Items[NameLookup.IndexOf([.. Items.Select(each => each.Name)], item, Tr("item"))];
}

/// <param name="WithScale">The correlation with its own scale, itself included.</param>
/// <param name="WithRest">The correlation with the other items of its scale.</param>
/// <param name="Correlations">With each scale in order; for its own, the one that the options judge it by.</param>
public sealed record ItemScaling(
    string Name,
    Phrase? Label,
    string Scale,
    int N,
    double? WithScale,
    double? WithRest,
    IReadOnlyList<double?> Correlations
);

/// <param name="Convergent">The items that reach the limit with their own scale.</param>
/// <param name="Comparisons">
/// The defined pairs of an item's own correlation and its correlation with another scale.
/// </param>
/// <param name="Successes">The comparisons in which its own is the higher.</param>
/// <param name="DefiniteSuccesses">Those in which it is higher by two standard errors, 2/√n.</param>
public sealed record ScaleScaling(
    string Name,
    int Items,
    int Convergent,
    int Comparisons,
    int Successes,
    int DefiniteSuccesses
);

/// <summary>Multitrait scaling: does each item belong with its own scale more than with the others?</summary>
public static class Multitrait
{
    /// <summary>
    /// Correlates each item with the mean of each scale's items, and counts convergent items and scaling successes.
    /// Correlations with other scales are compared by size, since scales may run in opposite directions. Compared with
    /// R's <c>cor</c> on <c>rowMeans</c>.
    /// </summary>
    /// <param name="scales">Null takes the instrument's scores that have several items of their own.</param>
    public static MultitraitResult Of(
        Responses responses,
        IReadOnlyList<ItemSet>? scales = null,
        MultitraitOptions? options = null
    )
    {
        if (scales is null)
        {
            (responses, scales) = Declared(responses);
        }

        options ??= new();
        ConstructValidity.CheckMethod(options.Method);
        Responses used = Select(responses, scales, "scale").Usable(options.Deletion);
        double[][] scores = [.. scales.Select(scale => Means(used, scale.Items))];
        double Correlate(IReadOnlyList<double> x, IReadOnlyList<double> y)
        {
            (double[] first, double[] second) = Moments.CompletePairs(x, y);
            return options.Method == CorrelationMethod.Pearson
                ? Moments.Pearson(first, second)
                : Moments.Spearman(first, second);
        }

        ItemScaling[] items =
        [
            .. scales.SelectMany(
                (scale, own) =>
                    scale.Items.Select(name =>
                    {
                        Item item = used.Items[used.IndexOf(name)];
                        double?[] correlations = [.. scores.Select(score => Correlate(used[name], score).Defined())];
                        double? withScale = correlations[own],
                            withRest = Correlate(
                                    used[name],
                                    Means(used, [.. scale.Items.Where(other => other != name)])
                                )
                                .Defined();
                        correlations[own] = options.CorrectForOverlap ? withRest : withScale;
                        return new ItemScaling(
                            item.Name,
                            item.Label,
                            scale.Name,
                            Moments.CompletePairs(used[name], scores[own]).First.Length,
                            withScale,
                            withRest,
                            correlations
                        );
                    })
            ),
        ];
        double[,] between = new double[scales.Count, scales.Count];
        for (int a = 0; a < scales.Count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                between[a, b] = between[b, a] = Correlate(scores[a], scores[b]);
            }
        }

        Finding[] undefined =
        [
            .. items
                .Where(item => item.Correlations.Contains(null))
                .Select(item =>
                    Finding.Undefined(
                        Tr($"A correlation of {item.Name}"),
                        Tr("the item or a scale does not vary, has too few answers, or the item is alone in its scale"),
                        item.Name
                    )
                ),
        ];
        return new(
            used.RowCount,
            options,
            items,
            [
                .. scales.Select(
                    (scale, own) => Count(scale.Name, own, [.. items.Where(item => item.Scale == scale.Name)], options)
                ),
            ],
            new([.. scales.Select(scale => scale.Name)], between),
            [.. used.Findings, .. undefined]
        );
    }

    /// <summary>The items of these sets, once it is checked that the sets are distinct and not empty.</summary>
    internal static Responses Select(Responses responses, IReadOnlyList<ItemSet> sets, string kind)
    {
        if (
            sets.Count == 0
            || sets.Any(set => set.Items.Count == 0)
            || sets.DistinctBy(set => set.Name).Count() < sets.Count
        )
        {
            throw new InputException(
                Tr($"At least one {kind} is needed, each with a name of its own and at least one item.")
            );
        }

        return
            sets.SelectMany(set => set.Items, (set, item) => (set.Name, Item: item))
                .GroupBy(member => member.Item)
                .FirstOrDefault(item => item.Count() > 1)
                is { } shared
            ? throw new InputException(
                Tr(
                    $"{shared.Key} is listed in {string.Join(" and ", shared.Select(member => member.Name))}; "
                        + $"an item can be in one {kind} only."
                )
            )
            : responses.Select([.. sets.SelectMany(set => set.Items)]);
    }

    /// <summary>A score that shares items with an earlier one, such as a composite, is left out.</summary>
    private static (Responses Items, ItemSet[] Scales) Declared(Responses responses)
    {
        List<ScoreDefinition> separate = [];
        foreach (
            ScoreDefinition score in responses.Instrument?.Scores.Where(score =>
                score.Parts.Count == 0 && score.Items.Count > 1
            ) ?? []
        )
        {
            if (!separate.Any(earlier => earlier.Items.Intersect(score.Items).Any()))
            {
                separate.Add(score);
            }
        }

        return separate.Count == 0
            ? throw new InputException(
                Tr("Name the scales and their items, or read the answers with an instrument that has scales.")
            )
            : (
                separate.Select(score => responses.Subscale(score.Name)).Aggregate((left, right) => left.Join(right)),
                [.. separate.Select(score => new ItemSet(score.Name, score.Items))]
            );
    }

    private static ScaleScaling Count(string name, int own, ItemScaling[] items, MultitraitOptions options)
    {
        (double Lead, int N)[] leads =
        [
            .. items.SelectMany(item =>
                item.Correlations.Where((_, scale) => scale != own)
                    .OfType<double>()
                    .Select(other => item.Correlations[own] - Math.Abs(other))
                    .OfType<double>()
                    .Select(lead => (lead, item.N))
            ),
        ];
        return new(
            name,
            items.Length,
            items.Count(item => item.Correlations[own] >= options.Convergent),
            leads.Length,
            leads.Count(pair => pair.Lead > 0),
            leads.Count(pair => pair.Lead > 2 / Math.Sqrt(pair.N))
        );
    }

    private static double[] Means(Responses responses, IReadOnlyList<string> items)
    {
        double[] sums = new double[responses.RowCount];
        int[] counts = new int[sums.Length];
        foreach (double[] answers in items.Select(item => responses.Values(responses.IndexOf(item))))
        {
            for (int row = 0; row < sums.Length; row++)
            {
                (sums[row], counts[row]) = double.IsNaN(answers[row])
                    ? (sums[row], counts[row])
                    : (sums[row] + answers[row], counts[row] + 1);
            }
        }

        return [.. sums.Zip(counts, (sum, count) => 2 * count >= items.Count ? sum / count : double.NaN)];
    }
}
