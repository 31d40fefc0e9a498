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
        List<TextRow> head;
        using (RowSource rows = open())
        {
            head = rows.Take(1);
            while (stated is not null && head is [var first] && first.Number < stated)
            {
                head = rows.Take(1);
            }

            head.AddRange(rows.Take(Sample));
        }

        if (head.Count == 0 || (stated is not null && head[0].Number != stated))
        {
            throw new InputException(
                stated is null
                    ? Tr($"{source} is empty.")
                    : Tr($"{source}: row {stated} is empty, so it cannot be the header.")
            );
        }

        int at = stated is null ? Guess(head, source) : 0;
        string[] names = head[at].Cells;
        bool Has(string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase);
        bool IsImportIds(int row) =>
            row < head.Count
            && head[row]
                .Cells.Any(cell =>
                    cell.StartsWith("{\"ImportId\"", StringComparison.Ordinal)
                    || cell.StartsWith("{'ImportId'", StringComparison.Ordinal)
                );
        int started = Array.IndexOf(names, "StartDate");
        bool hasQuestions =
            started >= 0
            && Has("ResponseId")
            && at + 1 < head.Count
            && head[at + 1].Cells.ElementAtOrDefault(started) is { Length: > 0 } date
            && !date.Any(char.IsAsciiDigit);
        return IsImportIds(at + 2) ? new(head[at], head[at + 2].Number, head[at + 1].Cells, "Qualtrics")
            : IsImportIds(at + 1) ? new(head[at], head[at + 1].Number, [], "Qualtrics")
            : hasQuestions ? new(head[at], head[at + 1].Number, head[at + 1].Cells, "Qualtrics")
            : new(head[at], head[at].Number, [], names.Any(IsRedcap) ? "REDCap" : null);
    }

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
        TextRow found = head[at];
        double[] numbers = [.. found.Cells.Select(Spelling.Number).OfType<double>()];
        bool countsUp =
            numbers.Length == found.Numeric && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return found.Numeric == found.Filled || (found.Numeric * 2 > found.Filled && !countsUp)
            ? throw new InputException(
                Tr(
                    $"{source}: row {found.Number} should name the columns, "
                        + $"but holds numbers ({Spelling.Some([.. found.Cells.Select(Spelling.Short)], 5)}). "
                        + $"Add a row of names, or say which row has them (--header-row)."
                )
            )
            : at;
    }
}
