using Clinimetrics.Numerics;

namespace Clinimetrics.Data;

/// <summary>
/// Counts and summarises one column. Of one that looks like an identifier, it gives the counts alone.
/// </summary>
internal static class ColumnSummary
{
    private const int MostValuesListed = 12;

    public static ColumnDescription Of(Column column, MissingCodes missing)
    {
        double[] numbers = Array.FindAll(column.Values, value => !double.IsNaN(value) && !missing.Has(value));
        KeyValuePair<double, int>[] values = [.. numbers.CountBy(value => value)];
        KeyValuePair<string, int>[] words = column.HasTexts ? WordCounts(column, missing) : [];
        int n = numbers.Length + words.Sum(word => word.Value);
        int coded = Enumerable.Range(0, column.Count).Count(row => !column.IsEmpty(row)) - n;
        ColumnDescription counts = new(
            column.Name,
            column.Label,
            KindOf(hasNumbers: values.Length > 0, hasWords: words.Length > 0),
            n,
            Missing: column.Count - n,
            CodedMissing: column.DeclaredMissing + coded,
            Distinct: values.Length + words.Length
        );
        if (Identifiers.KindOf(column) is { } identifier)
        {
            return counts with { Identifier = identifier };
        }

        // Words that hardly repeat are free text, which may say anything about anyone.
        bool isListed = counts.Distinct <= MostValuesListed && words.Length * 2 <= n;
        return counts with
        {
            Mean = Moments.Mean(numbers).Defined(),
            Sd = Moments.Sd(numbers).Defined(),
            Minimum = values.Length == 0 ? null : values.Min(value => value.Key),
            Maximum = values.Length == 0 ? null : values.Max(value => value.Key),
            Values = isListed ? [.. Listed(values, column), .. Listed(words)] : [],
        };
    }

    private static KeyValuePair<string, int>[] WordCounts(Column column, MissingCodes missing)
    {
        IEnumerable<string> words = Enumerable.Range(0, column.Count).Select(column.Word).OfType<string>();
        return [.. words.CountBy(word => word).Where(word => !missing.Has(word.Key))];
    }

    private static ColumnKind KindOf(bool hasNumbers, bool hasWords) =>
        (hasNumbers, hasWords) switch
        {
            (false, false) => ColumnKind.Empty,
            (true, false) => ColumnKind.Numbers,
            (false, true) => ColumnKind.Text,
            (true, true) => ColumnKind.Mixed,
        };

    private static IEnumerable<ValueCount> Listed(KeyValuePair<double, int>[] values, Column column)
    {
        foreach ((double value, int count) in values.OrderBy(each => each.Key))
        {
            yield return new(Spelling.Of(value), column.ValueLabels.GetValueOrDefault(value), count);
        }
    }

    private static IEnumerable<ValueCount> Listed(KeyValuePair<string, int>[] words) =>
        words
            .OrderBy(word => word.Key, StringComparer.Ordinal)
            .Select(word => new ValueCount(Spelling.Short(word.Key), null, word.Value));
}
