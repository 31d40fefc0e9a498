namespace Clinimetrics.Reporting;

/// <summary>Lays out instruments' definitions for reading.</summary>
public static class InstrumentTables
{
    /// <summary>An instrument's items, legal answers, scores, rules and caveats.</summary>
    public static Presentation Present(this Instrument instrument)
    {
        Table Items(Phrase title, IEnumerable<Item> items) => Table.Of(
            title, items,
            (new("Column", "Columna"), item => item.Name),
            (new("Label", "Etiqueta"), item => item.Label ?? ""),
            (new("Legal answers", "Respuestas válidas"), item => instrument.LegalAnswers(item.Name)));
        Table derived = Table.Of(
            new("Derived items", "Ítems derivados"), instrument.DerivedItems,
            (new("Name", "Nombre"), item => item.Name),
            (new("Label", "Etiqueta"), item => item.Label ?? ""),
            (new("Rule", "Regla"), item => instrument.RuleOf(item.Name)));
        Table scores = Table.Of(
            new("Scores", "Puntuaciones"), instrument.Scores,
            (new("Name", "Nombre"), score => score.Name),
            (new("Range", "Rango"), Range),
            (new("Better", "Mejor"), score => Direction(score)),
            (new("Rule", "Regla"), score => instrument.RuleOf(score.Name))) with
        {
            Notes = [.. instrument.Scores.Where(score => score.Bands.Count > 0).GroupBy(Bands).Select(same => Phrase.Of(
                $"Bands of {string.Join(", ", same.Select(score => score.Name))}: {same.Key}.",
                $"Categorías de {string.Join(", ", same.Select(score => score.Name))}: {same.Key}."))],
        };
        Table[] tables =
            [Items(new("Items", "Ítems"), instrument.Items), Items(new("Optional columns", "Columnas opcionales"), instrument.Extras), derived, scores];
        Phrase?[] basis =
        [
            instrument.Description,
            instrument.Scores.Count > 0
                ? null
                : new Phrase("Catalogued only: it has no scoring rule here.", "Solo catalogado: no tiene aquí regla de puntuación."),
            instrument.Citation is null ? null : Phrase.Of($"Source: {instrument.Citation}", $"Fuente: {instrument.Citation}"),
            instrument.Rights is null ? null : new(instrument.Rights, instrument.Rights),
        ];
        return new(Phrase.Of($"{instrument.Name} ({instrument.Id})"), [.. tables.Where(table => table.Rows.Count > 0)])
        {
            Basis = Phrase.Join(" ", basis.OfType<Phrase>()),
            Findings = [.. instrument.Scores.SelectMany(score => score.Caveats).Distinct()],
        };
    }

    /// <summary>A row for each instrument: <c>Instruments.All.Catalogue()</c>.</summary>
    public static Table Catalogue(this IEnumerable<Instrument> instruments) => Table.Of(
        new("Instruments", "Instrumentos"), instruments,
        ("Id", instrument => instrument.Id),
        (new("Name", "Nombre"), instrument => instrument.Name),
        (new("Items", "Ítems"), instrument => instrument.Items.Count == 0 ? Cell.Number(null) : instrument.Items.Count),
        (new("Scores", "Puntuaciones"), instrument => instrument.Scores.Count switch
        {
            0 => new Phrase("catalogued only", "solo catalogado"),
            <= 4 => string.Join(", ", instrument.Scores.Select(score => score.Name)),
            int count => Phrase.Of($"{count} scores", $"{count} puntuaciones"),
        }));

    internal static Cell Range(ScoreDefinition score) =>
        score.Range is { } range ? Phrase.Of($"{range.Minimum} to {range.Maximum}", $"{range.Minimum} a {range.Maximum}") : new Phrase("open", "abierto");

    internal static Phrase Direction(ScoreDefinition score) =>
        score.HigherIsBetter switch { true => new Phrase("higher", "mayor"), false => new Phrase("lower", "menor"), null => "" };

    private static Phrase Bands(ScoreDefinition score) => Phrase.Join("; ", score.Bands.Select((band, i) => band.From is { } from
        ? Phrase.Of($"from {from}, {band.Label}", $"desde {from}, {band.Label}")
        : Phrase.Of($"below {score.Bands[i + 1].From}, {band.Label}", $"menos de {score.Bands[i + 1].From}, {band.Label}")));
}
