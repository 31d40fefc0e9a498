using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class ScoresLayout : Layout<Scores>
{
    private const int MostRows = 1000;

    protected override Presentation Of(Scores result) =>
        new(Tr($"Scores: {result.Instrument.Name}"), [Summary(result), People(result)])
        {
            Basis =
                result.RowCount == 1
                    ? Tr($"One row, scored as {result.Instrument.Id}.")
                    : Tr($"{result.RowCount} rows, scored as {result.Instrument.Id}."),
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
        // The excerpt of a large file is so short that no output cuts it again.
        bool isExcerpt = result.RowCount > MostRows;
        ScoredRow[] rows = [.. result.Rows.Take(isExcerpt ? PlainText.MostPatientRows : MostRows)];
        (Phrase, Func<int, Cell>) Score(string name) => (name, i => Cell.Number(rows[i].Scores[name], 1));
        List<(Phrase, Func<int, Cell>)> columns = [.. Ids(result), .. result.Names.Select(Score)];
        if (result.Definitions.FirstOrDefault(score => score.Name == result.Instrument.WholeScale) is { } whole)
        {
            columns.Add((Tr("Answered", context: "items of a score"), i => rows[i].Answered[whole.Name]));
            if (whole.Bands.Count > 0)
            {
                columns.Add((Tr("Band"), i => rows[i].Bands[whole.Name] ?? ""));
            }
        }

        if (rows.Any(row => row.Reasons.Count > 0))
        {
            columns.Add((Tr("Why undefined"), i => FirstReason(rows[i])));
        }

        Table table = Table.Of(Tr("Each row"), Enumerable.Range(0, rows.Length), columns) with
        {
            IsPatientLevel = true,
        };
        return isExcerpt ? table.WithNote(Table.Excerpt(rows.Length, result.RowCount)) : table;
    }

    /// <summary>The id columns that are no direct identifiers, or else the row's number.</summary>
    private static (Phrase, Func<int, Cell>)[] Ids(Scores result)
    {
        static (Phrase, Func<int, Cell>) Id(Column column) => (column.Name, i => column.Text(i) ?? "");
        Column[] ids = [.. result.Ids?.Columns.Where(column => Identifiers.KindOf(column) is null) ?? []];
        return ids.Length == 0 ? [(Tr("Row"), i => i + 1)] : [.. ids.Select(Id)];
    }

    private static Phrase FirstReason(ScoredRow row) =>
        row.Reasons.Select(reason => Phrase.Of($"{reason.Key}: {reason.Value}")).FirstOrDefault() ?? "";
}
