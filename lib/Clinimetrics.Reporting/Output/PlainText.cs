using System.Text;

namespace Clinimetrics.Reporting;

/// <summary>Tables and findings for a terminal. Charts are left out.</summary>
public static class PlainText
{
    private const int Width = 100;
    private const int MostPatientRows = 20;

    public static string Of(Presentation presentation, Language language = Language.English)
    {
        StringBuilder text = new();
        text.Append(Printable(presentation.Title.In(language))).Append('\n');
        if (presentation.Basis is { } basis)
        {
            Wrap(text, basis.In(language), "", "");
        }

        foreach (Table table in presentation.Tables)
        {
            text.Append('\n').Append(Of(table, language));
        }

        if (presentation.Findings.Count > 0)
        {
            text.Append('\n').Append(Tr("Findings").In(language)).Append('\n');
            foreach (Finding finding in presentation.Findings)
            {
                Wrap(text, finding.Message.In(language), "  ! ", "    ");
            }
        }

        return text.ToString();
    }

    public static string Of(Table table, Language language = Language.English)
    {
        IReadOnlyList<Cell>[] rows = [.. table.Rows.Take(table.IsPatientLevel ? MostPatientRows : int.MaxValue)];
        int[] columns = [.. Enumerable.Range(0, table.Headers.Count)];
        bool[] flagged = Array.ConvertAll(columns, j => rows.Any(row => row[j].IsFlagged)),
            numeric = Array.ConvertAll(columns, table.IsNumeric);
        string[][] lines =
        [
            Array.ConvertAll(columns, j => Printable(table.Headers[j].In(language)) + (flagged[j] ? " " : "")),
            .. rows.Select(row => Array.ConvertAll(columns, j => Printable(
                        row[j].Text.In(language) + (row[j].Aside is { } aside ? $" [{aside.In(language)}]" : "")
                    )
                    + (
                        row[j].IsFlagged ? "*"
                        : flagged[j] ? " "
                        : ""
                    ))),
        ];
        int[] widths = Array.ConvertAll(columns, j => lines.Max(line => line[j].Length));
        StringBuilder text = new StringBuilder(Printable(table.Title.In(language))).Append('\n');
        foreach (
            string[] line in lines
                .Take(1)
                .Append(Array.ConvertAll(widths, width => new string('-', width)))
                .Concat(lines.Skip(1))
        )
        {
            text.Append("  ")
                .Append(
                    string.Join(
                            "  ",
                            columns.Select(j => numeric[j] ? line[j].PadLeft(widths[j]) : line[j].PadRight(widths[j]))
                        )
                        .TrimEnd()
                )
                .Append('\n');
        }

        foreach (
            Phrase note in table.Notes.Concat(
                table.Rows.Count > rows.Length ? [Excerpt(rows.Length, table.Rows.Count)] : []
            )
        )
        {
            Wrap(text, note.In(language), "  ", "  ");
        }

        return text.ToString();
    }

    /// <summary>
    /// Control characters in a user's file could move the cursor or recolour the terminal, so they become spaces.
    /// </summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    internal static Phrase Excerpt(int shown, int total) => Tr($"The first {shown} of {total} rows.");

    /// <summary>Breaks text between words into lines of at most <paramref name="width"/> characters.</summary>
    internal static IEnumerable<string> Lines(string text, int width)
    {
        StringBuilder line = new();
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > width)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        yield return line.ToString();
    }

    private static void Wrap(StringBuilder text, string paragraph, string firstIndent, string indent) =>
        text.Append(firstIndent)
            .AppendJoin("\n" + indent, Lines(Printable(paragraph), Width - indent.Length))
            .Append('\n');
}
