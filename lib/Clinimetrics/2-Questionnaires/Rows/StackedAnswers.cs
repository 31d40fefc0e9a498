using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>Tables with a row an answer, as databases and some online forms give them.</summary>
internal static partial class StackedAnswers
{
    /// <summary>More different names than this are no questionnaire's items.</summary>
    private const int MostItems = 2000;

    /// <summary>
    /// Unstacks a table whose names show it to have a row an answer, unless the user asks for one of those two columns.
    /// </summary>
    public static Dataset UnstackUnlessNamed(Dataset data, Func<string, bool> isNamed)
    {
        Column[] items = [.. data.Columns.Where(column => ItemName().IsMatch(IdColumns.Words(column.Name)))];
        Column[] answers =
            items.Length == 1
                ? [.. data.Columns.Where(column => AnswerName().IsMatch(IdColumns.Words(column.Name)))]
                : [];
        return
            items is [var item]
            && answers is [var answer]
            && !isNamed(item.Name)
            && !isNamed(answer.Name)
            && RepeatedIds.Among(data, [item, answer]) is not null
            ? Unstack(data, item, answer)
            : data;
    }

    public static Dataset Unstack(Dataset data, Column item, Column answer)
    {
        Column[] others = [.. data.Columns.Where(column => column != item && column != answer)];
        int[] people = IdColumns.Keys(KeyColumns(data, others));
        int[] firstRows = [.. people.Index().DistinctBy(row => row.Item).Select(row => row.Index)];
        OrderedDictionary<string, int[]> rowsOf = RowsOfEachItem(data, item, people, firstRows.Length);

        bool IsConstant(Column column) =>
            people.Index().All(row => column.Text(row.Index) == column.Text(firstRows[row.Item]));
        Column[] kept = [.. others.Where(IsConstant).Select(column => column.Rows(firstRows))];
        Column[] items =
        [
            .. rowsOf.Select(each =>
                answer.Rows(each.Value) with
                {
                    Name = each.Key,
                    Label = null,
                    Origins = Array.ConvertAll(each.Value, row => row < 0 ? 0 : data.RowNumber(row)),
                }
            ),
        ];
        return new(data.Source, [.. kept, .. items])
        {
            Findings = [.. data.Findings, RowFindings.Unstacked(data, item, answer, firstRows.Length, items.Length)],
            Layout = data.Layout,
            Paths = data.Paths,
            ItemNames = [.. rowsOf.Keys],
            RowNumbers = Array.ConvertAll(firstRows, data.RowNumber),
        };
    }

    /// <summary>
    /// Whose answer a row is, and from which visit. Without a telling name, the first column says whose.
    /// </summary>
    private static Column[] KeyColumns(Dataset data, Column[] others)
    {
        Column person = IdColumns.PersonAmong(others)
            ?? others.FirstOrDefault()
            ?? throw RowRefusals.NoPersonColumn(data);
        if (Enumerable.Range(0, data.RowCount).FirstOrDefault(person.IsEmpty, -1) is >= 0 and int row)
        {
            throw RowRefusals.EmptyCell(data, person, row);
        }

        return
        [
            person,
            .. others.Where(column => IdColumns.NamesVisit(column.Name) || IdColumns.NamesSite(column.Name)),
        ];
    }

    /// <summary>For each item, the row that has each person's answer to it, or −1.</summary>
    private static OrderedDictionary<string, int[]> RowsOfEachItem(Dataset data, Column item, int[] people, int count)
    {
        OrderedDictionary<string, int[]> rowsOf = new(StringComparer.OrdinalIgnoreCase);
        for (int row = 0; row < people.Length; row++)
        {
            string name = item.Text(row) ?? throw RowRefusals.EmptyCell(data, item, row);
            name = item.ValueLabels.GetValueOrDefault(item.Values[row], name);
            if (!rowsOf.TryGetValue(name, out int[]? rows))
            {
                rowsOf[name] = rows =
                    rowsOf.Count < MostItems
                        ? [.. Enumerable.Repeat(-1, count)]
                        : throw RowRefusals.TooManyItems(data, item, MostItems);
            }

            int earlier = rows[people[row]];
            rows[people[row]] = earlier < 0 ? row : throw RowRefusals.AnsweredTwice(data, name, earlier, row);
        }

        return rowsOf;
    }

    [GeneratedRegex("^(item|question|variable|field|pregunta|qstestcd)( (id|name|code|no|number))?$")]
    private static partial Regex ItemName();

    [GeneratedRegex("^(answer|response|value|score|respuesta|valor|puntuacion|qsstresn)( (code|value))?$")]
    private static partial Regex AnswerName();
}
