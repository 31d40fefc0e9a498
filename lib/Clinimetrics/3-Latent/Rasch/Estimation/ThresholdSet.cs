namespace Clinimetrics;

/// <summary>
/// The items that share one set of thresholds: a single item under partial credit, and those with the same categories
/// under the rating scale model.
/// </summary>
/// <param name="Columns">The items' places among the answers.</param>
/// <param name="Held">The anchored thresholds around the item's measure, or null when they are estimated.</param>
/// <param name="HeldLowest">The place of the category below the first anchored threshold.</param>
internal sealed record ThresholdSet(int[] Columns, double[]? Held, int HeldLowest)
{
    /// <summary>What thresholds typed in with two decimals may differ by.</summary>
    private const double TypedPrecision = 0.0201;

    /// <summary>Each column's anchor, or null.</summary>
    public static RaschAnchor?[] AnchorsByColumn(CodedAnswers answers, IReadOnlyList<RaschAnchor> anchors)
    {
        RaschAnchor?[] byColumn = new RaschAnchor?[answers.Items.Count];
        foreach (RaschAnchor anchor in anchors)
        {
            int column = NameLookup.IndexOf([.. answers.Items.Select(item => item.Name)], anchor.Item, Tr("item"));
            if (byColumn[column] is not null)
            {
                throw AnchorRefusals.AnchoredTwice(anchor.Item);
            }

            byColumn[column] = IsInLogits(anchor) ? anchor : throw AnchorRefusals.NotInLogits(anchor.Item);
        }

        return byColumn;
    }

    public static ThresholdSet[] Of(CodedAnswers answers, RaschModel model, RaschAnchor?[] anchors)
    {
        int FirstAlike(int j) =>
            Array.FindIndex(answers.Categories, other => other.AsSpan().SequenceEqual(answers.Categories[j]));
        var sets = Enumerable
            .Range(0, answers.Items.Count)
            .GroupBy(j => model == RaschModel.PartialCredit ? j : FirstAlike(j));
        return [.. sets.Select(columns => Of([.. columns], answers, anchors))];
    }

    private static bool IsInLogits(RaschAnchor anchor) =>
        Math.Abs(anchor.Measure) <= 30 && (anchor.Thresholds ?? []).All(threshold => Math.Abs(threshold) <= 30);

    private static ThresholdSet Of(int[] columns, CodedAnswers answers, RaschAnchor?[] anchors)
    {
        RaschAnchor[] held =
        [
            .. columns.Select(j => anchors[j]).OfType<RaschAnchor>().Where(anchor => anchor.Thresholds is not null),
        ];
        if (held.Length == 0)
        {
            return new(columns, null, 0);
        }

        double[] categories = answers.Categories[columns[0]];
        int[] lowest = Array.ConvertAll(held, anchor => Lowest(anchor, categories));
        double[][] around = Array.ConvertAll(held, anchor =>
            anchor.Thresholds!.Select(threshold => threshold - anchor.Measure).ToArray()
        );
        for (int a = 1; a < held.Length; a++)
        {
            if (
                lowest[a] != lowest[0]
                || around[a].Length != around[0].Length
                || around[a].Zip(around[0]).Any(pair => Math.Abs(pair.First - pair.Second) > TypedPrecision)
            )
            {
                throw AnchorRefusals.SpacedDifferently(held[0].Item, held[a].Item);
            }
        }

        return new(columns, [.. around[0].Select((_, k) => around.Average(thresholds => thresholds[k]))], lowest[0]);
    }

    private static int Lowest(RaschAnchor anchor, double[] categories)
    {
        int lowest = anchor.LowestCategory is { } value ? Array.IndexOf(categories, value) : 0,
            spanned = anchor.Thresholds!.Count + 1;
        bool fits = anchor.LowestCategory is null
            ? spanned == categories.Length
            : lowest + spanned <= categories.Length;
        return lowest >= 0 && fits
            ? lowest
            : throw AnchorRefusals.OtherCategories(anchor.Item, spanned - 1, categories);
    }
}
