namespace Clinimetrics.Reporting;

/// <summary>A confirmatory model's loadings and correlations, as arrows between its <see cref="PathNodes"/>.</summary>
internal static class PathDiagram
{
    public static Diagram Of(CfaResult result)
    {
        CfaParameter[] Drawn(CfaParameterKind kind) =>
            [.. result.Parameters.Where(parameter => parameter.Kind == kind && parameter.Estimate != 0)];
        CfaParameter[] loadings = Drawn(CfaParameterKind.Loading);
        CfaParameter[] covariances = Drawn(CfaParameterKind.Covariance);
        PathNodes nodes = new(result, loadings, needsArcRoom: covariances.Length > 0 && result.Factors.Count > 1);
        Arrow[] arrows =
        [
            .. loadings.Select(loading => Path(loading, loadings, nodes)),
            .. covariances.Select(covariance => Arc(covariance, nodes)),
        ];
        return new(Tr("Path diagram"), nodes.All, arrows)
        {
            Caption = Tr(
                "Standardised loadings on the straight arrows; correlations of factors or of residuals on the "
                    + "curved ones."
            ),
        };
    }

    private static Arrow Path(CfaParameter loading, CfaParameter[] loadings, PathNodes nodes)
    {
        (Node from, Node to) = (nodes[loading.Left], nodes[loading.Right]);
        double side = Math.Sign(to.X - from.X);

        // A cross-loading passes behind the labels of the item's own factor, so its label stays near its tail.
        bool crosses = loadings
            .Where(other => other.Right == loading.Right)
            .Select(other => nodes[other.Left])
            .Any(factor => factor.X == from.X && Math.Abs(factor.Y - to.Y) < Math.Abs(from.Y - to.Y));
        return new(from.X + (side * from.Width / 2), from.Y, to.X - (side * to.Width / 2), to.Y)
        {
            Label = Cell.Number(loading.Standardized).Text,
            LabelAt = crosses ? 0.3 : 0.78,
        };
    }

    /// <summary>
    /// Runs down the outer side of its column, bowing further the more it spans. Between a factor and an item it joins
    /// the sides that face each other.
    /// </summary>
    private static Arrow Arc(CfaParameter covariance, PathNodes nodes)
    {
        (Node first, Node second) = (nodes[covariance.Left], nodes[covariance.Right]);
        if (first.IsEllipse != second.IsEllipse)
        {
            double toward = Math.Sign(second.X - first.X);
            return new(first.X + (toward * first.Width / 2), first.Y, second.X - (toward * second.Width / 2), second.Y)
            {
                Label = Cell.Number(covariance.Standardized).Text,
                TwoHeaded = true,
                Bend = 18 * toward,
            };
        }

        (Node upper, Node lower) = first.Y <= second.Y ? (first, second) : (second, first);
        double side = upper.X < nodes.ItemsX ? -1 : 1;
        return new(upper.X + (side * upper.Width / 2), upper.Y, lower.X + (side * lower.Width / 2), lower.Y)
        {
            Label = Cell.Number(covariance.Standardized).Text,
            TwoHeaded = true,
            Bend = -side * Math.Min(PathNodes.ArcRoom - 15, 18 + ((lower.Y - upper.Y) / 7)),
        };
    }
}
