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

    public bool Has(string word) => words.Count > 0 && words.Contains(Spelling.Fold(word));

    private static ValueRange? AsRange(string code) =>
        Array.ConvertAll(code.Split(':'), Spelling.Number) switch
        {
            [{ } value] => new(value, value),
            [{ } lowest, { } highest] => new(Math.Min(lowest, highest), Math.Max(lowest, highest)),
            _ => null,
        };
}
