namespace Clinimetrics.Reporting;

/// <summary>
/// Items in a column, with factors to their left. A factor whose items all belong to a larger one, as in a bifactor
/// model, stands to their right.
/// </summary>
internal static class PathDiagram
{
    private const double RowHeight = 40,
        BoxHeight = 26,
        EllipseHeight = 48,
        Reach = 190,
        Margin = 20,
        ArcRoom = 100;

    public static Diagram Of(CfaResult result)
    {
        CfaParameter[] loadings =
        [
            .. result.Parameters.Where(parameter =>
                parameter.Kind == CfaParameterKind.Loading && parameter.Estimate != 0
            ),
        ];
        CfaParameter[] covariances =
        [
            .. result.Parameters.Where(parameter =>
                parameter.Kind == CfaParameterKind.Covariance && parameter.Estimate != 0
            ),
        ];
        bool needsArcRoom = covariances.Length > 0 && result.Factors.Count > 1;
        Dictionary<string, Node> nodes = Place(
            result,
            loadings.ToLookup(loading => loading.Left, loading => loading.Right),
            needsArcRoom
        );
        double itemsX = nodes[result.Items[0].Name].X;

        // A cross-loading passes behind the labels of the item's own factor, so its label stays near its tail.
        bool Crosses(CfaParameter loading) =>
            loadings.Any(other =>
                other.Right == loading.Right
                && nodes[other.Left].X == nodes[loading.Left].X
                && Math.Abs(nodes[other.Left].Y - nodes[other.Right].Y)
                    < Math.Abs(nodes[loading.Left].Y - nodes[loading.Right].Y)
            );
        return new(
            Tr("Path diagram"),
            [.. nodes.Values],
            [
                .. loadings.Select(loading =>
                    Path(nodes[loading.Left], nodes[loading.Right]) with
                    {
                        Label = Cell.Number(loading.Standardized).Text,
                        LabelAt = Crosses(loading) ? 0.3 : 0.78,
                    }
                ),
                .. covariances.Select(pair =>
                    Arc(nodes[pair.Left], nodes[pair.Right], itemsX) with
                    {
                        Label = Cell.Number(pair.Standardized).Text,
                    }
                ),
            ]
        )
        {
            Caption = Tr(
                "Standardised loadings on the straight arrows; correlations of factors or of residuals on the "
                    + "curved ones."
            ),
        };
    }

    private static Dictionary<string, Node> Place(
        CfaResult result,
        ILookup<string, string> indicators,
        bool needsArcRoom
    )
    {
        int Level(string name) =>
            indicators[name]
                .Select(indicator => Level(indicator) + 1)
                .DefaultIfEmpty(result.Factors.Any(factor => factor.Name == name) ? 1 : 0)
                .Max();
        CfaFactor[] nested =
        [
            .. result.Factors.Where(factor =>
                Level(factor.Name) == 1
                && result.Factors.Any(other =>
                    Level(other.Name) == 1
                    && other.Items.Count > factor.Items.Count
                    && !factor.Items.Except(other.Items).Any()
                )
            ),
        ];
        string[] items = [.. nested.SelectMany(factor => factor.Items).Union(result.Items.Select(item => item.Name))];
        double boxWidth = Math.Max(56, 16 + (7.6 * items.Max(item => item.Length))),
            ellipseWidth = Math.Max(84, 36 + (8 * result.Factors.Max(factor => factor.Name.Length)));
        double step = Reach + (ellipseWidth / 2),
            itemsX =
                Margin
                + (needsArcRoom ? ArcRoom : 0)
                + (ellipseWidth / 2)
                + (step * result.Factors.Max(factor => Level(factor.Name)))
                + (boxWidth / 2);
        bool IsImproper(string name) =>
            result.Findings.Any(finding => finding.Code == FindingCodes.Heywood && finding.Item == name);

        Dictionary<string, Node> nodes = items
            .Index()
            .ToDictionary(
                item => item.Item,
                item => new Node(
                    item.Item,
                    itemsX,
                    Margin + (EllipseHeight / 2) + (item.Index * RowHeight),
                    boxWidth,
                    BoxHeight
                )
                {
                    IsFlagged = IsImproper(item.Item),
                }
            );
        double Middle(CfaFactor factor) =>
            indicators[factor.Name]
                .Select(indicator => nodes[indicator].Y)
                .DefaultIfEmpty(Margin + EllipseHeight)
                .Average();
        foreach (
            IGrouping<int, CfaFactor> column in result
                .Factors.GroupBy(factor => nested.Contains(factor) ? -1 : Level(factor.Name))
                .OrderBy(c => c.Key)
        )
        {
            double lowest = double.NegativeInfinity;
            foreach (
                (string name, double middle) in column
                    .Select(factor => (factor.Name, Y: Middle(factor)))
                    .OrderBy(factor => factor.Y)
            )
            {
                lowest = Math.Max(middle, lowest + EllipseHeight + 12);
                nodes[name] = new(
                    name,
                    itemsX - (column.Key * step) - (Math.Sign(column.Key) * boxWidth / 2),
                    lowest,
                    ellipseWidth,
                    EllipseHeight
                )
                {
                    IsEllipse = true,
                    IsFlagged = IsImproper(name),
                };
            }
        }

        return nodes;
    }

    private static Arrow Path(Node from, Node to)
    {
        double side = Math.Sign(to.X - from.X);
        return new(from.X + (side * from.Width / 2), from.Y, to.X - (side * to.Width / 2), to.Y);
    }

    /// <summary>Runs down the outer side of its column, bowing further the more it spans.</summary>
    private static Arrow Arc(Node first, Node second, double itemsX)
    {
        (Node upper, Node lower) = first.Y <= second.Y ? (first, second) : (second, first);
        double side = upper.X < itemsX ? -1 : 1;
        return new(upper.X + (side * upper.Width / 2), upper.Y, lower.X + (side * lower.Width / 2), lower.Y)
        {
            TwoHeaded = true,
            Bend = -side * Math.Min(ArcRoom - 15, 18 + ((lower.Y - upper.Y) / 7)),
        };
    }
}
