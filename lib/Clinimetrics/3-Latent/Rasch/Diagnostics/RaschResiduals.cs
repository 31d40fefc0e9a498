using System.Runtime.CompilerServices;

namespace Clinimetrics;

/// <summary>One pass over the answers that sets them against the model. Only the persons who calibrate count.</summary>
internal sealed class RaschResiduals
{
    private readonly RaschSample sample;
    private readonly ItemCurves curves;

    public RaschResiduals(Calibration calibration, bool withCorrelations = true)
    {
        (sample, curves) = (calibration.Sample, calibration.Curves);
        double[] cells = new double[sample.Counts.Length];
        Measures = [.. sample.Classes.Select(scored => calibration.Measure(scored.Pattern.Items, scored.Score, cells))];
        (Items, Persons, Cells) = (
            new FitSums[sample.ItemCount],
            new FitSums[sample.Answers.RowCount],
            new CellSums[cells.Length]
        );
        Correlations = withCorrelations ? new(sample) : null;
        foreach (ScoreClass scored in sample.Classes.Where(scored => scored.Calibrates))
        {
            Add(scored, cells);
        }
    }

    /// <summary>By score class.</summary>
    public (double Measure, double Se)[] Measures { get; }

    public FitSums[] Items { get; }

    /// <summary>By row.</summary>
    public FitSums[] Persons { get; }

    public CellSums[] Cells { get; }

    public ResidualCorrelations? Correlations { get; }

    /// <summary>The persons' measures and errors, each with its infit.</summary>
    public IEnumerable<(double Measure, double Se, double Infit)> PersonEstimates(bool withExtremes) =>
        sample
            .Classes.Where(scored => withExtremes || !scored.IsExtreme)
            .SelectMany(scored =>
                scored.Rows.Select(row =>
                    (Measures[scored.Index].Measure, Measures[scored.Index].Se, Persons[row].Infit)
                )
            );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ScoreClass scored, double[] p)
    {
        double measure = Measures[scored.Index].Measure;
        int[] items = scored.Pattern.Items,
            first = sample.FirstCell,
            counts = new int[p.Length];
        double[] means = new double[sample.ItemCount],
            precisions = new double[sample.ItemCount],
            raw = new double[sample.ItemCount],
            standardised = new double[sample.ItemCount];
        FitSums expected = default;
        foreach (int i in items)
        {
            AnswerMoments moments = curves.Moments(i, measure, p);
            (means[i], precisions[i]) = (moments.Mean, 1 / Math.Sqrt(Math.Max(moments.Variance, 1e-100)));
            Items[i].Expect(moments, scored.Rows.Count);
            expected.Expect(moments, 1);
        }

        foreach (int row in scored.Rows)
        {
            ReadOnlySpan<short> places = sample.Answers.Row(row);
            FitSums person = expected;
            foreach (int i in items)
            {
                int score = sample.Score(places, i);
                counts[first[i] + score]++;
                raw[i] = score - means[i];
                standardised[i] = raw[i] * precisions[i];
                person.Observe(raw[i], standardised[i]);
                Items[i].Observe(raw[i], standardised[i]);
            }

            Persons[row] = person;
            Correlations?.Add(raw, standardised, items);
        }

        foreach (int i in items)
        {
            AddCells(scored, i, means[i], precisions[i], counts, p);
        }
    }

    /// <summary>Adds a class's answers to one item, as counted and as expected, to that item's categories.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCells(ScoreClass scored, int item, double mean, double precision, int[] counts, double[] p)
    {
        double distance = Measures[scored.Index].Measure - curves.Measure(item);
        for (int first = sample.FirstCell[item], cell = first; cell < sample.FirstCell[item + 1]; cell++)
        {
            double square = (cell - first - mean) * (cell - first - mean),
                observed = counts[cell] * square,
                expected = scored.Rows.Count * p[cell] * square;
            Cells[cell] += new CellSums(
                counts[cell],
                counts[cell] * distance,
                observed,
                expected,
                observed * precision * precision,
                expected * precision * precision
            );
        }
    }
}

/// <summary>
/// Sums over the answers in one category: of person minus item measure, and of squared residuals, raw and standardised,
/// beside what the model expects.
/// </summary>
internal readonly record struct CellSums(
    int Count,
    double Distance,
    double Squares,
    double ExpectedSquares,
    double Standardised,
    double ExpectedStandardised
)
{
    public static CellSums operator +(CellSums a, CellSums b) =>
        new(
            a.Count + b.Count,
            a.Distance + b.Distance,
            a.Squares + b.Squares,
            a.ExpectedSquares + b.ExpectedSquares,
            a.Standardised + b.Standardised,
            a.ExpectedStandardised + b.ExpectedStandardised
        );
}
