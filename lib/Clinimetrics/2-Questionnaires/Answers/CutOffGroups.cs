namespace Clinimetrics;

/// <summary>Groups from several screening tests at once.</summary>
public static class CutOffGroups
{
    /// <summary>
    /// "yes" for a row below its limit on any of the tests, and else "no". A row that lacks a test has no group, even
    /// if it fails another: otherwise a gap could only ever count toward "yes".
    /// </summary>
    public static Grouping AnyBelow(
        this Responses measures,
        string name,
        params IReadOnlyList<(string Test, double Limit)> limits
    )
    {
        Responses tests = measures.Select([.. limits.Select(limit => limit.Test)]);
        int[] taken = tests.AnswerCounts();
        bool Fails(int row) => limits.Any(limit => Numerics.Ranks.WithoutNoise(tests[limit.Test][row]) < limit.Limit);
        int Group(int row) =>
            taken[row] < tests.ItemCount ? -1
            : Fails(row) ? 1
            : 0;
        return new(name, ["no", "yes"], Enumerable.Range(0, tests.RowCount).Select(Group)) { IsDeclared = true };
    }
}
