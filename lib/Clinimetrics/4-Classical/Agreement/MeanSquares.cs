using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The two-way analysis of variance of <paramref name="N"/> people by <paramref name="K"/> raters, without gaps.
/// </summary>
internal sealed record MeanSquares(int N, int K, double People, double Raters, double Error)
{
    /// <summary>Raters and error together, as the one-way model sees them.</summary>
    public double Within => (Raters + ((N - 1) * Error)) / N;

    public static MeanSquares Of(Responses complete)
    {
        int n = complete.RowCount,
            k = complete.ItemCount;
        if (n < 2)
        {
            return new(n, k, double.NaN, double.NaN, double.NaN);
        }

        double[] personMeans = Array.ConvertAll(complete.Sums(), sum => sum / k),
            personEffects = Moments.Centered(personMeans);
        double[] raterMeans = [.. complete.Items.Select((_, j) => Moments.Mean(complete.Values(j)))];
        double residual = 0;
        for (int j = 0; j < k; j++)
        {
            residual += Moments
                .Centered(complete.Values(j))
                .Zip(personEffects, (deviation, effect) => Math.Pow(deviation - effect, 2))
                .Sum();
        }

        double people = k * Moments.Variance(personMeans),
            raters = n * Moments.Variance(raterMeans),
            error = residual / ((n - 1.0) * (k - 1));
        double noise = 1e-20 * (people + raters + error);
        return new(n, k, people > noise ? people : 0, raters > noise ? raters : 0, error > noise ? error : 0);
    }
}
