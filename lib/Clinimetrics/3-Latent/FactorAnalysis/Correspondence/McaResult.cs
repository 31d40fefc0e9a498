namespace Clinimetrics;

/// <param name="Inertia">
/// The eigenvalue of the indicator matrix, which is the mean of the items' discriminations.
/// </param>
/// <param name="Share">Of the total inertia, which understates what a dimension explains.</param>
/// <param name="AdjustedShare">
/// Greenacre's share of the inertia between different items; null when there is none.
/// </param>
/// <param name="Alpha">Cronbach's alpha of the items when scored by this dimension's coordinates.</param>
public sealed record McaDimension(string Name, double Inertia, double Share, double? AdjustedShare, double Alpha);

/// <param name="Coordinates">
/// Principal coordinates by dimension: the mean score of the people who gave this answer.
/// </param>
/// <param name="Contributions">Its share of each dimension's inertia.</param>
/// <param name="Points">
/// What the answer adds to a 0–100 score along the first dimension: 0 for the item's lowest coordinate, and 100 × its
/// weight for the highest. </param>
public sealed record McaCategory(
    double Value,
    int Count,
    IReadOnlyList<double> Coordinates,
    IReadOnlyList<double> Contributions,
    double Points
);

/// <param name="Discriminations">
/// By dimension, the share of the scores' variance that lies between the item's categories.
/// </param>
/// <param name="Weight">The range of its first coordinates over the sum of all items' ranges.</param>
public sealed record McaItem(
    string Name,
    IReadOnlyList<double> Discriminations,
    double Weight,
    IReadOnlyList<McaCategory> Categories
);

/// <param name="Row">The place in the answers, counted from 0.</param>
/// <param name="Scores">By dimension, with mean 0 and variance 1.</param>
/// <param name="Points">The sum of the answers' points.</param>
public sealed record McaPerson(int Row, IReadOnlyList<double> Scores, double Points);

/// <summary>A multiple correspondence analysis of the complete rows.</summary>
/// <param name="Inertias">Of every dimension, kept or not.</param>
public sealed record McaResult(
    int N,
    IReadOnlyList<double> Inertias,
    IReadOnlyList<McaDimension> Dimensions,
    IReadOnlyList<McaItem> Items,
    IReadOnlyList<McaPerson> Persons,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The items as they were declared, for their labels.</summary>
    internal IReadOnlyList<Item> Declared { get; init; } = [];
}
