using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The arithmetic of the imputation rules.</summary>
internal static class GapFilling
{
    /// <summary>
    /// The columns with the gaps filled that the rule can fill. Null when the Rasch model has no estimates.
    /// </summary>
    public static double[][]? Fill(Responses responses, ImputationRule rule, ImputationOptions options)
    {
        Func<int, int, double>? guess = rule switch
        {
            ImputationRule.PersonMean => PersonMean(responses),
            ImputationRule.RaschExpectation => RaschExpectation(responses, options.Model),
            _ => ItemMean(responses),
        };
        if (guess is null)
        {
            return null;
        }

        int[] answered = responses.AnswerCounts();
        double needed = Math.Max(1, (options.LeastAnswered * responses.ItemCount) - 1e-9);
        double[] Filled(Item item, int column)
        {
            double Guess(int row) => options.Round ? Nearest(item, guess(row, column)) : guess(row, column);
            double Answer(double given, int row) => !double.IsNaN(given) || answered[row] < needed ? given : Guess(row);
            return [.. responses.Values(column).Select(Answer)];
        }

        return [.. responses.Items.Select(Filled)];
    }

    /// <summary>The nearest legal answer; the higher one when two are as near.</summary>
    public static double Nearest(Item item, double value) =>
        item.IsContinuous || double.IsNaN(value)
            ? value
            : item.Categories().Reverse().MinBy(category => Ranks.WithoutNoise(Math.Abs(category - value)));

    private static Func<int, int, double> PersonMean(Responses responses)
    {
        (double Lowest, double Span)[] ranges =
        [
            .. responses.Items.Select(item => (item.Range.Minimum, item.Range.Maximum - item.Range.Minimum)),
        ];
        double Share(int row, int j) =>
            ranges[j].Span > 0 ? (responses[j][row] - ranges[j].Lowest) / ranges[j].Span : 0;
        double MeanShare(int row) =>
            Enumerable.Range(0, ranges.Length).Where(j => !double.IsNaN(responses[j][row])).Average(j => Share(row, j));
        return (row, column) => ranges[column].Lowest + (ranges[column].Span * MeanShare(row));
    }

    private static Func<int, int, double> ItemMean(Responses responses)
    {
        double Mean(int j) =>
            Moments.Present(responses[j]) is { Length: > 0 } present ? Moments.Mean(present) : double.NaN;
        double[] means = [.. Enumerable.Range(0, responses.ItemCount).Select(Mean)];
        return (_, column) => means[column];
    }

    private static Func<int, int, double>? RaschExpectation(Responses responses, RaschModel model)
    {
        RaschOptions conditional = new() { Estimator = RaschEstimator.Cml };
        if (Calibration.IfEstimable(CodedAnswers.Of(responses), model, conditional) is not { } fit)
        {
            return null;
        }

        RaschSample sample = fit.Sample;
        double[] cells = new double[sample.Counts.Length];
        Dictionary<int, double> measures = [];
        foreach (ScoreClass scored in sample.Classes.Where(scored => scored.Pattern.Items.Length < sample.ItemCount))
        {
            double measure = fit.Measure(scored.Pattern.Items, scored.Score, cells).Measure;
            scored.Rows.ForEach(row => measures[row] = measure);
        }

        return (row, column) =>
            Array.IndexOf(sample.Columns, column) is >= 0 and int item && measures.TryGetValue(row, out double measure)
                ? fit.Expected(item, measure, cells)
                : double.NaN;
    }
}
