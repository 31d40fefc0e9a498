using System.Text.Json;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>Lays out ledger entries in a notebook.</summary>
internal static class ComparisonTables
{
    public static Table List(string title, LedgerEntry[] entries)
    {
        Table table = Table.Of(
            title,
            entries,
            (Tr("Figure"), entry => Place(entry)),
            (Tr("Ours"), Ours),
            (Tr("Printed"), Printed),
            (Tr("Basis"), entry => Word(entry.Basis)),
            (Tr("Verdict"), entry => entry.Verdict is { } verdict ? Word(verdict) : "")
        );
        table = table with { Notes = [.. Inconsistencies(entries, "")] };
        bool isSynthetic = entries.Any(entry => entry.Basis is Basis.Fitted or Basis.HeldOut);
        return isSynthetic ? table.WithNote(Tr("Ours come from synthetic data.")) : table;
    }

    public static Table Reasons(string title, LedgerEntry[] entries)
    {
        Phrase Reason(int row) =>
            row > 0 && entries[row - 1].Reason == entries[row].Reason ? Tr("As above.") : entries[row].Reason ?? "";
        return Table.Of(
            title,
            entries.Index(),
            (Tr("Figure"), row => Place(row.Item)),
            (Tr("Printed"), row => Printed(row.Item)),
            (Tr("Why it is not computed"), row => Reason(row.Index))
        );
    }

    /// <summary>A row or column takes the label that its figures share in the source, or else its key.</summary>
    public static Table Grid(string title, string[] rows, string[] columns, LedgerEntry?[][] cells)
    {
        static Phrase Shared(IEnumerable<string?> labels, string key) =>
            labels.OfType<string>().Distinct().ToArray() is [{ } only] ? only : key;
        Phrase Header(string key, int j) => Shared(cells.Select(row => row[j]?.Column), key);
        Cell[] Row(LedgerEntry?[] row, int i) =>
            [Shared(row.Select(cell => cell?.Row), rows[i]), .. row.Select(Stacked)];
        LedgerEntry[] entries = [.. cells.SelectMany(row => row.OfType<LedgerEntry>())];
        return new(title, ["", .. columns.Select(Header)], cells.Select(Row))
        {
            Notes = [Key(entries), .. Inconsistencies(entries, "† ")],
        };
    }

    public static string Place(LedgerEntry entry)
    {
        string place = string.Join(", ", new[] { entry.Row, entry.Column }.Where(part => !string.IsNullOrEmpty(part)));
        return place == "" ? entry.Id : place;
    }

    /// <summary>The word that ledger.json has for a basis or verdict.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>With the printed figure's decimals, and one more where that is a rounded whole number.</summary>
    public static Cell Number(LedgerEntry entry, double? value)
    {
        int decimals = new PublishedFigure(entry.Id, entry.Printed, entry.Kind).Decimals;
        if (entry.Kind == FigureKind.P)
        {
            return value < 0.001 ? Cell.P(value) : Cell.Number(value, Math.Max(3, decimals));
        }

        return decimals == 0 ? Cell.Compact(value, 1) : Cell.Number(value, decimals);
    }

    private static Cell Printed(LedgerEntry entry) => new(entry.Printed) { IsNumeric = true };

    private static Cell Ours(LedgerEntry entry) =>
        Number(entry, entry.FromStandIn ?? entry.Computed).FlaggedIf(entry.Verdict == Verdict.Differs);

    private static Cell Stacked(LedgerEntry? entry) =>
        entry is null ? Cell.Empty : Ours(entry) with { Aside = Mark(entry) + entry.Printed.Replace('-', '−') };

    private static string Mark(LedgerEntry entry) =>
        entry.Verdict == Verdict.SourceInconsistent ? "† "
        : entry.Basis == Basis.HeldOut ? "‡ "
        : "";

    private static Phrase Key(LedgerEntry[] entries)
    {
        Phrase reading = entries.Any(entry => entry.Verdict == Verdict.Differs)
            ? Tr("Ours above, the printed figure below. * marks one that differs.")
            : Tr("Ours above, the printed figure below.");
        IEnumerable<Phrase> totals = entries
            .Where(entry => entry.Verdict is Verdict.Agrees or Verdict.Differs)
            .GroupBy(entry => entry.Basis)
            .OrderBy(basis => basis.Key)
            .Select(Total);
        return Phrase.Of($"{reading} {Phrase.Join(" ", totals)}");
    }

    private static Phrase Total(IGrouping<Basis, LedgerEntry> entries)
    {
        Phrase basis = entries.Key switch
        {
            Basis.Fitted => Tr("Synthetic, fitted"),
            Basis.HeldOut => Tr("Synthetic, held out (‡)"),
            Basis.Supplied => Tr("Supplied data"),
            _ => Tr("Recomputed"),
        };
        int agreeing = entries.Count(entry => entry.Verdict == Verdict.Agrees);
        return Tr($"{basis}: {agreeing} of {entries.Count()} agree.");
    }

    private static IEnumerable<Phrase> Inconsistencies(LedgerEntry[] entries, string mark) =>
        entries
            .Where(entry => entry.Verdict == Verdict.SourceInconsistent)
            .Select(entry => Tr($"{mark}{Place(entry)}, by the source's own figures: {entry.Reason}."));
}
