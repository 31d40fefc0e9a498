namespace Clinimetrics;

/// <summary>What is said when answers were read, but something in them was interpreted or looks like a slip.</summary>
internal static class AnswerFindings
{
    public const string ColumnLeftOutCode = "column-left-out";
    public const string EmptyItemCode = "empty-item";

    public static Finding RangeAssumed(ValueRange seen) =>
        new(
            "range-assumed",
            Tr(
                $"Items were reversed within the range seen, {seen.Minimum} to {seen.Maximum}. Declare the "
                    + $"legal range if it is wider."
            )
        );

    public static Finding ColumnLeftOut(string column, IReadOnlyList<string> lostScores, BadCells bad)
    {
        Phrase effect = lostScores.Count == 0 ? "" : Tr($", so nobody has the score '{string.Join(", ", lostScores)}'");
        Phrase more = bad.Count > 1 ? Tr($" It has {bad.Count} such cells in all.") : "";
        return new(
            ColumnLeftOutCode,
            Tr($"The optional column {column} was left out{effect}. {bad.Lines.First()}{more}"),
            column
        );
    }

    public static Finding MissingCodeIsLegal(string column, int cells, ValueRange legal) =>
        new(
            "missing-code-is-legal",
            Tr(
                $"{cells} cells of {column} were read as missing, although their code is also a legal answer "
                    + $"there ({legal.Minimum} to {legal.Maximum})."
            ),
            column
        );

    public static Finding RecodedByLabels(string column, string changes) =>
        new(
            "recoded-by-labels",
            Tr($"{column} is not coded as the instrument is, and was read by its value labels: {changes}."),
            column
        );

    public static Finding FractionalAnswers(string column, int fractions, int answers) =>
        new(
            "fractional-answers",
            Tr(
                $"{column} counts as continuous because {fractions} of its {answers} answers are not whole "
                    + $"numbers. Check that they are not slips or two boxes ticked."
            ),
            column
        );

    public static Finding SuspectItems(IReadOnlyList<string> columns) =>
        new(
            "suspect-item",
            Tr(
                $"Every column was taken as an item, also {Spelling.Some(columns)}, whose values spread far "
                    + $"wider than the rest. Name the items (--items) to leave out an id, an age or a total."
            )
        );

    public static Finding SuspectMatrix() =>
        new(
            "suspect-matrix",
            Tr(
                "The file looks like a correlation matrix, but its rows were read as people. To factor a "
                    + "matrix, use efa --matrix."
            )
        );

    public static Finding SuspectCode(double code, IReadOnlyList<string> columns) =>
        new(
            "suspect-code",
            Tr(
                $"{code} was read as an answer in {Spelling.Some(columns)}, though no other answer is near it. "
                    + $"If it means 'no answer', declare it as a missing code."
            )
        );

    public static Finding EmptyItems(IReadOnlyList<string> items) =>
        new(EmptyItemCode, Tr($"Nobody answered {Spelling.Some(items)}, so no row is complete."));
}
