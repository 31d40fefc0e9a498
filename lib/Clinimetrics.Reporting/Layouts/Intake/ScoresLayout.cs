using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class ScoresLayout : Layout<Scores>
{
    private const int MostRows = 1000;

    protected override Presentation Of(Scores result) =>
        new(Phrase.Of($"Scores: {result.Instrument.Name}", $"Puntuaciones: {result.Instrument.Name}"), [Summary(result), People(result)])
        {
            Basis = Phrase.Of($"{result.RowCount} rows, scored as {result.Instrument.Id}.", $"{result.RowCount} filas, puntuadas según {result.Instrument.Id}."),
        };

    private static Table Summary(Scores result) => Table.Of(
        T("Summary", "Resumen"),
        result.Definitions.Select(score => (Score: score, Values: result[score.Name].Where(double.IsFinite))),
        (T("Score", "Puntuación"), row => row.Score.Label),
        (T("Name", "Nombre"), row => row.Score.Name),
        (T("Range", "Rango"), row => InstrumentTables.Range(row.Score)),
        (T("Better", "Mejor"), row => InstrumentTables.Direction(row.Score)),
        (T("Scored", "Puntuadas"), row => row.Values.Count()),
        (T("Undefined", "Sin definir"), row => result.RowCount - row.Values.Count()),
        (T("Mean", "Media"), row => Cell.Number(row.Values.DefaultIfEmpty(double.NaN).Average(), 1)));

    private static Table People(Scores result)
    {
        Column[] ids = [.. result.Ids?.Columns.Where(column => Identifiers.KindOf(column) is null) ?? []];
        (int Index, ScoredRow Row)[] rows = [.. result.Rows.Take(MostRows).Index()];
        List<(Phrase, Func<(int Index, ScoredRow Row), Cell>)> columns = ids.Length == 0 ? [(T("Row", "Fila"), row => row.Index + 1)] : [];
        columns.AddRange(ids.Select(id => ((Phrase)id.Name, (Func<(int Index, ScoredRow), Cell>)(row => id.Text(row.Index) ?? ""))));
        columns.AddRange(result.Names.Select(name => ((Phrase)name, (Func<(int, ScoredRow Row), Cell>)(row => Cell.Number(row.Row.Scores[name], 1)))));
        if (result.Definitions.FirstOrDefault(score => score.Name == result.Instrument.WholeScale) is { } whole)
        {
            columns.Add((T("Answered", "Respondidos"), row => row.Row.Answered[whole.Name]));
            if (whole.Bands.Count > 0)
            {
                columns.Add((T("Band", "Categoría"), row => row.Row.Bands[whole.Name] ?? ""));
            }
        }

        if (rows.Any(row => row.Row.Reasons.Count > 0))
        {
            columns.Add((T("Why undefined", "Por qué no se define"),
                row => row.Row.Reasons.Select(reason => Phrase.Of($"{reason.Key}: {reason.Value}")).FirstOrDefault() ?? ""));
        }

        Table table = Table.Of(T("Each row", "Cada fila"), rows, columns) with { IsPatientLevel = true };
        return result.RowCount > MostRows
            ? table.WithNote(
                Phrase.Of($"This table stops at row {MostRows} of {result.RowCount}.", $"Esta tabla termina en la fila {MostRows} de {result.RowCount}."))
            : table;
    }
}
