namespace Clinimetrics.Data;

/// <summary>
/// The guesses that a draft for a chapter asks its user to check. They are part of that file, which is in English.
/// </summary>
internal static class ChapterNotes
{
    private const int MostUnused = 40;

    public const string NoId =
        "No column was taken for the id, so each row counts as a patient. If rows are visits, declare \"id\", "
        + "\"visitColumn\" and each visit's \"value\".";

    public static string Id(string column) => $"The id is {column}.";

    public static string LongVisits(string column, IReadOnlyList<Visit> visits, string?[] values) =>
        $"A row is a visit, named by {column}: {Visits(visits, values)}.";

    public static string WideVisits(IReadOnlyList<Visit> visits, string?[] marks) =>
        $"The visits are told by marks in the columns' names: {Visits(visits, marks)}.";

    public static string Items(string scale, string visit, (string Item, string Column)[] map, bool isByOrder)
    {
        string pairs = string.Join(", ", map.Select(each => $"{each.Item} = {each.Column}"));
        return isByOrder
            ? $"{scale} at {visit}, by the order of the columns alone: {pairs}."
            : $"{scale} at {visit}: {pairs}.";
    }

    public static string Column(WantedColumn wanted, string column) => $"{wanted.Name} is the column {column}.";

    public static string Cut(WantedColumn wanted, string column) =>
        $"{wanted.Name} is the column {column}, cut at {string.Join(", ", wanted.Cuts.Select(Spelling.Of))}.";

    public static string Values(WantedColumn wanted, string column, ValueGuesses guesses)
    {
        string Pair((string Code, string Meaning) level) =>
            $"{level.Meaning} = {string.Join(" or ", guesses.Meanings[level.Code].DefaultIfEmpty(StudyMappings.Unknown))}";
        string pairs = string.Join("; ", wanted.Levels.Select(Pair));
        return guesses.IsBlind
            ? $"{wanted.Name} is the column {column}. Its codes have NO LABELS, so compare these with your codebook: {pairs}."
            : $"{wanted.Name} is the column {column}: {pairs}.";
    }

    public static string Unused(string[] columns) =>
        $"These columns are not used: {Spelling.Some(columns, MostUnused)}.";

    private static string Visits(IReadOnlyList<Visit> visits, string?[] marks) =>
        string.Join(", ", visits.Zip(marks, (visit, mark) => $"{visit.Name} = {mark ?? "(none)"}"));
}
