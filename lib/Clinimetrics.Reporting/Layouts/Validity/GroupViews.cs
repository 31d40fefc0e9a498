namespace Clinimetrics.Reporting;

/// <summary>The headers, cells and charts that comparisons of groups and of occasions share.</summary>
internal static class GroupViews
{
    public static Phrase Score { get; } = Tr("Score");

    public static Phrase Test { get; } = Tr("Test");

    public static Phrase Statistic { get; } = Tr("Statistic");

    public static Phrase Df { get; } = Tr("df");

    public static Phrase MeanSd { get; } = Tr("Mean (SD)");

    public static Phrase MedianQuartiles { get; } = Tr("Median (Q1, Q3)");

    public static Phrase Called(this GroupComparison result) => result.Label ?? result.Name;

    public static Phrase Called(this ChangeResult result) => result.Label ?? result.Name;

    public static Phrase WithCi(Phrase header, double confidence) =>
        Tr($"{header} ({confidence * 100:0.#}% CI)", context: "groups");

    /// <summary>"46.5 (22.9)".</summary>
    public static Cell Bracketed(double? value, double? inBrackets, int decimals = 1, int? bracketDecimals = null) =>
        Cell.Number(value, decimals) is { Value: not null } cell
            ? cell with
            {
                Text = Phrase.Of($"{cell.Text} ({Cell.Number(inBrackets, bracketDecimals ?? decimals).Text})"),
                Decimals = null,
            }
            : Cell.Number(null);

    public static Cell MeanAndSd(GroupSummary group, int decimals) =>
        Bracketed(group.Mean.Estimate, group.Sd, decimals);

    public static Cell MedianAndQuartiles(GroupSummary group, int decimals)
    {
        Cell median = Cell.Number(group.Median, decimals);
        Phrase lower = Cell.Number(group.LowerQuartile, decimals).Text,
            upper = Cell.Number(group.UpperQuartile, decimals).Text;
        return group.N == 0 ? median : median with { Text = Tr($"{median.Text} ({lower}, {upper})"), Decimals = null };
    }

    /// <summary>One decimal for a 0–100 score, more for an item or a utility.</summary>
    public static int DecimalsFor(double? sd) =>
        sd switch
        {
            < 0.5 and > 0 => 3,
            < 3 => 2,
            _ => 1,
        };

    public static int DecimalsFor(IEnumerable<GroupSummary> groups) => DecimalsFor(groups.Max(group => group.Sd));

    public static Plot Boxes(GroupComparison result) =>
        new(
            Tr($"{result.Called()} by {result.GroupedBy}"),
            new Axis(result.GroupedBy)
            {
                Categories = [.. result.Groups.Select(group => Phrase.Of($"{group.Name} (n = {group.N})"))],
            },
            result.Called(),
            [
                .. result
                    .Groups.Index()
                    .Where(at => at.Item.N > 0)
                    .Select(at => new Box(
                        at.Index,
                        at.Item.Minimum!.Value,
                        at.Item.LowerQuartile!.Value,
                        at.Item.Median!.Value,
                        at.Item.UpperQuartile!.Value,
                        at.Item.Maximum!.Value
                    )
                    {
                        Colour = 0,
                    }),
            ]
        )
        {
            Caption = Tr(
                "Each box spans the quartiles around the median; the whiskers reach the lowest and the highest value."
            ),
        };

    /// <summary>Estimates with their intervals, one to a line, the first on top.</summary>
    public static Plot Forest(
        Phrase title,
        Phrase measure,
        Phrase rows,
        IReadOnlyList<(Phrase Label, IntervalEstimate Value)> lines
    ) =>
        new(
            title,
            measure,
            new Axis(rows) { Categories = [.. lines.Select(line => line.Label)], Reversed = true },
            [
                new Points(
                    [.. lines.Select(line => line.Value.Estimate ?? double.NaN)],
                    [.. lines.Select((_, i) => (double)i)]
                )
                {
                    Intervals =
                    [
                        .. lines
                            .Select(line => line.Value)
                            .Select(value => new ValueRange(
                                value.Lower ?? value.Estimate ?? 0,
                                value.Upper ?? value.Estimate ?? 0
                            )),
                    ],
                    HorizontalIntervals = true,
                },
            ]
        )
        {
            Height = CorrelationViews.HeightFor(
                lines.Any(line => line.Label.English.Length > 30) ? 2 * lines.Count : lines.Count
            ),
            Guides = [new(0, Vertical: true)],
        };
}
