using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The six intraclass correlations and their F intervals.</summary>
internal static class Intraclass
{
    public static IntraclassCorrelations Of(MeanSquares squares, double confidence)
    {
        double upperTail = (1 + confidence) / 2,
            k = squares.K;
        IntervalEstimate oneWay = Against(squares.Within, squares.N * (k - 1), squares, upperTail);
        IntervalEstimate consistency = Against(squares.Error, (squares.N - 1) * (k - 1), squares, upperTail);
        IntervalEstimate agreement = Absolute(squares, upperTail);
        return new(oneWay, agreement, consistency, Average(oneWay, k), Average(agreement, k), Average(consistency, k));
    }

    public static double OneWay(MeanSquares squares) => Share(squares.People, squares.Within, squares.K);

    public static double Consistency(MeanSquares squares) => Share(squares.People, squares.Error, squares.K);

    public static double Agreement(MeanSquares s) =>
        (s.People - s.Error) / (s.People + ((s.K - 1) * s.Error) + (s.K * (s.Raters - s.Error) / s.N));

    private static double Share(double people, double noise, int k) => (people - noise) / (people + ((k - 1) * noise));

    /// <summary>For each limit, the people's mean square is moved by an F quantile.</summary>
    private static IntervalEstimate Against(double noise, double df, MeanSquares squares, double p)
    {
        double Icc(double people) => Share(people, noise, squares.K);
        return IntervalEstimate.Of(
            Icc(squares.People),
            Icc(squares.People / Tails.FQuantile(p, squares.N - 1, df)),
            Icc(squares.People * Tails.FQuantile(p, df, squares.N - 1))
        );
    }

    /// <summary>The raters' variance counts as error, so the degrees of freedom are Satterthwaite's.</summary>
    private static IntervalEstimate Absolute(MeanSquares squares, double p)
    {
        (double n, double k, double raters, double error) = (squares.N, squares.K, squares.Raters, squares.Error);
        double Icc(double people) => Agreement(squares with { People = people });
        double icc = Icc(squares.People);
        if (raters + error == 0)
        {
            return IntervalEstimate.Of(icc, icc, icc);
        }

        double ofRaters = k * icc * raters,
            ofError = ((n * (1 - icc)) + (k * icc * (n - 1))) * error;
        double df =
            Math.Pow(ofRaters + ofError, 2)
            / ((ofRaters * ofRaters / (k - 1)) + (ofError * ofError / ((n - 1) * (k - 1))));
        return IntervalEstimate.Of(
            icc,
            Icc(squares.People / Tails.FQuantile(p, n - 1, df)),
            Icc(squares.People * Tails.FQuantile(p, df, n - 1))
        );
    }

    private static IntervalEstimate Average(IntervalEstimate single, double k) =>
        Reliability.SpearmanBrown(single.Estimate, k) is { } estimate
            ? new(estimate, Reliability.SpearmanBrown(single.Lower, k), Reliability.SpearmanBrown(single.Upper, k))
            : IntervalEstimate.Undefined;
}
