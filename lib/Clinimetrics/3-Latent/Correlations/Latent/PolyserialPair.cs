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

    internal override (double Slope, double Curvature, double Rarest) Derivatives(double rho, double floor = Floor)
    {
        double slope = 0,
            curvature = 0,
            rarest = 1;
        foreach (int row in rows)
        {
            (Edge lower, Edge upper, double probability) = At(row, rho);
            if (probability > floor)
            {
                double score = (upper.Slope - lower.Slope) / probability;
                slope += score;
                curvature += ((upper.Curvature - lower.Curvature) / probability) - (score * score);
                rarest = Math.Min(rarest, probability);
            }
        }

        return (slope, curvature, rarest);
    }

    internal override double LogLikelihood(double rho) => rows.Sum(row => Math.Log(At(row, rho).Probability));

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
            (Edge lower, Edge upper, double probability) = At(row, rho);
            double z = continuous.Z[row],
                score = scores[row] = (upper.Slope - lower.Slope) / probability;
            double meanScore = z + (rho * (upper.Density - lower.Density) / (spread * probability));
            RemoteRows += probability == Floor ? 1 : 0;
            information += score * score;
            onMean += score * meanScore;
            onVariance += score * ((z * meanScore) - 1) / 2;
            int category = ordinal.Codes[row];
            if (category < onThresholds.Length)
            {
                onThresholds[category] += score * upper.Density / (spread * probability);
            }

            if (category > 0)
            {
                onThresholds[category - 1] -= score * lower.Density / (spread * probability);
            }
        }

        double[] byCategory = ordinal.Influence(onThresholds);
        double Influence(double score, int row) =>
            (score - byCategory[ordinal.Codes[row]] - continuous.Influence(row, onMean, onVariance)) / information;
        RowInfluences = [.. scores.Select(Influence)];
        return Crossproducts.Dot(RowInfluences, RowInfluences);
    }

    private (Edge Lower, Edge Upper, double Probability) At(int row, double rho)
    {
        Edge lower = Edge.Of(ordinal.Lower(ordinal.Codes[row]), continuous.Z[row], rho),
            upper = Edge.Of(ordinal.Upper(ordinal.Codes[row]), continuous.Z[row], rho);
        return (lower, upper, Math.Max(Floor, BivariateNormalGrid.Between(lower.Distance, upper.Distance)));
    }

    /// <summary>A threshold as seen from z, with the first two derivatives in ρ of the probability below it.</summary>
    private readonly record struct Edge(double Distance, double Density, double Slope, double Curvature)
    {
        public static Edge Of(double threshold, double z, double rho)
        {
            if (double.IsInfinity(threshold))
            {
                return new(threshold, 0, 0, 0);
            }

            double variance = 1 - (rho * rho),
                spread = Math.Sqrt(variance),
                distance = (threshold - (rho * z)) / spread;
            double speed = ((rho * threshold) - z) / (variance * spread),
                acceleration = ((threshold / spread) + (3 * rho * speed)) / variance;
            double density = BivariateNormalGrid.Pdf(distance);
            return new(distance, density, density * speed, density * (acceleration - (distance * speed * speed)));
        }
    }
}
