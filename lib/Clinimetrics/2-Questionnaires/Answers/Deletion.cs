namespace Clinimetrics;

/// <summary>What an analysis does with a row that has gaps. A row without any answer never counts.</summary>
public enum Deletion
{
    /// <summary>Only complete rows are used.</summary>
    Listwise,

    /// <summary>Every answer is used: each pair of items takes the rows that have both.</summary>
    Pairwise,
}
