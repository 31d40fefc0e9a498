namespace Clinimetrics.Reporting;

/// <summary>Lays out instruments' definitions for reading.</summary>
public static class InstrumentTables
{
    /// <summary>An instrument's items, legal answers, scores, rules and caveats.</summary>
    public static Presentation Present(this Instrument instrument)
    {
        Table[] tables =
        [
            Items(Tr("Items"), instrument.Items, instrument),
            Items(Tr("Optional columns"), instrument.Extras, instrument),
            DerivedItems(instrument),
            Scores(instrument),
        ];
        return new(Phrase.Of($"{instrument.Name} ({instrument.Id})"), [.. tables.Where(table => table.Rows.Count > 0)])
        {
            Basis = Basis(instrument),
            Findings = [.. instrument.Scores.SelectMany(score => score.Caveats).Distinct()],
        };
    }

    /// <summary>A row for each instrument: <c>Instruments.All.Catalogue()</c>.</summary>
    public static Table Catalogue(this IEnumerable<Instrument> instruments) =>
        Table.Of(
            Tr("Instruments"),
            instruments,
            ("Id", instrument => instrument.Id),
            (Tr("Name"), instrument => instrument.Name),
            (Tr("Items"), instrument => instrument.Items.Count == 0 ? Cell.Number(null) : instrument.Items.Count),
            (Tr("Scores"), ScoreNames)
        );

    internal static Cell Range(ScoreDefinition score) =>
        score.Range is { } range ? Tr($"{range.Minimum} to {range.Maximum}") : Tr("open");

    internal static Phrase Direction(ScoreDefinition score) =>
        score.HigherIsBetter switch
        {
            true => Tr("higher"),
            false => Tr("lower"),
            null => "",
        };

    private static Cell ScoreNames(Instrument instrument) =>
        instrument.Scores.Count switch
        {
            0 => Tr("catalogued only"),
            <= 4 => string.Join(", ", instrument.Scores.Select(score => score.Name)),
            int count => Tr($"{count} scores"),
        };

    private static Phrase Basis(Instrument instrument)
    {
        Phrase?[] sentences =
        [
            instrument.Description,
            instrument.Scores.Count > 0 ? null : Tr("Catalogued only: it has no scoring rule here."),
            instrument.Citation is null ? null : Tr($"Source: {instrument.Citation}"),
            instrument.Rights is null ? null : (Phrase)instrument.Rights,
        ];
        return Phrase.Join(" ", sentences.OfType<Phrase>());
    }

    private static Table Items(Phrase title, IEnumerable<Item> items, Instrument instrument) =>
        Table.Of(
            title,
            items,
            (Tr("Column"), item => item.Name),
            (Tr("Label"), item => item.Label ?? ""),
            (Tr("Legal answers"), item => instrument.LegalAnswers(item.Name))
        );

    private static Table DerivedItems(Instrument instrument) =>
        Table.Of(
            Tr("Derived items"),
            instrument.DerivedItems,
            (Tr("Name"), item => item.Name),
            (Tr("Label"), item => item.Label ?? ""),
            (Tr("Rule"), item => instrument.RuleOf(item.Name))
        );

    private static Table Scores(Instrument instrument)
    {
        Table table = Table.Of(
            Tr("Scores"),
            instrument.Scores,
            (Tr("Name"), score => score.Name),
            (Tr("Range"), Range),
            (Tr("Better"), score => Direction(score)),
            (Tr("Rule"), score => instrument.RuleOf(score.Name))
        );
        IEnumerable<Phrase> bands = instrument
            .Scores.Where(score => score.Bands.Count > 0)
            .GroupBy(Bands)
            .Select(same => Tr($"Bands of {string.Join(", ", same.Select(score => score.Name))}: {same.Key}."));
        return table with { Notes = [.. bands] };
    }

    private static Phrase Bands(ScoreDefinition score)
    {
        Phrase Worded(Band band, int i) =>
            band.From is { } from
                ? Tr($"from {from}, {band.Label}")
                : Tr($"below {score.Bands[i + 1].From}, {band.Label}");
        return Phrase.Join("; ", score.Bands.Select(Worded));
    }
}
