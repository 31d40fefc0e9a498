namespace Clinimetrics;

/// <summary>
/// The wording of the refusals of an exploratory factor analysis, and of the matrix that it is given.
/// </summary>
internal static class EfaRefusals
{
    public static InputException TooFewItems() => new(Tr("A factor analysis needs at least two items."));

    public static InputException FactorsOutOfRange(int asked, int items, int most) =>
        new(Tr($"The correlations of these {items} items allow from 1 to {most} factors, not {asked}."));

    public static InputException PromaxPowerOutOfRange(double power) =>
        new(Tr($"The power of promax must be above 1 and at most 20, not {power}."));

    public static InputException EmptyFactor(int factors) =>
        new(Tr($"These correlations do not hold {factors} factors: one of them has no loadings. Ask for fewer."));

    public static InputException LikelihoodNotIdentified(int items, int factors) =>
        new(
            Tr(
                $"{items} items are too few to identify {factors} maximum likelihood factor(s). Ask for fewer "
                    + $"factors, or use principal components."
            )
        );

    public static InputException NotPositiveDefinite() =>
        new(Tr("Maximum likelihood factors need a positive definite correlation matrix."));

    public static InputException NotPositiveDefinite(Phrase fault) =>
        new(
            Tr(
                $"Maximum likelihood needs a positive definite correlation matrix, and this one is not: "
                    + $"{fault}. Principal axes and components do not."
            )
        );

    public static InputException ParallelNeedsN() =>
        new(Tr("Parallel analysis needs the number of people behind the matrix."));

    public static InputException TooFewAnswersToShuffle() =>
        new(
            Tr(
                "Parallel analysis is not possible: the items have too few answers for any shuffled sample to "
                    + "give all their correlations."
            )
        );

    public static InputException NotSquare(Dataset table) =>
        new(
            Tr(
                $"{table.Source}: a correlation matrix is square, and this has {table.RowCount} rows under "
                    + $"{table.Columns.Count} columns."
            )
        );

    /// <param name="place">Counted from 1.</param>
    public static InputException RowOutOfOrder(Dataset table, int place, string row, string column) =>
        new(
            Tr(
                $"{table.Source}: row {place} of the matrix is {row}, but column {place} is {column}. Put the "
                    + $"rows in the order of the columns."
            )
        );

    public static InputException NamedTwice(string item) => new(Tr($"The item {item} is named twice."));

    public static InputException DiagonalNotOne(string item, double value) =>
        new(Tr($"{item} has {value} on the diagonal, where a correlation matrix has 1."));

    public static InputException MissingCorrelation(string first, string second) =>
        new(Tr($"The correlation of {first} and {second} is missing."));

    public static InputException NotSymmetric(string first, string second, double upper, double lower) =>
        new(Tr($"The matrix is not symmetric: {first} and {second} have both {upper} and {lower}."));

    public static InputException CorrelationOutOfRange(string first, string second, double value) =>
        new(Tr($"The correlation of {first} and {second} is {value}, outside -1 to 1."));
}
