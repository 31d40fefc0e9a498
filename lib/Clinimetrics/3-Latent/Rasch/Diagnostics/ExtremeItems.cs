using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// JML measures an item that everyone answered at one end, with its score moved inward, provided that its thresholds
/// are known.
/// </summary>
internal static class ExtremeItems
{
    /// <summary>Null when the item cannot be measured.</summary>
    public static (double Measure, double? Se)? Measure(Calibration calibration, RaschResiduals residuals, int column)
    {
        RaschSample sample = calibration.Sample;
        int[] counts = sample.Screening.Counts[column];
        if (
            calibration.Options.Estimator != RaschEstimator.Jml
            || counts.Sum() == 0
            || ShapeOf(calibration, column) is not { } shape
        )
        {
            return null;
        }

        Answerers[] persons = AnswerersOf(sample, residuals, column);
        double observed = counts.Select((count, place) => (double)count * (place - shape.Lowest)).Sum(),
            most = shape.Curves.Steps(shape.Item) * persons.Sum(answerers => answerers.N),
            inward = calibration.Options.ExtremeScore;
        return Solve(shape, persons, Math.Clamp(observed, inward, most - inward));
    }

    /// <summary>That of an estimated item with the same thresholds. A binary item has but one possible shape.</summary>
    private static Shape? ShapeOf(Calibration calibration, int column)
    {
        RaschSample sample = calibration.Sample;
        ThresholdSet set = Array.Find(sample.AllSets, set => set.Columns.Contains(column))!;
        if (Array.FindIndex(sample.Columns, set.Columns.Contains) is >= 0 and int peer)
        {
            return new(calibration.Curves, peer, sample.Lowest(peer));
        }

        double[] oneThreshold = [0];
        return sample.Answers.Categories[column].Length == 2
            ? new(ItemCurves.FromThresholds([oneThreshold]), 0, 0)
            : null;
    }

    private static Answerers[] AnswerersOf(RaschSample sample, RaschResiduals residuals, int column)
    {
        Answerers Among(ScoreClass scored) =>
            new(
                residuals.Measures[scored.Index].Measure,
                scored.Rows.Count(row => sample.Answers.Row(row)[column] >= 0)
            );
        return [.. sample.Classes.Where(scored => scored.Calibrates).Select(Among)];
    }

    /// <summary>The item measure at which these persons are expected to make this score.</summary>
    private static (double Measure, double? Se) Solve(Shape shape, Answerers[] persons, double score)
    {
        double[] cells = new double[shape.Curves.Sums.Length];
        double origin = shape.Curves.Measure(shape.Item);
        (double Value, double Slope) Excess(double measure)
        {
            (double value, double slope) = (-score, 0);
            foreach (Answerers answerers in persons)
            {
                AnswerMoments moments = shape.Curves.Moments(shape.Item, answerers.Measure - measure + origin, cells);
                value += answerers.N * moments.Mean;
                slope += answerers.N * moments.Variance;
            }

            return (value, slope);
        }

        double found = ItemCurves.Root(Excess, 0);
        return (found, (1 / Math.Sqrt(Excess(found).Slope)).Defined());
    }

    /// <summary>The curve that the item borrows, to be shifted along the scale.</summary>
    /// <param name="Lowest">The place among the item's categories of the curve's first.</param>
    private sealed record Shape(ItemCurves Curves, int Item, int Lowest);

    /// <summary>The persons of one score class who answered the item.</summary>
    private readonly record struct Answerers(double Measure, int N);
}
