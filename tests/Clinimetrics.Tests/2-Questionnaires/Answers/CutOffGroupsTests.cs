namespace Clinimetrics.Tests;

public class CutOffGroupsTests
{
    [Fact]
    public void Failing_either_test_counts_a_limit_itself_passes_and_a_gap_has_no_group()
    {
        var tests = Responses.FromColumns(
            ["mmse", "clock"],
            [
                [24, 23, 30, 10, 10],
                [7, 9, 6.5, 2, double.NaN],
            ]
        );
        var groups = tests.AnyBelow("impaired", ("mmse", 24), ("clock", 7));
        Assert.Equal([0], groups.RowsOf("no"));
        Assert.Equal([1, 2, 3], groups.RowsOf("yes"));
        Refuses(() => tests.AnyBelow("impaired", ("moca", 26)), "moca");
    }
}
