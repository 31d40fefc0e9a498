namespace Clinimetrics.Data;

/// <summary>Finds what separates the cells of a text file.</summary>
internal static class Separators
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    /// <summary>The comma comes last, because the others' files have it in their numbers.</summary>
    private const string Candidates = "\t;|,";

    /// <summary>The separator of a first line such as "sep=;", which Excel reads and some exports write.</summary>
    public static char? Stated(ReadOnlySpan<char> line) =>
        line.TrimStart('"') is { Length: >= 5 } text
        && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        && text[5..].Trim(['"', ' ', text[4]]).IsEmpty
            ? text[4]
            : null;

    public static char? OfFirstLine(StreamReader reader)
    {
        using (reader)
        {
            char[] start = new char[256];
            ReadOnlySpan<char> text = start.AsSpan(0, reader.ReadBlock(start));
            return Stated(text.IndexOfAny('\r', '\n') is >= 0 and int end ? text[..end] : text);
        }
    }

    /// <summary>
    /// The separator that gives every row the same width; failing that, spaces if they do, or the first that splits
    /// most rows.
    /// </summary>
    public static char Detect(Func<char, DelimitedRows> open)
    {
        List<TextRow>[] samples = [.. Candidates.Select(open).Select(Sample)];
        if (Array.FindIndex(samples, IsEven) is >= 0 and int even)
        {
            return Candidates[even];
        }

        double[] split = Array.ConvertAll(samples, ShareSplit);
        double most = split.Max();
        if (split[0] < 0.5 && IsSpaced(Sample(open(Spaces)), hasRival: most >= 0.5))
        {
            return Spaces;
        }

        if (most == 0)
        {
            return ',';
        }

        // One name above numbers with decimal commas.
        (List<TextRow> bySemicolon, List<TextRow> byComma) = (samples[1], samples[^1]);
        bool isOneColumn =
            byComma is [{ Cells.Length: 1 }, ..]
            && bySemicolon.Skip(1).All(row => row.Cells.Length == 1 && row.Numeric == 1);
        return isOneColumn ? ';' : Candidates[Array.FindIndex(split, share => share >= 0.6 * most)];
    }

    private static bool IsEven(List<TextRow> sample) =>
        sample.Count > 1 && sample.All(row => row.Cells.Length == sample[0].Cells.Length && row.Cells.Length > 1);

    /// <summary>
    /// Spaces also part the words of a text, so they count only where they give even rows with numbers.
    /// </summary>
    /// <param name="hasRival">Another separator splits most rows too, as decimal commas do.</param>
    private static bool IsSpaced(List<TextRow> sample, bool hasRival)
    {
        List<TextRow> data = sample.FindAll(row => row.Numeric > 0);
        if (data.Count == 0 || data.Count * 2 < sample.Count)
        {
            return false;
        }

        int width = data.CountBy(row => row.Cells.Length).MaxBy(each => each.Value).Key;
        List<TextRow> even = data.FindAll(row => row.Cells.Length == width);
        static bool HasSeparator(TextRow row) =>
            row.Cells.Where((_, j) => !row.IsNumber[j]).Any(cell => cell.AsSpan().ContainsAny(Candidates));
        if (width < 2 || even.Count * 3 < data.Count * 2 || (hasRival && even.Exists(HasSeparator)))
        {
            return false;
        }

        return even.Count(row => row.Numeric > 1) * 2 > even.Count
            || sample.Exists(row => row.Numeric == 0 && row.Cells.Length == width);
    }

    private static double ShareSplit(List<TextRow> sample) =>
        sample.Count(row => row.Cells.Length > 1) / Math.Max(2.0, sample.Count);

    private static List<TextRow> Sample(DelimitedRows rows)
    {
        List<TextRow> sample = [];
        try
        {
            while (sample.Count < Header.Sample && rows.Take(1) is [var row])
            {
                sample.Add(row);
            }
        }
        catch (InputException)
        {
            // Quotes make no sense under the wrong separator. Under the right one, the fault is reported when the
            // file is read.
        }
        finally
        {
            rows.Dispose();
        }

        return sample;
    }
}
