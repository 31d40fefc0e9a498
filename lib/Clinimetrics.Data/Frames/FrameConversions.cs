using System.Globalization;
using Deedle;

namespace Clinimetrics.Data;

/// <summary>
/// Deedle frames in and out. Rows are keyed 0, 1, 2 … on the way out, and taken in their order on the way in.
/// </summary>
public static class FrameConversions
{
    /// <summary>
    /// A column of numbers becomes a series of doubles, and any other a series of strings. A repeated name gets a
    /// number after it.
    /// </summary>
    public static Frame<int, string> ToFrame(this Dataset data)
    {
        HashSet<string> used = [];
        string Unused(string name) =>
            Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? name : $"{name} ({n})").First(used.Add);
        int[] rows = [.. Enumerable.Range(0, data.RowCount)];
        return Build(rows, data.Columns.Select(column => (Unused(column.Name), column)));
    }

    public static Frame<int, string> ToFrame(this Responses responses) =>
        new Dataset(
            "the answers",
            [.. responses.Names.Select((name, j) => new Column(name, responses.Values(j), null))]
        ).ToFrame();

    /// <inheritdoc cref="Scores.ToDataset"/>
    public static Frame<int, string> ToFrame(this Scores scores, bool details = false) =>
        scores.ToDataset(details).ToFrame();

    /// <summary>
    /// Numbers stay numbers, booleans become 1 and 0, dates become ISO text, and strings are read as a file's cells
    /// are.
    /// </summary>
    public static Dataset ToDataset<TRow>(this Frame<TRow, string> frame)
    {
        CellReader cells = new(null, '.');
        List<ColumnBuilder> columns = [];
        foreach (string name in frame.ColumnKeys)
        {
            ColumnBuilder column = new(name, cells);
            foreach (OptionalValue<object> cell in frame.GetColumn<object>(name).GetAllValues())
            {
                Add(column, cell.ValueOrDefault);
            }

            columns.Add(column);
        }

        return new("the frame", ColumnBuilder.Build(columns));
    }

    /// <inheritdoc cref="Dataset.Responses(ItemSelection)"/>
    public static Responses Responses<TRow>(this Frame<TRow, string> frame, ItemSelection selection) =>
        frame.ToDataset().Responses(selection);

    /// <inheritdoc cref="Dataset.Responses(Instrument, IReadOnlyDictionary{string, string})"/>
    public static Responses Responses<TRow>(
        this Frame<TRow, string> frame,
        Instrument instrument,
        IReadOnlyDictionary<string, string>? map = null
    ) => frame.ToDataset().Responses(instrument, map);

    /// <summary>
    /// The id columns and the scores, under the frame's own row keys. A frame holds no findings: to see them,
    /// such as that a rule is unchecked, use <see cref="Scoring.Score(Clinimetrics.Responses)"/>.
    /// </summary>
    public static Frame<TRow, string> Score<TRow>(
        this Frame<TRow, string> frame,
        Instrument instrument,
        IReadOnlyDictionary<string, string>? map = null
    )
    {
        Dataset scores = Scoring
            .Score(frame.ToDataset(), new ItemSelection { Instrument = instrument, Map = map })
            .ToDataset(details: false);
        return Build([.. frame.RowKeys], scores.Columns.Select(column => (column.Name, column)));
    }

    private static Frame<TRow, string> Build<TRow>(TRow[] keys, IEnumerable<(string Name, Column Column)> columns)
    {
        Frame<TRow, string> frame = Frame.FromRowKeys(keys).IndexColumnsWith(Array.Empty<string>());
        IEnumerable<int> rows = Enumerable.Range(0, keys.Length);
        foreach ((string name, Column column) in columns)
        {
            ISeries<TRow> series = IsText(column)
                ? new Series<TRow, string?>(keys, [.. rows.Select(column.Text)])
                : new Series<TRow, double>(keys, [.. column.Values]);
            frame.AddColumn(name, series);
        }

        return frame;
    }

    private static bool IsText(Column column)
    {
        bool IsWordOrCode(int row) =>
            column.Word(row) is not null || (column.IsSpelled(row) && IsCode(column.Text(row)!));
        return column.HasTexts
            && (column.Values.All(double.IsNaN) || Enumerable.Range(0, column.Count).Any(IsWordOrCode));
    }

    /// <summary>Digits that a double would not give back: 007, or a very long record number.</summary>
    private static bool IsCode(string text) =>
        text.All(char.IsAsciiDigit) && ((text.Length > 1 && text[0] == '0') || text.Length > 15);

    private static void Add(ColumnBuilder column, object? cell)
    {
        switch (cell)
        {
            case null or DBNull:
                column.AddEmpty();
                break;
            case float single:
                column.Add(single.ToString(CultureInfo.InvariantCulture));
                break;
            case long and (> 1L << 53 or < -(1L << 53)):
                column.Add(Convert.ToString(cell, CultureInfo.InvariantCulture));
                break;
            case double or decimal or int or long or short or byte or sbyte or uint or ushort or bool:
                column.Add(Convert.ToDouble(cell, CultureInfo.InvariantCulture));
                break;
            case DateTime date:
                column.AddWord(Dates.Text(date));
                break;
            case DateOnly date:
                column.AddWord(Dates.Text(date.ToDateTime(default)));
                break;
            default:
                column.Add(Convert.ToString(cell, CultureInfo.InvariantCulture));
                break;
        }
    }
}
