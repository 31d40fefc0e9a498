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
            ? cell.WithBrackets(Cell.Number(inBrackets, bracketDecimals ?? decimals))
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
            Axis.Of(result.GroupedBy, result.Groups.Select(group => Phrase.Of($"{group.Name} (n = {group.N})"))),
            result.Called(),
            [.. result.Groups.Index().Where(at => at.Item.N > 0).Select(at => BoxOf(at.Index, at.Item))]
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
    )
    {
        bool labelsWrap = lines.Any(line => line.Label.English.Length > 30);
        Points estimates = Points.WithIntervals([.. lines.Select(line => line.Value)]);
        return new(title, measure, Axis.TopDown(rows, lines.Select(line => line.Label)), [estimates])
        {
            Height = CorrelationViews.HeightFor(labelsWrap ? 2 * lines.Count : lines.Count),
            Guides = [new(0, Vertical: true)],
        };
    }

    private static Box BoxOf(int position, GroupSummary group) =>
        new(
            position,
            group.Minimum!.Value,
            group.LowerQuartile!.Value,
            group.Median!.Value,
            group.UpperQuartile!.Value,
            group.Maximum!.Value
        )
        {
            Colour = 0,
        };
}
