using System.Text.Json;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>Lays out ledger entries in a notebook.</summary>
internal static class ComparisonTables
{
    public static Table List(string title, LedgerEntry[] entries) =>
        Table.Of(
            title,
            entries,
            ("Figure", entry => Place(entry)),
            ("Ours", entry => Ours(entry)),
            ("Printed", entry => new Cell(entry.Printed) { IsNumeric = true }),
            ("Basis", entry => Word(entry.Basis)),
            ("Verdict", entry => entry.Verdict is { } verdict ? Word(verdict) : "")
        ) with
        {
            Notes =
            [
                .. Inconsistencies(entries, ""),
                .. entries.Any(entry => entry.Basis is Basis.Fitted or Basis.HeldOut)
                    ? ["Ours come from synthetic data."]
                    : Array.Empty<Phrase>(),
            ],
        };

    public static Table Reasons(string title, LedgerEntry[] entries) =>
        Table.Of(
            title,
            entries.Index(),
            ("Figure", row => Place(row.Item)),
            ("Printed", row => new Cell(row.Item.Printed) { IsNumeric = true }),
            ("Why it is not computed", row =>
                row.Index > 0 && entries[row.Index - 1].Reason == row.Item.Reason ? "As above." : row.Item.Reason ?? ""
            )
        );

    public static Table Grid(string title, string[] rows, string[] columns, LedgerEntry?[][] cells)
    {
        static string Shared(IEnumerable<string?> labels, string key) =>
            labels.OfType<string>().Distinct().ToArray() is [{ } only] ? only : key;
        LedgerEntry[] entries = [.. cells.SelectMany(row => row.OfType<LedgerEntry>())];
        return new(
            title,
            ["", .. columns.Select((key, j) => (Phrase)Shared(cells.Select(row => row[j]?.Column), key))],
            cells.Select(
                (row, i) =>
                    (IReadOnlyList<Cell>)[Shared(row.Select(cell => cell?.Row), rows[i]), .. row.Select(Stacked)]
            )
        )
        {
            Notes = [Key(entries), .. Inconsistencies(entries, "† ")],
        };
    }

    public static string Place(LedgerEntry entry) =>
        string.Join(", ", new[] { entry.Row, entry.Column }.Where(part => !string.IsNullOrEmpty(part)))
            is { Length: > 0 } place
            ? place
            : entry.Id;

    /// <summary>The word that ledger.json has for a basis or verdict.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>With the printed figure's decimals, and one more where that is a rounded whole number.</summary>
    public static Cell Number(LedgerEntry entry, double? value)
    {
        PublishedFigure figure = new(entry.Id, entry.Printed, entry.Kind);
        return entry.Kind == FigureKind.P
            ? value < 0.001
                ? Cell.P(value)
                : Cell.Number(value, Math.Max(3, figure.Decimals))
            : figure.Decimals == 0
                ? Cell.Compact(value, 1)
                : Cell.Number(value, figure.Decimals);
    }

    private static Cell Ours(LedgerEntry entry) =>
        Number(entry, entry.FromStandIn ?? entry.Computed).FlaggedIf(entry.Verdict == Verdict.Differs);

    private static Cell Stacked(LedgerEntry? entry) =>
        entry is null
            ? Cell.Empty
            : Ours(entry) with
            {
                Aside =
                    (
                        entry.Verdict == Verdict.SourceInconsistent ? "† "
                        : entry.Basis == Basis.HeldOut ? "‡ "
                        : ""
                    ) + entry.Printed.Replace('-', '−'),
            };

    private static string Key(LedgerEntry[] entries)
    {
        IEnumerable<string> totals = entries
            .Where(entry => entry.Verdict is Verdict.Agrees or Verdict.Differs)
            .GroupBy(entry => entry.Basis)
            .OrderBy(basis => basis.Key)
            .Select(basis =>
                basis.Key switch
                {
                    Basis.Fitted => "Synthetic, fitted",
                    Basis.HeldOut => "Synthetic, held out (‡)",
                    Basis.Supplied => "Supplied data",
                    _ => "Recomputed",
                }
                + FormattableString.Invariant(
                    $": {basis.Count(entry => entry.Verdict == Verdict.Agrees)} of {basis.Count()} agree."
                )
            );
        return $"Ours above, the printed figure below.{(entries.Any(entry => entry.Verdict == Verdict.Differs) ? " * marks one that differs." : "")} {string.Join(' ', totals)}";
    }

    private static IEnumerable<Phrase> Inconsistencies(LedgerEntry[] entries, string mark) =>
        entries
            .Where(entry => entry.Verdict == Verdict.SourceInconsistent)
            .Select(entry => (Phrase)$"{mark}{Place(entry)}, by the source's own figures: {entry.Reason}.");
}
