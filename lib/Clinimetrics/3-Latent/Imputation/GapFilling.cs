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
        int[] answered = responses.AnswerCounts();
        double needed = Math.Max(1, (options.LeastAnswered * responses.ItemCount) - 1e-9);
        return guess is null
            ? null
            :
            [
                .. responses.Items.Select(
                    (item, j) =>
                        responses
                            .Values(j)
                            .Select(
                                (value, row) =>
                                    !double.IsNaN(value) || answered[row] < needed ? value
                                    : options.Round ? Nearest(item, guess(row, j))
                                    : guess(row, j)
                            )
                            .ToArray()
                ),
            ];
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
        return (row, column) =>
            ranges[column].Lowest
            + (
                ranges[column].Span
                * Enumerable
                    .Range(0, ranges.Length)
                    .Where(j => !double.IsNaN(responses[j][row]))
                    .Average(j => ranges[j].Span > 0 ? (responses[j][row] - ranges[j].Lowest) / ranges[j].Span : 0)
            );
    }

    private static Func<int, int, double> ItemMean(Responses responses)
    {
        double[] means =
        [
            .. Enumerable
                .Range(0, responses.ItemCount)
                .Select(j =>
                    Moments.Present(responses[j]) is { Length: > 0 } present ? Moments.Mean(present) : double.NaN
                ),
        ];
        return (_, column) => means[column];
    }

    private static Func<int, int, double>? RaschExpectation(Responses responses, RaschModel model)
    {
        if (
            Calibration.IfEstimable(CodedAnswers.Of(responses), model, new() { Estimator = RaschEstimator.Cml })
            is not { } fit
        )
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
