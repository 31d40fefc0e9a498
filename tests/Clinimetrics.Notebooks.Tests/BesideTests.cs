namespace Clinimetrics.Notebooks.Tests;

// The answers are made up. a is 1, 2, 6 and b is 2, 4, 9, so their means are 3 and 5.
public sealed class BesideTests : IDisposable
{
    private static readonly DescriptivesResult Result = Descriptives.Of(
        Responses.FromColumns(
            ["a", "b"],
            [
                [1, 2, 6],
                [2, 4, 9],
            ]
        )
    );

    private static readonly FigureJudge Judge = new(
        new(
            "study",
            [
                new("t.a.mean", "3.0", FigureKind.Mean) { Row = "A" },
                new("t.second.mean", "6.0", FigureKind.Mean),
                new("top", "500", FigureKind.Other),
            ]
        )
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private PrintedTable Table(string settings, string name = "t")
    {
        scratch.Write("c.json", $$"""{ "version": 1, "tables": { "t": { "title": "T", {{settings}} } } }""");
        return new PrintedFigures(Judge, isSupplied: true, scratch.Folder).Table(name);
    }

    [Fact]
    public void A_grid_takes_each_figure_from_its_path()
    {
        var grid = Table(
            """ "prefix": "t", "rows": { "a": "a", "second": "1" }, "columns": ["mean"], "path": "items/{row}/{column}" """
        );
        var table = Result.Beside(grid).Table;

        Assert.Equal(
            ["3.0|3.0|False", "5.0|6.0|True"],
            table.Rows.Select(row => $"{row[1]}|{row[1].Aside}|{row[1].IsFlagged}")
        );
        Assert.Contains("From your data: 1 of 2 agree", table.Notes[0].English);
        Assert.DoesNotContain("synthetic", table.Notes[0].English);
    }

    [Fact]
    public void A_list_may_take_the_largest_over_several_results_and_leave_an_absent_item_undefined()
    {
        var list = Table(
            """ "figures": { "top": "100 * max(1/items/a/mean, 2/items/*/mean)", "t.a.mean": "2/items/absent/mean" } """
        );

        Assert.Equal(["500", "–"], (Result, Result).Beside(list).Table.Rows.Select(row => row[1].ToString()));
    }

    [Theory]
    [InlineData("items/a/maen", "'mean'")]
    [InlineData("items/*/mean", "several numbers")]
    [InlineData("items/a", "does not lead to a number")]
    public void A_wrong_path_is_refused_at_its_place(string path, string cause) =>
        Refuses(
            () => Result.Beside(Table($$""" "figures": { "top": "{{path}}" } """)),
            "c.json",
            "$.tables.t.figures.top",
            cause
        );

    [Fact]
    public void A_version_1_file_opens_whole()
    {
        scratch.Write(
            "c.json",
            File.ReadAllText(
                Checkout.PathOf("tests", "Clinimetrics.Cli.Tests", "Promises", "version-1", "comparisons.json")
            )
        );
        PrintedFigures printed = new(new(new("s", [new("mean", "55.0", FigureKind.Mean)])), true, scratch.Folder);

        Assert.Equal(
            "55.0",
            Descriptives
                .Of(
                    Responses.FromColumns(
                        ["total"],
                        [
                            [50, 60],
                        ]
                    )
                )
                .Beside(printed.Table("list"))
                .Table.Rows[0][1]
                .ToString()
        );
        Refuses(() => printed.Table("lst"), "'list'");
    }
}
