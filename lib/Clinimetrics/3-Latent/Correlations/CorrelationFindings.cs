namespace Clinimetrics;

/// <summary>The wording of the findings on correlations and their matrices.</summary>
internal static class CorrelationFindings
{
    public static Finding Undefined(string first, string second, int n) =>
        Finding.Undefined(
            Tr($"The correlation of {first} and {second}"),
            n < 2
                ? Tr("fewer than two rows have both values")
                : Tr($"one of them is constant in the {n} rows that have both")
        );

    public static Finding TooFewForInterval(string first, string second, int n) =>
        Finding.Undefined(
            Tr($"The interval of the correlation of {first} and {second}"),
            Tr($"it needs four rows, and {n} have both values")
        );

    public static Finding UnusedCategories(string item, string categories) =>
        new(
            FindingCodes.UnusedCategory,
            Tr($"Nobody in the analysis answered {categories} to {item}. Only the categories in use are modelled."),
            item
        );

    public static Finding AtBound(string first, string second, double bound) =>
        new(
            "perfect-correlation",
            Tr(
                $"The correlation of {first} and {second} runs to its limit and is set to {bound}. It has no "
                    + $"standard error, and tests that rest on it are unreliable. Merge sparse categories, or drop "
                    + $"one of the two."
            )
        );

    public static Finding EmptyCell(string first, string second) =>
        new(
            "empty-cell",
            Tr(
                $"The 2 × 2 table of {first} and {second} has an empty cell. It was given half a person, "
                    + $"keeping the margins."
            )
        );

    public static Finding RemoteAnswers(string first, string second, int rows) =>
        new(
            "remote-answers",
            Tr(
                $"In {rows} row(s) the answers to {first} and {second} are all but impossible at their "
                    + $"correlation, and weigh heavily on it and on its standard error. They may be entry errors."
            )
        );

    public static Finding RemoteAnswersSetAside(string first, string second, int rows) =>
        new(
            "remote-answers",
            Tr(
                $"In {rows} row(s) the answers to {first} and {second} are all but impossible at their "
                    + $"correlation, and do not weigh on it. They may be entry errors."
            )
        );

    /// <param name="fault">One of those below, which other findings and refusals also quote.</param>
    public static Finding NotPositiveDefinite(Phrase fault) =>
        new(
            FindingCodes.NotPositiveDefinite,
            Tr($"The correlation matrix is not positive definite: {fault}. It has not been smoothed.")
        );

    public static Phrase TooFewPeople(int items, int people) => Tr($"there are {items} items and only {people} people");

    public static Phrase NoPositiveVariance(string items) => Tr($"it gives {items} a variance that is not above zero");

    public static Phrase UndefinedEntries(string items) => Tr($"it has undefined entries for {items}");

    public static Phrase LinearlyDependent(string items) => Tr($"{items} are linearly dependent");

    public static Phrase NegativeEigenvalue(double smallest, string items) =>
        Tr($"its smallest eigenvalue is {smallest:0.####}, mainly through {items}");
}
