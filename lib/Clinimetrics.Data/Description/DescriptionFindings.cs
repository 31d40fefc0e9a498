namespace Clinimetrics.Data;

/// <summary>What a reader must know of a file's columns.</summary>
internal static class DescriptionFindings
{
    public static Finding Identifier(string column, Phrase content) =>
        new(
            "identifier",
            Tr($"{column} seems to hold {content}. Its values are not shown; remove it before sharing the file."),
            column
        );

    public static Finding RepeatedName(string name, int count) =>
        new("repeated-name", Tr($"{count} columns are named {name}, so none of them can be used by that name."), name);

    public static Finding MixedColumn(string column, int words, int firstRow) =>
        new(
            "mixed-column",
            Tr(
                $"{column} has numbers, and {words} cells that are not; the first is in row {firstRow}. Its "
                    + $"summary is of the numbers alone."
            ),
            column
        );
}
