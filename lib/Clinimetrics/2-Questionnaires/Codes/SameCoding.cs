namespace Clinimetrics;

/// <summary>
/// Columns whose value labels give one answer different codes, as when each rater's words were coded alone.
/// </summary>
internal static class SameCoding
{
    /// <summary>For repeated measurements: every column takes the codes of the one with the most labels.</summary>
    public static Responses Of(Responses measurements)
    {
        Item model = measurements.Items.MaxBy(item => item.ValueLabels?.Count ?? 0)!;
        Responses aligned = measurements;
        foreach ((int j, Item item) in measurements.Items.Index().Where(each => Differ(each.Item, model)))
        {
            Dictionary<double, double> codes = Shared(item, model);
            double Recode(double code) =>
                double.IsNaN(code) ? code
                : codes.TryGetValue(code, out double same) ? same
                : throw AnswerRefusals.CodedApart(item, model, code);
            Item recoded = item with { ValueLabels = model.ValueLabels, Range = model.Range };
            aligned = aligned
                .Replace(j, recoded, Array.ConvertAll(measurements.Values(j), Recode))
                .With(AnswerFindings.RecodedLike(item, model, codes));
        }

        return aligned;
    }

    /// <summary>
    /// For a scale's items, whose codes may run either way, or start elsewhere. Another order altogether is a slip.
    /// </summary>
    public static IEnumerable<Finding> Doubts(IReadOnlyList<Item> items)
    {
        Item? model = items.FirstOrDefault(item => item.ValueLabels is not null);
        foreach (Item item in items.Where(item => model is not null && Differ(item, model)))
        {
            double[] order = [.. Shared(item, model!).OrderBy(pair => pair.Key).Select(pair => pair.Value)];
            if (!order.SequenceEqual(order.Order()) && !order.SequenceEqual(order.OrderDescending()))
            {
                yield return AnswerFindings.LabelsDiffer(item, model!);
            }
        }
    }

    private static bool Differ(Item item, Item model) =>
        item.ValueLabels is not null
        && model.ValueLabels is not null
        && Shared(item, model).Any(pair => pair.Key != pair.Value);

    /// <summary>For each of the item's codes, the model's only code with the same label.</summary>
    private static Dictionary<double, double> Shared(Item item, Item model)
    {
        ILookup<string, double> codesOf = model.ValueLabels!.ToLookup(
            pair => Spelling.Fold(pair.Value),
            pair => pair.Key
        );
        return item.ValueLabels!.Where(pair =>
                codesOf[Spelling.Fold(pair.Value)].Count() == 1 && !NoAnswers.Means(pair.Value)
            )
            .ToDictionary(pair => pair.Key, pair => codesOf[Spelling.Fold(pair.Value)].First());
    }
}
