namespace Clinimetrics;

/// <summary>Values that mean "no answer": numbers (99), ranges (90:99) and texts (*, refused).</summary>
internal sealed class MissingCodes
{
    private readonly ValueRange[] ranges;
    private readonly HashSet<string> words;

    public MissingCodes(IReadOnlyList<string>? codes)
    {
        codes ??= [];
        ranges = [.. codes.Select(AsRange).OfType<ValueRange>()];
        words = [.. codes.Select(Spelling.Fold)];
    }

    /// <summary>The same, and the codes whose value label in this column is among the words.</summary>
    public MissingCodes For(Column column)
    {
        string[] labelled =
        [
            .. column
                .ValueLabels.Where(pair => words.Contains(Spelling.Fold(pair.Value)))
                .Select(pair => Spelling.Of(pair.Key)),
        ];
        return labelled.Length == 0 ? this : new([.. words, .. labelled]);
    }

    public bool Has(double value)
    {
        foreach (ValueRange range in ranges)
        {
            if (range.Contains(value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>"9 - Refused" is known by the whole, by its number and by its word.</summary>
    public bool Has(string word) =>
        words.Count > 0
        && (
            words.Contains(Spelling.Fold(word))
            || (
                NumberedWord.Split(word) is { } parts
                && (Has(parts.Number) || words.Contains(Spelling.Fold(parts.Word)))
            )
        );

    private static ValueRange? AsRange(string code) =>
        Array.ConvertAll(code.Split(':'), Spelling.Number) switch
        {
            [{ } value] => new(value, value),
            [{ } lowest, { } highest] => new(Math.Min(lowest, highest), Math.Max(lowest, highest)),
            _ => null,
        };
}
