namespace Clinimetrics.Notebooks.Tests;

public class PrintedFiguresTests
{
    private static readonly FigureJudge Judge = new(
        new(
            "study",
            [
                new("t1.pain.mean", "23.8", FigureKind.Mean) { Row = "Pain", Column = "Mean" },
                new("t1.pain.sd", "12.9", FigureKind.Sd)
                {
                    Row = "Pain",
                    Column = "SD",
                    HeldOut = true,
                },
                new("t1.total.mean", "46.5", FigureKind.Mean) { Row = "Total", Column = "Mean" },
                new("ratio", "1.85", FigureKind.Other),
            ]
        )
    );

    [Fact]
    public void A_table_shows_ours_over_the_printed_figure_and_marks_what_differs()
    {
        var table = new PrintedFigures(Judge, isSupplied: false).Table(
            "Table 1",
            "t1",
            ["pain", "total"],
            ("mean", row => row == "pain" ? 24.2 : 40),
            ("sd", _ => 13)
        );

        Assert.Equal(["", "Mean", "SD"], table.Headers.Select(header => header.English));
        Assert.Equal(
            ["Pain||False", "24.2|23.8|False", "13.0|12.9|False"],
            table.Rows[0].Select(cell => $"{cell}|{cell.Aside}|{cell.IsFlagged}")
        );
        Assert.Equal(
            ["Total||False", "40.0|46.5|True", "||False"],
            table.Rows[1].Select(cell => $"{cell}|{cell.Aside}|{cell.IsFlagged}")
        );
        Assert.Contains(
            "synthetic data. Aimed at by the generator: 1 of 2 agree. Held out from the generator (SD): 1 of 1",
            table.Notes[0].English,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_misspelt_id_or_a_comparison_without_data_is_refused()
    {
        Refuses(
            () => new PrintedFigures(Judge, false).Table("Table 1", "t1", ["pain"], ("maen", _ => 1)),
            "t1.pain.maen",
            "t1.pain.mean"
        );
        Refuses(() => new PrintedFigures(Judge, null).Compare("Pain", ("t1.pain.mean", 23.8)), "without a study");
    }

    // 23.8 / 12.9 is 1.845, and rounding allows 23.75 / 12.95 = 1.834 to 23.85 / 12.85 = 1.856.
    [Theory]
    [InlineData(0, "agrees")]
    [InlineData(0.02, "agrees")]
    [InlineData(0.022, "differs")]
    [InlineData(-0.012, "differs")]
    public void Recomputing_carries_the_rounding_of_the_inputs(double error, string verdict)
    {
        var table = new PrintedFigures(Judge, null).Recompute(
            "Ratio",
            ("ratio", ["t1.pain.mean", "t1.pain.sd"], x => (x[0] / x[1]) + error)
        );

        Assert.Equal(["recomputed", verdict], table.Rows[0].Skip(3).Select(cell => cell.ToString()));
    }
}
