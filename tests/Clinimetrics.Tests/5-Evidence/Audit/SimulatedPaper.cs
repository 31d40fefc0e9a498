using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Clinimetrics.Tests;

/// <summary>
/// The tables of a paper, computed from simulated data with MathNet alone, and rounded to a random precision.
/// </summary>
internal sealed class SimulatedPaper
{
    private readonly SeededRandom random;
    private readonly List<PublishedFigure> figures = [];
    private readonly List<Relation> relations = [];

    public SimulatedPaper(int seed)
    {
        random = new(seed);
        var before = Enumerable.Range(0, 40 + random.Below(200)).Select(_ => Score(random.Normal(50, 20))).ToArray();
        var gain = random.Normal(0, 4);
        var after = before.Select(score => Score(score + random.Normal(gain, 12))).ToArray();
        var cut = 10 + random.Below(before.Length - 20);
        Describe(before, before[..cut], before[cut..]);
        Groups(before[..cut], before[cut..]);
        Retest(before, after);
        Models(before.Length);
    }

    public PublishedFigures Published => new("simulated", figures, relations);

    private static double Score(double latent) => Math.Clamp(Math.Round(latent * 0.6), 0, 60) * 5 / 3;

    private static double TwoSided(double t, double df) => 2 * StudentT.CDF(0, 1, df, -Math.Abs(t));

    private string Print(double value, int leastDecimals = 1)
    {
        figures.Add(
            new(
                $"f{figures.Count}",
                value.ToString($"F{leastDecimals + random.Below(2)}", CultureInfo.InvariantCulture)
            )
        );
        return figures[^1].Id;
    }

    private string Count(int count)
    {
        figures.Add(new($"f{figures.Count}", count.ToString(CultureInfo.InvariantCulture), FigureKind.Count));
        return figures[^1].Id;
    }

    private void Relate(string rule, params (string, object)[] inputs) => relations.Add(Relation.Of(rule, inputs));

    private void Describe(double[] all, double[] a, double[] b)
    {
        var (n, se) = (all.Length, all.StandardDeviation() / Math.Sqrt(all.Length));
        var margin = StudentT.InvCDF(0, 1, n - 1, 0.975) * se;
        Relate("percent", ("count", Count(a.Length)), ("total", n), ("percent", Print(100.0 * a.Length / n, 0)));
        Relate("percent", ("total", n), ("percent", Print(100.0 * b.Length / n, 0)));
        Relate("sum", ("parts", new[] { Print(a.Mean()), Print(b.Mean()) }), ("total", Print(a.Mean() + b.Mean())));
        Relate("flow", ("start", n), ("removed", new[] { a.Length }), ("end", Count(b.Length)));
        Relate(
            "ratio",
            ("numerator", Print(a.Mean())),
            ("denominator", Print(b.Mean())),
            ("ratio", Print(a.Mean() / b.Mean(), 2))
        );
        Relate("same", ("figures", new[] { Print(all.Mean()), Print(all.Mean(), 0) }));
        Relate("range", ("min", 0), ("max", 100), ("values", new[] { Print(all.Min()), Print(all.Max()) }));
        Relate("grid", ("step", 5), ("per", 3), ("median", true), ("values", Print(all.Median())));
        Relate("grid", ("step", 5), ("per", 3), ("n", n), ("values", Print(all.Mean(), 2)));
        Relate(
            "order",
            (
                "ascending",
                new[] { Print(all.LowerQuartile(), 0), Print(all.Median(), 0), Print(all.UpperQuartile(), 0) }
            )
        );
        Relate(
            "largest-sd",
            ("mean", Print(all.Mean())),
            ("min", 0),
            ("max", 100),
            ("n", n),
            ("sd", Print(all.StandardDeviation()))
        );
        Relate(
            "weighted-mean",
            ("ns", new[] { a.Length, b.Length }),
            ("means", new[] { Print(a.Mean()), Print(b.Mean()) }),
            ("mean", Print(all.Mean())),
            ("sds", new[] { Print(a.StandardDeviation()), Print(b.StandardDeviation()) }),
            ("sd", Print(all.StandardDeviation()))
        );
        Relate("standard-error", ("sd", Print(all.StandardDeviation())), ("n", n), ("se", Print(se)));
        Relate(
            "confidence-interval",
            ("estimate", Print(all.Mean())),
            ("se", Print(se, 2)),
            ("n", n),
            ("lower", Print(all.Mean() - margin)),
            ("upper", Print(all.Mean() + margin))
        );
    }

    private void Groups(double[] a, double[] b)
    {
        int n = a.Length + b.Length;
        double pooled = Math.Sqrt((((a.Length - 1) * a.Variance()) + ((b.Length - 1) * b.Variance())) / (n - 2)),
            va = a.Variance() / a.Length,
            vb = b.Variance() / b.Length;
        double student = (a.Mean() - b.Mean()) / pooled / Math.Sqrt((1.0 / a.Length) + (1.0 / b.Length)),
            welch = (a.Mean() - b.Mean()) / Math.Sqrt(va + vb);
        double welchDf = Math.Pow(va + vb, 2) / ((va * va / (a.Length - 1)) + (vb * vb / (b.Length - 1)));
        (string, object)[] summaries =
        [
            ("means", new[] { Print(a.Mean()), Print(b.Mean()) }),
            ("sds", new[] { Print(a.StandardDeviation()), Print(b.StandardDeviation()) }),
            ("ns", new[] { a.Length, b.Length }),
        ];
        Relate("effect-size", [.. summaries, ("effectSize", Print((a.Mean() - b.Mean()) / pooled, 2))]);
        Relate("two-sample-t", [.. summaries, ("t", Print(student, 2)), ("p", Print(TwoSided(student, n - 2), 3))]);
        Relate("two-sample-t", [.. summaries, ("t", Print(welch, 2)), ("p", Print(TwoSided(welch, welchDf), 3))]);
        Relate(
            "p-value",
            ("distribution", "t"),
            ("statistic", Print(student, 2)),
            ("df", n - 2),
            ("p", Print(TwoSided(student, n - 2), 3))
        );

        var ranks = a.Concat(b).Ranks();
        var u = a.Sum(x =>
            b.Sum(y =>
                x > y ? 1
                : x == y ? 0.5
                : 0
            )
        );
        Relate(
            "rank-sums",
            ("ns", new[] { a.Length, b.Length }),
            ("sums", new[] { Print(ranks[..a.Length].Sum()), Print(ranks[a.Length..].Sum()) }),
            ("u", Print(u))
        );
        var z = (u - (a.Length * b.Length / 2.0)) / Math.Sqrt(a.Length * b.Length * (n + 1) / 12.0);
        Relate("largest-statistic", ("test", "rank-sum-z"), ("n", n), ("statistics", Print(z, 2)));

        int[] cells = [a.Count(x => x > 50), a.Count(x => x <= 50), b.Count(x => x > 50), b.Count(x => x <= 50)];
        var chiSquare =
            n
            * Math.Pow((cells[0] * cells[3]) - (cells[1] * cells[2]), 2)
            / a.Length
            / b.Length
            / (cells[0] + cells[2])
            / (cells[1] + cells[3]);
        Relate(
            "chi-square",
            ("counts", cells),
            ("columns", 2),
            ("statistic", Print(chiSquare, 2)),
            ("p", Print(1 - ChiSquared.CDF(1, chiSquare), 3))
        );
    }

    private void Retest(double[] first, double[] second)
    {
        double[] change = [.. second.Zip(first, (x, y) => x - y)],
            sums = [.. second.Zip(first, (x, y) => x + y)];
        double n = first.Length,
            bias = change.Mean(),
            sd = change.StandardDeviation(),
            t = bias / sd * Math.Sqrt(n);
        Relate(
            "paired-t",
            ("difference", Print(bias)),
            ("sd", Print(sd)),
            ("n", n),
            ("t", Print(t, 2)),
            ("p", Print(TwoSided(t, n - 1), 3))
        );
        Relate("effect-size", ("difference", Print(bias)), ("sd", Print(sd)), ("effectSize", Print(bias / sd, 2)));
        Relate(
            "limits-of-agreement",
            ("bias", Print(bias)),
            ("sd", Print(sd)),
            ("lower", Print(bias - (1.96 * sd))),
            ("upper", Print(bias + (1.96 * sd)))
        );
        Relate(
            "limits-of-agreement",
            ("bias", Print(bias)),
            ("coefficient", Print(1.96 * sd)),
            ("lower", Print(bias - (1.96 * sd))),
            ("upper", Print(bias + (1.96 * sd)))
        );

        double f = sums.Variance() / change.Variance(),
            icc = (f - 1) / (f + 1),
            critical = FisherSnedecor.InvCDF(n - 1, n - 1, 0.975);
        Relate(
            "icc-interval",
            ("icc", Print(icc, 2)),
            ("n", n),
            ("lower", Print((f - critical) / (f + critical), 2)),
            ("upper", Print(((f * critical) - 1) / ((f * critical) + 1), 2))
        );
        var sem = first.StandardDeviation() * Math.Sqrt(1 - icc);
        Relate(
            "sem",
            ("sd", Print(first.StandardDeviation())),
            ("reliability", Print(icc, 2)),
            ("sem", Print(sem)),
            ("sdc", Print(1.96 * Math.Sqrt(2) * sem))
        );
        Relate("separation", ("separation", Print(Math.Sqrt(icc / (1 - icc)), 2)), ("reliability", Print(icc, 2)));
    }

    private void Models(int n)
    {
        const int items = 6,
            df = 9,
            baselineDf = 15;
        double chiSquare = Enumerable.Range(0, df).Sum(_ => Math.Pow(random.Normal(0.8), 2)),
            baseline = chiSquare + 60 + (400 * random.Uniform());
        Relate(
            "rmsea",
            ("chiSquare", Print(chiSquare)),
            ("df", df),
            ("n", n),
            ("rmsea", Print(Math.Sqrt(Math.Max(0, chiSquare - df) / df / (n - random.Below(2))), 3))
        );
        Relate(
            "cfi-tli",
            ("df", df),
            ("items", items),
            ("cfi", Print(1 - (Math.Max(0, chiSquare - df) / (baseline - baselineDf)), 2)),
            ("tli", Print(((baseline / baselineDf) - (chiSquare / df)) / ((baseline / baselineDf) - 1), 2))
        );

        double[] trait = [.. Enumerable.Range(0, n).Select(_ => random.Normal())];
        var components = MathNet
            .Numerics.Statistics.Correlation.PearsonMatrix(
                Enumerable.Range(0, items).Select(_ => trait.Select(level => random.Normal(level)).ToArray()).ToArray()
            )
            .Evd(Symmetricity.Symmetric);
        var loadings = components.EigenVectors * components.D.PointwiseSqrt();
        var largest = components.D[items - 1, items - 1];
        Relate(
            "eigenvalue",
            ("loadings", loadings.Column(items - 1).Select(x => Print(x, 2)).ToArray()),
            ("eigenvalue", Print(largest, 2))
        );
        Relate(
            "variance-share",
            ("eigenvalues", Print(largest, 2)),
            ("items", items),
            ("percent", Print(100 * largest / items))
        );
        Relate(
            "communality",
            ("loadings", loadings.Row(0).Select(x => Print(x, 2)).ToArray()),
            ("communality", Print(1, 2))
        );
    }
}
