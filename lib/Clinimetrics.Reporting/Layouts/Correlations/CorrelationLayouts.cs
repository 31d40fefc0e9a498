namespace Clinimetrics.Reporting;

internal sealed class PairCorrelationLayout : Layout<PairCorrelation>
{
    protected override Presentation Of(PairCorrelation result) =>
        new(
            Tr($"Correlation ({CorrelationViews.Name(result.Method)})"),
            [CorrelationViews.Pairs([result], result.Confidence)]
        );
}

internal sealed class CorrelationMatrixLayout : Layout<CorrelationMatrix>
{
    protected override Presentation Of(CorrelationMatrix result)
    {
        CorrelationOptions options = result.Options;
        List<Table> tables =
        [
            Table.OfMatrix(Tr("Correlation matrix"), result.Matrix),
            CorrelationViews.Pairs(result.Pairs, options.Confidence),
        ];
        if (result.Thresholds.Count > 0)
        {
            tables.Add(CorrelationViews.Thresholds(result.Thresholds));
        }

        if (result.AsymptoticCovariance is { } covariance)
        {
            tables.Add(Table.OfMatrix(Tr("Asymptotic covariance"), covariance, 6));
        }

        Phrase interval = options.Method == CorrelationMethod.Spearman ? Intervals(options.SpearmanInterval) : "";
        return new(Tr($"Correlations ({CorrelationViews.Name(options.Method)})"), tables)
        {
            Basis = Phrase.Of($"n = {result.N}; {CorrelationViews.Name(options.Deletion)}{interval}."),
            Plots = [CorrelationViews.HeatMap(Tr("Correlation heat map"), result.Matrix, 1, result.Declared)],
        };
    }

    private static Phrase Intervals(SpearmanInterval kind) =>
        kind switch
        {
            SpearmanInterval.Fieller => Tr("; Fieller's intervals"),
            SpearmanInterval.BonettWright => Tr("; Bonett–Wright intervals"),
            _ => Tr("; Fisher's intervals"),
        };
}
