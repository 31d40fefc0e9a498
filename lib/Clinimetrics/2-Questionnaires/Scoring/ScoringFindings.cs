namespace Clinimetrics;

/// <summary>What is said when a score is undefined.</summary>
internal static class ScoringFindings
{
    public static Finding EmptyRows(Dataset data, int empty, int firstRow) =>
        new(
            "empty-rows",
            Tr(
                $"{empty} of the {data.RowCount} rows of {data.Source} have no answer at all, and so no "
                    + $"scores. The first is row {firstRow}."
            )
        );

    public static Finding Undefined(string score, int count, int rows, Phrase firstReason) =>
        new(
            FindingCodes.Undefined,
            Tr($"{score} is undefined in {count} of {rows} rows. In the first of them, {firstReason}."),
            score
        );

    public static Phrase TooFewValues(int needed, int all, int present) =>
        Tr($"it needs {needed} of its {all} values, and has {present}");

    public static Phrase NoValue(IReadOnlyList<string> names) => Tr($"there is no value for {Spelling.Some(names)}");

    public static Phrase NoAnswer(IReadOnlyList<string> items) => Tr($"there is no answer to {Spelling.Some(items)}");

    public static Phrase NoNorm(IEnumerable<string> traits) =>
        Tr($"the norm table has no row for {string.Join(", ", traits)}");

    public static Phrase NotRecoded() => Tr("a recoding step does not list this value");
}
