using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Two continuous items. Without gaps the estimate is Pearson's r.</summary>
internal sealed class ContinuousPair : RowwisePair
{
    private readonly ContinuousMargin first,
        second;
    private readonly double squares,
        products;

    public ContinuousPair(ContinuousMargin first, ContinuousMargin second, bool withInfluences)
    {
        (this.first, this.second) = (first, second);
        (double[] x, double[] y) = Moments.CompletePairs(first.Z, second.Z);
        (N, squares, products) = (x.Length, Crossproducts.Dot(x, x) + Crossproducts.Dot(y, y), Crossproducts.Dot(x, y));
        if (!first.IsConstant && !second.IsConstant && !Moments.IsConstant(x) && !Moments.IsConstant(y))
        {
            Finish(Maximise(2 * products / squares), withInfluences);
        }
    }

    internal override (double Slope, double Curvature, bool HasRemote) Derivatives(double rho)
    {
        double variance = 1 - (rho * rho),
            cubic = (N * rho * variance) + ((1 + (rho * rho)) * products) - (rho * squares);
        double cubicSlope = (N * (1 - (3 * rho * rho))) + (2 * rho * products) - squares;
        return (
            cubic / (variance * variance),
            (cubicSlope + (4 * rho * cubic / variance)) / (variance * variance),
            false
        );
    }

    protected override double Linearise(double rho)
    {
        double variance = 1 - (rho * rho),
            information = 0,
            onFirstMean = 0,
            onFirstVariance = 0,
            onSecondMean = 0,
            onSecondVariance = 0;
        double[] scores = new double[first.Z.Length];
        for (int row = 0; row < scores.Length; row++)
        {
            double x = first.Z[row],
                y = second.Z[row],
                firstScore = (x - (rho * y)) / variance,
                secondScore = (y - (rho * x)) / variance;
            if (!double.IsNaN(x + y))
            {
                double score = scores[row] = (rho / variance) + (firstScore * secondScore);
                information += score * score;
                onFirstMean += score * firstScore;
                onSecondMean += score * secondScore;
                onFirstVariance += score * ((x * firstScore) - 1) / 2;
                onSecondVariance += score * ((y * secondScore) - 1) / 2;
            }
        }

        double Influence(double score, int row)
        {
            double throughFirst = first.Influence(row, onFirstMean, onFirstVariance),
                throughSecond = second.Influence(row, onSecondMean, onSecondVariance);
            return (score - throughFirst - throughSecond) / information;
        }

        RowInfluences = [.. scores.Select(Influence)];
        return Crossproducts.Dot(RowInfluences, RowInfluences);
    }
}
