namespace Clinimetrics.Reporting;

/// <summary>
/// Items in a column, with factors to their left. A factor whose items all belong to a larger one, as in a bifactor
/// model, stands to their right.
/// </summary>
internal sealed class PathNodes
{
    public const double ArcRoom = 100;

    private const double RowHeight = 40,
        BoxHeight = 26,
        EllipseHeight = 48,
        Reach = 190,
        Margin = 20;

    private readonly Dictionary<string, Node> nodes = [];
    private readonly CfaResult result;
    private readonly ILookup<string, string> indicators;
    private readonly Func<string, Phrase> called;
    private readonly double boxWidth;
    private readonly double ellipseWidth;

    public PathNodes(CfaResult result, CfaParameter[] loadings, bool needsArcRoom)
    {
        this.result = result;
        called = ItemNames.InChart(result.Declared);
        indicators = loadings.ToLookup(loading => loading.Left, loading => loading.Right);
        CfaFactor[] nested = [.. result.Factors.Where(IsNested)];
        string[] items = [.. nested.SelectMany(factor => factor.Items).Union(result.Items.Select(item => item.Name))];

        boxWidth = Math.Max(
            56,
            16 + (7.6 * items.Max(item => Math.Max(called(item).English.Length, called(item).Spanish.Length)))
        );
        ellipseWidth = Math.Max(84, 36 + (8 * result.Factors.Max(factor => factor.Name.Length)));
        double outermostX = Margin + (needsArcRoom ? ArcRoom : 0) + (ellipseWidth / 2);
        ItemsX = outermostX + (ColumnStep * result.Factors.Max(factor => Level(factor.Name))) + (boxWidth / 2);

        PlaceItems(items);
        int ColumnOf(CfaFactor factor) => nested.Contains(factor) ? -1 : Level(factor.Name);
        foreach (IGrouping<int, CfaFactor> column in result.Factors.GroupBy(ColumnOf).OrderBy(column => column.Key))
        {
            PlaceFactors(column.Key, column);
        }
    }

    public double ItemsX { get; }

    public IReadOnlyList<Node> All => [.. nodes.Values];

    private double ColumnStep => Reach + (ellipseWidth / 2);

    public Node this[string name] => nodes[name];

    /// <summary>0 for an item, 1 for a factor of items, 2 for a factor of those, and so on.</summary>
    private int Level(string name) =>
        indicators[name]
            .Select(indicator => Level(indicator) + 1)
            .DefaultIfEmpty(result.Factors.Any(factor => factor.Name == name) ? 1 : 0)
            .Max();

    private bool IsNested(CfaFactor factor)
    {
        bool Holds(CfaFactor larger) =>
            larger.Items.Count > factor.Items.Count && !factor.Items.Except(larger.Items).Any();
        return Level(factor.Name) == 1 && result.Factors.Any(other => Level(other.Name) == 1 && Holds(other));
    }

    private bool IsImproper(string name) =>
        result.Findings.Any(finding => finding.Code == FindingCodes.Heywood && finding.Item == name);

    private void PlaceItems(string[] items)
    {
        foreach ((int row, string item) in items.Index())
        {
            double y = Margin + (EllipseHeight / 2) + (row * RowHeight);
            nodes[item] = new(called(item), ItemsX, y, boxWidth, BoxHeight) { IsFlagged = IsImproper(item) };
        }
    }

    /// <summary>Each stands level with the middle of its indicators, or lower where another is in the way.</summary>
    /// <param name="column">Counted leftwards from the items, so −1 is to their right.</param>
    private void PlaceFactors(int column, IEnumerable<CfaFactor> factors)
    {
        double x = ItemsX - (column * ColumnStep) - (Math.Sign(column) * boxWidth / 2);
        double y = double.NegativeInfinity;
        foreach (string name in factors.Select(factor => factor.Name).OrderBy(Middle))
        {
            y = Math.Max(Middle(name), y + EllipseHeight + 12);
            nodes[name] = new(name, x, y, ellipseWidth, EllipseHeight)
            {
                IsEllipse = true,
                IsFlagged = IsImproper(name),
            };
        }
    }

    private double Middle(string factor) =>
        indicators[factor].Select(indicator => nodes[indicator].Y).DefaultIfEmpty(Margin + EllipseHeight).Average();
}
