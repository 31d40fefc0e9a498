namespace Clinimetrics.Reporting;

internal sealed class PairCorrelationLayout : Layout<PairCorrelation>
{
    protected override Presentation Of(PairCorrelation result) => new(
        Phrase.Of($"Correlation ({CorrelationViews.Name(result.Method)})", $"Correlación ({CorrelationViews.Name(result.Method)})"),
        [CorrelationViews.Pairs([result], result.Confidence)]);
}

internal sealed class CorrelationMatrixLayout : Layout<CorrelationMatrix>
{
    protected override Presentation Of(CorrelationMatrix result)
    {
        CorrelationOptions options = result.Options;
        List<Table> tables =
            [Table.OfMatrix(T("Correlation matrix", "Matriz de correlaciones"), result.Matrix), CorrelationViews.Pairs(result.Pairs, options.Confidence)];
        if (result.Thresholds.Count > 0)
        {
            tables.Add(CorrelationViews.Thresholds(result.Thresholds));
        }

        if (result.AsymptoticCovariance is { } covariance)
        {
            tables.Add(Table.OfMatrix(T("Asymptotic covariance", "Covarianza asintótica"), covariance, 6));
        }

        Phrase interval = options.Method != CorrelationMethod.Spearman ? "" : options.SpearmanInterval switch
        {
            SpearmanInterval.Fieller => T("; Fieller's intervals", "; intervalos de Fieller"),
            SpearmanInterval.BonettWright => T("; Bonett–Wright intervals", "; intervalos de Bonett–Wright"),
            _ => T("; Fisher's intervals", "; intervalos de Fisher"),
        };
        return new(Phrase.Of($"Correlations ({CorrelationViews.Name(options.Method)})", $"Correlaciones ({CorrelationViews.Name(options.Method)})"), tables)
        {
            Basis = Phrase.Of($"n = {result.N}; {CorrelationViews.Name(options.Deletion)}{interval}."),
            Plots = [CorrelationViews.HeatMap(T("Correlation heat map", "Mapa de calor de las correlaciones"), result.Matrix, 1)],
        };
    }
}
