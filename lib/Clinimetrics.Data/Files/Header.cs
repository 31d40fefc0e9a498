namespace Clinimetrics.Data;

/// <summary>Where a table's names are, below any title, and where its data start.</summary>
/// <param name="LastRow">The last row that is not data.</param>
/// <param name="Labels">The questions' texts, where an export has a row of them.</param>
internal sealed record Header(TextRow Names, int LastRow, string[] Labels, string? Export)
{
    /// <summary>How many rows are looked at.</summary>
    public const int Sample = 60;

    public static Header Find(Func<RowSource> open, string source, int? stated)
    {
        List<TextRow> head = Head(open, stated);
        if (stated is { } row && head.FirstOrDefault()?.Number != row)
        {
            throw TableRefusals.EmptyHeader(source, row);
        }

        if (head.Count == 0)
        {
            throw TableRefusals.Empty(source);
        }

        int at = stated is null ? Guess(head, source) : 0;
        TextRow names = head[at];
        return Qualtrics(names, head.ElementAtOrDefault(at + 1), head.ElementAtOrDefault(at + 2))
            ?? new(names, names.Number, [], names.Cells.Any(IsRedcap) ? "REDCap" : null);
    }

    /// <summary>The first rows, from the stated one on.</summary>
    private static List<TextRow> Head(Func<RowSource> open, int? stated)
    {
        using RowSource rows = open();
        List<TextRow> head = rows.Take(1);
        while (stated is not null && head is [var first] && first.Number < stated)
        {
            head = rows.Take(1);
        }

        head.AddRange(rows.Take(Sample));
        return head;
    }

    /// <summary>
    /// Below its names, Qualtrics writes the questions, its import ids, or both. Null for any other file.
    /// </summary>
    private static Header? Qualtrics(TextRow names, TextRow? second, TextRow? third)
    {
        const string export = "Qualtrics";
        if (second is null)
        {
            return null;
        }

        if (third is not null && IsImportIds(third))
        {
            return new(names, third.Number, second.Cells, export);
        }

        if (IsImportIds(second))
        {
            return new(names, second.Number, [], export);
        }

        return IsQuestions(second, names.Cells) ? new(names, second.Number, second.Cells, export) : null;
    }

    private static bool IsImportIds(TextRow row) =>
        row.Cells.Any(cell =>
            cell.StartsWith("{\"ImportId\"", StringComparison.Ordinal)
            || cell.StartsWith("{'ImportId'", StringComparison.Ordinal)
        );

    /// <summary>A row of questions has words where a person's row has the date of starting.</summary>
    private static bool IsQuestions(TextRow row, string[] names) =>
        names.Contains("ResponseId", StringComparer.OrdinalIgnoreCase)
        && row.Cells.ElementAtOrDefault(Array.IndexOf(names, "StartDate")) is { Length: > 0 } date
        && !date.Any(char.IsAsciiDigit);

    private static bool IsRedcap(string name) =>
        name.StartsWith("redcap_", StringComparison.Ordinal)
        || name.EndsWith("_complete", StringComparison.Ordinal)
        || name == "Complete?";

    /// <summary>
    /// The first row that fills more than half of the table's width, unless a fuller row of words follows it.
    /// </summary>
    private static int Guess(List<TextRow> head, string source)
    {
        int width = head.Max(row => row.Filled),
            at = head.FindIndex(row => row.Filled * 2 > width);
        bool IsTitle(TextRow row, TextRow next) =>
            next.Numeric == 0
            && next.Cells.Distinct().Count(cell => cell.Length > 0) == next.Filled
            && (
                width == 1
                    ? next.Number > row.Number + 1 && head.Any(later => later.Numeric > 0)
                    : next.Filled > row.Filled + (row.Cells[0] == "" ? 1 : 0)
            );
        while (at + 1 < head.Count && IsTitle(head[at], head[at + 1]))
        {
            at++;
        }

        // Taking a patient's row for the header would lose that patient without a word.
        return IsNumbers(head[at]) ? throw TableRefusals.NumbersForHeader(source, head[at]) : at;
    }

    /// <summary>All numbers, or mostly numbers that do not count up as those of items would.</summary>
    private static bool IsNumbers(TextRow row)
    {
        double[] numbers = [.. row.Cells.Select(Spelling.Number).OfType<double>()];
        bool countsUp =
            numbers.Length == row.Numeric && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return row.Numeric == row.Filled || (row.Numeric * 2 > row.Filled && !countsUp);
    }
}
