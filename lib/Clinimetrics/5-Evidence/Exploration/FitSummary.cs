namespace Clinimetrics;

/// <summary>
/// The figures by which one version of a scale is held against another. What was not computed is null.
/// </summary>
/// <param name="N">The people in the first of the analyses.</param>
public sealed record FitSummary(string Name, int ItemCount, int? N)
{
    public double? Alpha { get; init; }

    public double? Omega { get; init; }

    public double? ChiSquare { get; init; }

    public int? Df { get; init; }

    public double? Cfi { get; init; }

    public double? Tli { get; init; }

    public double? Rmsea { get; init; }

    public double? Srmr { get; init; }

    /// <summary>The real reliability of the Rasch measures, without extreme scores.</summary>
    public double? PersonReliability { get; init; }

    /// <summary>The highest infit or outfit of any item.</summary>
    public double? HighestMeanSquare { get; init; }

    public double? HighestQ3 { get; init; }

    /// <summary>The highest change in McFadden's R² of any item and grouping.</summary>
    public double? HighestDif { get; init; }

    public IReadOnlyList<ItemSummary> Items { get; init; } = [];

    /// <summary>
    /// False when a model did not converge or gave an impossible solution, so that its figures are not to be trusted.
    /// </summary>
    public bool IsProper { get; init; } = true;

    /// <summary>The item that correlates least with the rest. One whose correlation is undefined comes first.</summary>
    public string WeakestItem() => Items.MinBy(item => item.Rest ?? double.NegativeInfinity)!.Name;
}

/// <summary>One item's figures from each analysis.</summary>
/// <param name="Rest">Pearson's correlation with the sum of the other items.</param>
/// <param name="Loading">Standardised; the largest, if the item has several.</param>
/// <param name="Dif">The highest change in McFadden's R² over the groupings.</param>
public sealed record ItemSummary(
    string Name,
    double? Rest,
    double? Loading,
    double? Measure,
    double? Infit,
    double? Outfit,
    double? Dif
)
{
    internal Phrase? Label { get; init; }
}
