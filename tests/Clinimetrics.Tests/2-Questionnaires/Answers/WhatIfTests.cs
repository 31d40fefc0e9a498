namespace Clinimetrics.Tests;

public class WhatIfTests
{
    private static readonly Responses Answers = Responses.FromColumns(
        ["a", "b"],
        [
            [0, 1, 2, 3, 4],
            [1, 1, 2, double.NaN, 2],
        ],
        new(0, 4)
    );

    [Fact]
    public void Reversal_uses_the_declared_range_and_leaves_the_original_alone()
    {
        Assert.Equal([3, 3, 2, double.NaN, 2], Answers.Reverse("b")["b"].ToArray());
        Assert.Equal([1, 1, 2, double.NaN, 2], Answers["b"].ToArray());
    }

    [Fact]
    public void Collapsing_merges_categories_and_closes_the_gap()
    {
        var collapsed = Answers.Collapse(1, 2, "a");

        Assert.Equal([0, 1, 1, 2, 3], collapsed["a"].ToArray());
        Assert.Equal([new ValueRange(0, 3), new(0, 4)], collapsed.Items.Select(item => item.Range));
        Refuses(() => Answers.Collapse(3, 7), "3 to 7", "a's categories");
    }

    [Fact]
    public void Items_and_rows_can_be_dropped_and_a_misspelt_item_is_refused()
    {
        Assert.Equal(["b"], Answers.Drop("A").Names);
        Assert.Equal([0, 1, 2, 4], Answers.Complete()["a"].ToArray());
        Refuses(() => Answers.Drop("bb"), "'bb'", "nearest name is 'b'");
    }

    [Fact]
    public void Each_cut_starts_a_group_despite_rounding_noise()
    {
        var groups = Grouping.Cut("score", [24.9, 25 - 1e-13, 50, double.NaN], [25, 50]);

        Assert.Equal([0, 1, 2, -1], groups.Codes);
    }
}
