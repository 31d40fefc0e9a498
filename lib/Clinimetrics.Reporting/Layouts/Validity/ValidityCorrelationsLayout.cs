namespace Clinimetrics.Reporting;

internal sealed class ValidityCorrelationsLayout : Layout<ValidityCorrelations>
{
    private const int MostScoresWithIntervals = 4;

    private static readonly Phrase Measure = Tr("Comparison measure");

    protected override Presentation Of(ValidityCorrelations result)
    {
        int fewest = result.Pairs.Min(pair => pair.N),
            most = result.Pairs.Max(pair => pair.N);
        Phrase n = fewest == most ? $"{most}" : Cell.Span(fewest, most, 0).Text;
        Table[] patients = fewest == most ? [] : [Grid(result, Tr("Patients"), pair => pair.N)];
        return new(Tr("Convergent and discriminant validity"), [Correlations(result), .. patients])
        {
            Basis = Tr($"{result.Method}'s correlation on the rows that have both values; n = {n}."),
            Plots = [Map(result)],
        };
    }

    private static Table Correlations(ValidityCorrelations result) =>
        result.Scores.Count <= MostScoresWithIntervals
            ? Grid(result, GroupViews.WithCi(Tr("Correlations"), 0.95), pair => Cell.Interval(pair.ToInterval()))
            : Grid(result, Tr("Correlations"), pair => Cell.Number(pair.Estimate));

    private static Table Grid(ValidityCorrelations result, Phrase title, Func<PairCorrelation, Cell> cell)
    {
        Cell[] Row(string measure) => [measure, .. result.Scores.Select(score => cell(result[score, measure]))];
        return new(title, [Measure, .. result.Scores], result.Measures.Select(Row));
    }

    private static Plot Map(ValidityCorrelations result)
    {
        double[] Row(string measure) =>
            [.. result.Scores.Select(score => result[score, measure].Estimate ?? double.NaN)];
        return new(
            Tr("Map of the correlations"),
            Axis.Of(GroupViews.Score, result.Scores),
            Axis.TopDown(Measure, result.Measures),
            [new Heatmap([.. result.Measures.Select(Row)], new(-1, 1))]
        )
        {
            Height = CorrelationViews.HeightFor(result.Measures.Count),
        };
    }
}
