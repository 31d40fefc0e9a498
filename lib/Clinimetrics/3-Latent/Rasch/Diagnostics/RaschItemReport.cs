using System.Runtime.CompilerServices;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The items' part of a Rasch result.</summary>
internal sealed class RaschItemReport
{
    private const int MostClasses = 8,
        PersonsInAClass = 25;

    private readonly Calibration calibration;
    private readonly RaschSample sample;
    private readonly RaschResiduals residuals;
    private readonly Func<(int, double)[], double> standardError;

    /// <summary>By column: sums of answers x and measures y over everyone who has a measure.</summary>
    private readonly (double N, double X, double XX, double Y, double YY, double XY)[] products;

    /// <summary>By item and class of measures.</summary>
    private readonly (int N, double Measure, double Observed, double Expected)[,] classes;

    public RaschItemReport(
        Calibration calibration,
        RaschResiduals residuals,
        Func<(int, double)[], double> standardError
    )
    {
        (this.calibration, sample, this.residuals, this.standardError) = (
            calibration,
            calibration.Sample,
            residuals,
            standardError
        );
        (products, classes) = (
            new (double, double, double, double, double, double)[sample.Answers.Items.Count],
            new (int, double, double, double)[sample.ItemCount, MostClasses]
        );
        double[] cells = new double[sample.Counts.Length];
        int total = sample.Screening.KeepsRow.Count(kept => kept),
            classCount = Math.Clamp(total / PersonsInAClass, 3, MostClasses),
            passed = 0;

        // Persons with the same measure stay in one class, so the order of the rows does not matter.
        foreach (
            var tied in sample
                .Classes.GroupBy(scored => Math.Round(residuals.Measures[scored.Index].Measure, 6))
                .OrderBy(tied => tied.Key)
        )
        {
            int count = tied.Where(scored => scored.Calibrates).Sum(scored => scored.Rows.Count);
            int place = (int)Math.Min(classCount - 1, (passed + (count / 2.0)) * classCount / Math.Max(1, total));
            passed += count;
            foreach (ScoreClass scored in tied)
            {
                Add(scored, place, cells);
            }
        }
    }

    public RaschItem[] All() =>
        [
            .. sample.Answers.Items.Select(
                (declared, column) =>
                {
                    int item = Array.IndexOf(sample.Columns, column);
                    (double n, double x, double xx, double y, double yy, double xy) = products[column];
                    double spreadX = xx - (x * x / n),
                        spreadY = yy - (y * y / n);
                    RaschItem basics = new(
                        declared.Name,
                        declared.Label,
                        sample.Screening.AllCounts[column].Sum(),
                        item < 0,
                        sample.Anchors[column] is not null && item >= 0
                    )
                    {
                        PointMeasure =
                            spreadX > 1e-9 && spreadY > 1e-9
                                ? Math.Clamp((xy - (x * y / n)) / Math.Sqrt(spreadX * spreadY), -1, 1)
                                : null,
                    };
                    return item < 0 ? Extreme(basics, column) : Estimated(basics, item);
                }
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ScoreClass scored, int place, double[] cells)
    {
        double measure = residuals.Measures[scored.Index].Measure;
        double[] sums = new double[products.Length];
        foreach (int row in scored.Rows)
        {
            ReadOnlySpan<short> places = sample.Answers.Row(row);
            for (int j = 0; j < places.Length; j++)
            {
                if (places[j] is >= 0 and var x)
                {
                    ref var own = ref products[j];
                    own = (
                        own.N + 1,
                        own.X + x,
                        own.XX + (x * x),
                        own.Y + measure,
                        own.YY + (measure * measure),
                        own.XY + (x * measure)
                    );
                    sums[j] += sample.Answers.Categories[j][x];
                }
            }
        }

        foreach (int i in scored.Calibrates ? scored.Pattern.Items : [])
        {
            double expected = calibration.Expected(i, measure, cells);
            int n = scored.Rows.Count;
            ref var own = ref classes[i, place];
            own = (
                own.N + n,
                own.Measure + (n * measure),
                own.Observed + sums[sample.Columns[i]],
                own.Expected + (n * expected)
            );
        }
    }

    private RaschItem Estimated(RaschItem basics, int item)
    {
        FitSums fit = residuals.Items[item];
        int first = sample.FirstCell[item],
            steps = sample.Steps[item];
        double? Estimate(double se) => se > 1e-12 ? se.Defined() : null;
        double? se =
            calibration.Options.Estimator == RaschEstimator.Jml
                ? Estimate(1 / Math.Sqrt(fit.Information))
                : Estimate(standardError([(first + steps, 1.0 / steps)]));
        double?[] thresholds =
        [
            .. Enumerable.Range(1, steps).Select(k => calibration.Curves.Threshold(item, k).Defined()),
        ];
        return basics with
        {
            Measure = calibration.Curves.Measure(item),
            Se = se,
            RealSe = se * Math.Sqrt(fit.Infit > 1 ? fit.Infit : 1),
            Categories = sample.Answers.Categories[sample.Columns[item]][
                sample.Lowest(item)..(sample.Lowest(item) + steps + 1)
            ],
            Thresholds = thresholds,
            ThresholdSes =
            [
                .. thresholds.Select(
                    (threshold, k) =>
                        threshold is null ? null : Estimate(standardError([(first + k + 1, 1), (first + k, -1)]))
                ),
            ],
            Infit = fit.Infit.Defined(),
            InfitZ = fit.InfitZ.Defined(),
            Outfit = fit.Outfit.Defined(),
            OutfitZ = fit.OutfitZ.Defined(),
            Displacement = basics.IsAnchored ? (-fit.Residual / fit.Information).Defined() : null,
            ClassMeans =
            [
                .. Enumerable
                    .Range(0, MostClasses)
                    .Select(place => classes[item, place])
                    .Where(sums => sums.N > 0)
                    .Select(sums => new RaschClassMean(
                        sums.N,
                        sums.Measure / sums.N,
                        sums.Observed / sums.N,
                        sums.Expected / sums.N
                    )),
            ],
        };
    }

    /// <summary>
    /// JML measures an item that everyone answered at one end, with its score moved inward, provided that its
    /// thresholds are known.
    /// </summary>
    private RaschItem Extreme(RaschItem basics, int column)
    {
        ThresholdSet set = Array.Find(sample.AllSets, set => set.Columns.Contains(column))!;
        int peer = Array.FindIndex(sample.Columns, set.Columns.Contains),
            lowest = peer < 0 ? 0 : sample.Lowest(peer),
            steps = peer < 0 ? 1 : sample.Steps[peer];
        if (
            calibration.Options.Estimator != RaschEstimator.Jml
            || sample.Screening.Counts[column].Sum() == 0
            || (peer < 0 && sample.Answers.Categories[column].Length != 2)
        )
        {
            return basics;
        }

        ItemCurves curve =
            peer < 0
                ? ItemCurves.FromThresholds([
                    [0],
                ])
                : calibration.Curves;
        int shape = Math.Max(0, peer);
        (double Measure, int N)[] persons =
        [
            .. sample
                .Classes.Where(scored => scored.Calibrates)
                .Select(scored =>
                    (
                        residuals.Measures[scored.Index].Measure,
                        scored.Rows.Count(row => sample.Answers.Row(row)[column] >= 0)
                    )
                ),
        ];
        double inward = calibration.Options.ExtremeScore,
            most = steps * persons.Sum(person => person.N);
        double score = Math.Clamp(
            sample.Screening.Counts[column].Select((count, place) => (double)count * (place - lowest)).Sum(),
            inward,
            most - inward
        );
        double[] cells = new double[curve.Sums.Length];
        (double Value, double Slope) Excess(double measure) =>
            persons.Aggregate((Value: -score, Slope: 0.0), (sum, person) =>
            {
                AnswerMoments moments = curve.Moments(shape, person.Measure - measure + curve.Measure(shape), cells);
                return (sum.Value + (person.N * moments.Mean), sum.Slope + (person.N * moments.Variance));
            });
        double found = ItemCurves.Root(Excess, 0);
        double? se = (1 / Math.Sqrt(Excess(found).Slope)).Defined();
        return basics with { Measure = found, Se = se, RealSe = se };
    }
}
