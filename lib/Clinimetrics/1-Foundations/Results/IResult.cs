namespace Clinimetrics;

/// <summary>
/// The outcome of an analysis: immutable and unrounded. A statistic that is undefined is null, and a finding says why.
/// </summary>
public interface IResult
{
    IReadOnlyList<Finding> Findings { get; }
}
