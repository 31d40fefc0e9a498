using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class ScoresLayout : Layout<Scores>
{
    private const int MostRows = 1000;

    protected override Presentation Of(Scores result) =>
        new(Tr($"Scores: {result.Instrument.Name}"), [Summary(result), People(result)])
        {
            Basis = Tr($"{result.RowCount} rows, scored as {result.Instrument.Id}."),
        };

    private static Table Summary(Scores result) =>
        Table.Of(
            Tr("Summary"),
            result.Definitions.Select(score => (Score: score, Values: result[score.Name].Where(double.IsFinite))),
            (Tr("Score"), row => row.Score.Label),
            (Tr("Name"), row => row.Score.Name),
            (Tr("Range"), row => InstrumentTables.Range(row.Score)),
            (Tr("Better"), row => InstrumentTables.Direction(row.Score)),
            (Tr("Scored"), row => row.Values.Count()),
            (Tr("Undefined"), row => result.RowCount - row.Values.Count()),
            (Tr("Mean"), row => Cell.Number(row.Values.DefaultIfEmpty(double.NaN).Average(), 1))
        );

    private static Table People(Scores result)
    {
        Column[] ids = [.. result.Ids?.Columns.Where(column => Identifiers.KindOf(column) is null) ?? []];
        (int Index, ScoredRow Row)[] rows = [.. result.Rows.Take(MostRows).Index()];
        List<(Phrase, Func<(int Index, ScoredRow Row), Cell>)> columns =
            ids.Length == 0 ? [(Tr("Row"), row => row.Index + 1)] : [];
        columns.AddRange(
            ids.Select(id => ((Phrase)id.Name, (Func<(int Index, ScoredRow), Cell>)(row => id.Text(row.Index) ?? "")))
        );
        columns.AddRange(
            result.Names.Select(name =>
                ((Phrase)name, (Func<(int, ScoredRow Row), Cell>)(row => Cell.Number(row.Row.Scores[name], 1)))
            )
        );
        if (result.Definitions.FirstOrDefault(score => score.Name == result.Instrument.WholeScale) is { } whole)
        {
            columns.Add((Tr("Answered", context: "items of a score"), row => row.Row.Answered[whole.Name]));
            if (whole.Bands.Count > 0)
            {
                columns.Add((Tr("Band"), row => row.Row.Bands[whole.Name] ?? ""));
            }
        }

        if (rows.Any(row => row.Row.Reasons.Count > 0))
        {
            columns.Add(
                (Tr("Why undefined"), row =>
                    row.Row.Reasons.Select(reason => Phrase.Of($"{reason.Key}: {reason.Value}")).FirstOrDefault() ?? ""
                )
            );
        }

        Table table = Table.Of(Tr("Each row"), rows, columns) with { IsPatientLevel = true };
        return result.RowCount > MostRows
            ? table.WithNote(Tr($"This table stops at row {MostRows} of {result.RowCount}."))
            : table;
    }
}
