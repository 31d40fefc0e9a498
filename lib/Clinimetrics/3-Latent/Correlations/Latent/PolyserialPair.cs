using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// A continuous item and an ordinal one: given z, the normal variable behind the second has mean ρz and variance 1 −
/// ρ².
/// </summary>
internal sealed class PolyserialPair : RowwisePair
{
    private readonly ContinuousMargin continuous;
    private readonly OrdinalMargin ordinal;
    private readonly int[] rows;

    public PolyserialPair(ContinuousMargin continuous, OrdinalMargin ordinal, bool withInfluences)
    {
        (this.continuous, this.ordinal) = (continuous, ordinal);
        bool HasBoth(int row) => ordinal.Codes[row] < ordinal.Count && !double.IsNaN(continuous.Z[row]);
        rows = continuous.IsConstant ? [] : [.. Enumerable.Range(0, ordinal.Codes.Length).Where(HasBoth)];
        N = rows.Length;
        bool bothVary =
            rows.Any(i => ordinal.Codes[i] != ordinal.Codes[rows[0]])
            && rows.Any(i => continuous.Z[i] != continuous.Z[rows[0]]);
        if (bothVary)
        {
            double scoreProducts = rows.Sum(i => continuous.Z[i] * ordinal.Scores[ordinal.Codes[i]]);
            Finish(Maximise(scoreProducts / N / ordinal.ScoreVariance), withInfluences);
        }
    }

    internal override (double Slope, double Curvature, bool HasRemote) Derivatives(double rho)
    {
        double slope = 0,
            curvature = 0;
        bool hasRemote = false;
        foreach (int row in rows)
        {
            (Edge lower, Edge upper, bool isRemote) = At(row, rho);
            hasRemote |= isRemote;
            if (isRemote && IsFloored)
            {
                continue;
            }

            double score = upper.Slope - lower.Slope;
            slope += score;
            curvature += upper.Curvature - lower.Curvature - (score * score);
        }

        return (slope, curvature, hasRemote);
    }

    protected override double Linearise(double rho)
    {
        double spread = Math.Sqrt(1 - (rho * rho)),
            information = RemoteRows = 0,
            onMean = 0,
            onVariance = 0;
        double[] scores = new double[continuous.Z.Length],
            onThresholds = new double[ordinal.Thresholds.Length];
        foreach (int row in rows)
        {
            (Edge lower, Edge upper, bool isRemote) = At(row, rho);
            double z = continuous.Z[row],
                score = scores[row] = upper.Slope - lower.Slope;
            double meanScore = z + (rho * (upper.Density - lower.Density) / spread);
            RemoteRows += isRemote ? 1 : 0;
            information += score * score;
            onMean += score * meanScore;
            onVariance += score * ((z * meanScore) - 1) / 2;
            int category = ordinal.Codes[row];
            if (category < onThresholds.Length)
            {
                onThresholds[category] += score * upper.Density / spread;
            }

            if (category > 0)
            {
                onThresholds[category - 1] -= score * lower.Density / spread;
            }
        }

        double[] byCategory = ordinal.Influence(onThresholds);
        double Influence(double score, int row) =>
            (score - byCategory[ordinal.Codes[row]] - continuous.Influence(row, onMean, onVariance)) / information;
        RowInfluences = [.. scores.Select(Influence)];
        return Crossproducts.Dot(RowInfluences, RowInfluences);
    }

    private (Edge Lower, Edge Upper, bool IsRemote) At(int row, double rho)
    {
        double z = continuous.Z[row],
            spread = Math.Sqrt(1 - (rho * rho));
        double lower = ordinal.Lower(ordinal.Codes[row]),
            upper = ordinal.Upper(ordinal.Codes[row]);
        double from = (lower - (rho * z)) / spread,
            to = (upper - (rho * z)) / spread;
        double probability = BivariateNormalGrid.Between(from, to);
        bool isRemote = probability <= Remote;
        double Density(double distance) =>
            isRemote && !IsFloored
                ? Math.Exp(RemoteNormal.LogPdf(distance) - RemoteNormal.LogBetween(from, to))
                : BivariateNormalGrid.Pdf(distance) / Math.Max(Remote, probability);
        Edge EdgeAt(double threshold, double distance) =>
            double.IsInfinity(threshold) ? default : Edge.Of(threshold, distance, Density(distance), z, rho);
        return (EdgeAt(lower, from), EdgeAt(upper, to), isRemote);
    }

    /// <summary>
    /// A threshold as seen from z: the density there, and the first two derivatives in ρ of the probability below it.
    /// Each is over the probability of the row's answer.
    /// </summary>
    private readonly record struct Edge(double Density, double Slope, double Curvature)
    {
        public static Edge Of(double threshold, double distance, double density, double z, double rho)
        {
            double variance = 1 - (rho * rho),
                spread = Math.Sqrt(variance);
            double speed = ((rho * threshold) - z) / (variance * spread),
                acceleration = ((threshold / spread) + (3 * rho * speed)) / variance;
            return new(density, density * speed, density * (acceleration - (distance * speed * speed)));
        }
    }
}
