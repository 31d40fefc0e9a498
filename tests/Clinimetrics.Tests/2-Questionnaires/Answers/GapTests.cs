namespace Clinimetrics.Tests;

public class GapTests
{
    private const double Gap = double.NaN;

    private static readonly Responses First = Responses.FromRows(
        ["a", "b"],
        [
            [1, 2],
            [Gap, 3],
            [0, 1],
        ],
        new(0, 3)
    );

    [Fact]
    public void Those_who_skipped_an_item_are_a_group()
    {
        var group = First.WhoAnswered("a");
        Assert.Equal([1], group.RowsOf("blank"));
        Assert.Equal([0, 2], group.RowsOf("answered"));
    }

    [Fact]
    public void Pairing_blanks_an_answer_whose_namesake_is_blank()
    {
        var paired = First.PairedWith(
            Responses.FromRows(
                ["b", "a"],
                [
                    [Gap, 3],
                    [0, 0],
                    [2, 2],
                ],
                new(0, 3)
            )
        );
        Assert.Equal([1, Gap, 0], paired["a"].ToArray());
        Assert.Equal([Gap, 3, 1], paired["b"].ToArray());
        Assert.Throws<InputException>(() => First.PairedWith(First.Rows([0])));
    }
}
