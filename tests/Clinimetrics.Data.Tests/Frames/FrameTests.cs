using Deedle;

namespace Clinimetrics.Data.Tests;

public class FrameTests
{
    [Fact]
    public void A_table_comes_back_from_a_frame_as_it_went_in()
    {
        var data = Csv.Read("id,x,note,x\n007,1.5,hello,1\n8,,,2\n");
        var frame = data.ToFrame();
        Assert.Equal(["id", "x", "note", "x (2)"], frame.ColumnKeys);
        Assert.Equal([typeof(string), typeof(double), typeof(string), typeof(double)], frame.ColumnTypes);
        Assert.Equal(1, frame.GetColumn<double>("x").ValueCount);
        Assert.Equal(Csv.Cells(data), Csv.Cells(frame.ToDataset()));
    }

    [Fact]
    public void A_frame_is_scored_under_its_own_row_keys()
    {
        var frame = Frame
            .FromRecords([
                new
                {
                    clock_face = 2,
                    clock_hands = 3.5f,
                    clock_numbers = "4",
                },
                new
                {
                    clock_face = 0,
                    clock_hands = 1f,
                    clock_numbers = "NA",
                },
            ])
            .IndexRowsWith(["ann", "bob"]);
        var total = frame.Score(Instruments.ClockDrawing).GetColumn<double>("total");
        Assert.Equal(2 + 3.5 + 4, total["ann"]);
        Assert.False(total.TryGet("bob").HasValue);
        Assert.Equal(
            [3.5, 1],
            frame.Responses(Instruments.ClockDrawing).ToFrame().GetColumn<double>("clock_hands").Values
        );
    }

    [Fact]
    public void A_frame_is_checked_like_a_file() =>
        Refuses(
            () => Frame.FromRecords([new { a = 1 }, new { a = 9 }]).Responses(new ItemSelection { Range = new(0, 4) }),
            "row 2, column a: '9'"
        );
}
