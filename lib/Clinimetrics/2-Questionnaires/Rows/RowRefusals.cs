namespace Clinimetrics;

/// <summary>What is said when rows cannot be chosen or unstacked.</summary>
internal static class RowRefusals
{
    public static InputException NoRowChosen(Dataset data, string test) =>
        new(Tr($"No row of {data.Source} has all of these values: {test}."));

    public static InputException NoPersonColumn(Dataset data) =>
        new(Tr($"{data.Source} has a row an answer, and so needs a column that says whose answer it is."));

    public static InputException EmptyCell(Dataset data, Column column, int row) =>
        new(Tr($"{data.Place(row)}, column {column.Name}: it is empty, so the answer in this row belongs nowhere."));

    public static InputException TooManyItems(Dataset data, Column item, int most) =>
        new(
            Tr($"{data.Source}, column {item.Name}: it has over {most} different values, which are no names of items.")
        );

    public static InputException AnsweredTwice(Dataset data, string item, int first, int second) =>
        new(
            Tr(
                $"{data.Source}, rows {data.RowNumber(first)} and {data.RowNumber(second)}: one person answers "
                    + $"{Spelling.Short(item)} twice. Remove one row, or choose one visit (--where column=value)."
            )
        );
}
