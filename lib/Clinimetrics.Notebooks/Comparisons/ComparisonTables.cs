using System.Text.Json;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>Lays out ledger entries in a notebook.</summary>
internal static class ComparisonTables
{
    public static Phrase SeeTheLedger { get; } = Tr("The ledger has the arithmetic.");

    /// <summary>For a lesson: each figure, ours and the printed one.</summary>
    public static Table Brief(string title, LedgerEntry[] entries)
    {
        Table table = Table.Of(
            title,
            entries,
            (Tr("Figure"), entry => Place(entry)),
            (Tr("Ours"), Ours),
            (Tr("Printed"), entry => new(Marked(entry)) { IsNumeric = true })
        );
        return table with { Notes = [Key(entries), .. Inconsistencies(entries, "† ")] };
    }

    /// <summary>For a reviewer: with each figure's basis and verdict.</summary>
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
            Notes =
            [
                Phrase.Of($"{Tr("Ours above, the printed figure below.")} {Key(entries)}"),
                .. Inconsistencies(entries, "† "),
            ],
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
        entry is null ? Cell.Empty : Ours(entry) with { Aside = Marked(entry).Replace('-', '−') };

    private static string Marked(LedgerEntry entry) =>
        (entry.Verdict == Verdict.SourceInconsistent ? "† " : "") + entry.Printed;

    /// <summary>What our figures rest on, and how many come near the printed ones.</summary>
    private static Phrase Key(LedgerEntry[] entries)
    {
        LedgerEntry[] judged = [.. entries.Where(entry => entry.Verdict is Verdict.Agrees or Verdict.Differs)];
        List<Phrase> sentences = [];
        if (entries.Any(entry => entry.Basis is Basis.Fitted or Basis.HeldOut || entry.FromStandIn is not null))
        {
            sentences.Add(Tr("Ours come from synthetic data."));
        }

        sentences.AddRange(
            judged.GroupBy(entry => entry.Basis).OrderBy(basis => basis.Key).Select(basis => Total(basis, judged))
        );
        if (judged.Any(entry => entry.Verdict == Verdict.Differs))
        {
            sentences.Add(Tr("A marked figure differs."));
        }

        return Phrase.Join(" ", sentences);
    }

    private static Phrase Total(IGrouping<Basis, LedgerEntry> entries, LedgerEntry[] all)
    {
        (int agreeing, int count) = (entries.Count(entry => entry.Verdict == Verdict.Agrees), entries.Count());
        return entries.Key switch
        {
            Basis.Fitted => Tr($"Aimed at by the generator: {agreeing} of {count} agree."),
            Basis.HeldOut when Parts([.. entries], all) is { } parts => Tr(
                $"Held out from the generator ({parts}): {agreeing} of {count} agree."
            ),
            Basis.HeldOut => Tr($"Held out from the generator: {agreeing} of {count} agree."),
            Basis.Supplied => Tr($"From your data: {agreeing} of {count} agree."),
            _ => Tr($"Recomputed from printed figures: {agreeing} of {count} agree."),
        };
    }

    /// <summary>
    /// The columns or rows that these figures fill, else their places. Null when they are all there are, or too many to
    /// list.
    /// </summary>
    private static string? Parts(LedgerEntry[] some, LedgerEntry[] all)
    {
        bool Fill(Func<LedgerEntry, string?> part) =>
            all.Except(some).All(other => some.All(each => part(each) != part(other)));
        Func<LedgerEntry, string?> name =
            Fill(entry => entry.Column) ? entry => entry.Column
            : Fill(entry => entry.Row) ? entry => entry.Row
            : Place;
        string[] parts = [.. some.Select(name).OfType<string>().Distinct()];
        return some.Length == all.Length || parts.Length > 3 ? null : string.Join("; ", parts);
    }

    /// <summary>One sentence, however many figures it is about.</summary>
    private static IEnumerable<Phrase> Inconsistencies(LedgerEntry[] entries, string mark)
    {
        int count = entries.Count(entry => entry.Verdict == Verdict.SourceInconsistent);
        Phrase sentence =
            count == 1
                ? Tr("One printed figure does not follow from the source's others.")
                : Tr($"{count} printed figures do not follow from the source's others.");
        return count == 0 ? [] : [Phrase.Of($"{mark}{sentence} {SeeTheLedger}")];
    }
}
