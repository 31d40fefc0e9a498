namespace Clinimetrics.Reporting;

internal sealed class ChangeLayout : Layout<ChangeResult>
{
    private const int MostRocPoints = 500;

    private static Phrase Change => T("Change, after minus before", "Cambio, después menos antes");

    public static IEnumerable<Plot> AnchorPlots(ChangeResult result)
    {
        if (result.Anchor is not { BestCut: { } best } anchor)
        {
            yield break;
        }

        RocPoint[] curve = [.. anchor.Roc.Where((point, i) => i % (1 + (anchor.Roc.Count / MostRocPoints)) == 0 || point == best)];
        yield return new(
            Phrase.Of($"ROC curve of {result.Called()}", $"Curva ROC de {result.Called()}"),
            new Axis(T("1 − specificity", "1 − especificidad")) { Range = new(0, 1) },
            new Axis(T("Sensitivity", "Sensibilidad")) { Range = new(0, 1) },
            [
                new Line([1, .. curve.Select(point => 1 - point.Specificity), 0],
                    [1, .. curve.Select(point => point.Sensitivity), 0]) { Name = Phrase.Of($"AUC {anchor.Auc.Estimate:0.00}") },
                new Line([0, 1], [0, 1]) { Dashed = true, Name = T("Chance", "Azar") },
                new Points([1 - best.Specificity], [best.Sensitivity]) { Name = Phrase.Of($"Best cut: {best.Cut:0.##}", $"Mejor corte: {best.Cut:0.##}") },
            ])
        { Height = 440 };
        yield return GroupViews.Forest(
            Phrase.Of($"Minimal important change of {result.Called()}", $"Cambio mínimo importante de {result.Called()}"), Change, T("Method", "Método"),
            ChangeViews.Mics(anchor)) with
        {
            Guides = result.Detectable is { Sdc: var sdc }
                ? [new(result.Options.LowerIsBetter ? -sdc : sdc, T("Smallest detectable change", "Cambio mínimo detectable"), Vertical: true)]
                : [],
        };
    }

    protected override Presentation Of(ChangeResult result)
    {
        (Phrase, ChangeSummary)[] rows = [.. ChangeViews.Rows(result)];
        Histogram bins = Histogram.Of(result.Changes);
        Plot changes = new(T("Distribution of change", "Distribución del cambio"), Change, T("Patients", "Pacientes"),
            [new Bars(bins.Centers(), [.. bins.Counts.Select(count => (double)count)]) { Width = bins.Width }])
        {
            Guides = result.Detectable is { Sdc: var sdc } ? [new(-sdc, T("−SDC", "−CMD"), Vertical: true), new(sdc, T("+SDC", "+CMD"), Vertical: true)]
                : [new(0, Vertical: true)],
        };
        return new(Phrase.Of($"Responsiveness of {result.Called()}", $"Sensibilidad al cambio de {result.Called()}"),
            [.. ChangeViews.Tables(rows, result.Options.Confidence), .. ChangeViews.Meaning(result)])
        {
            Basis = Phrase.Of($"n = {result.N}. {ChangeViews.Basis(result.Options)}"),
            Plots = result.N == 0 ? [] : [changes, .. rows.Length > 1 ? [ChangeViews.Forest(rows)] : Array.Empty<Plot>(), .. AnchorPlots(result)],
        };
    }
}

internal sealed class ChangesLayout : Layout<ChangeResults>
{
    protected override Presentation Of(ChangeResults result)
    {
        (Phrase, ChangeSummary)[] rows = [.. result.Scores.SelectMany(ChangeViews.Rows)];
        ChangeOptions options = result.Scores[0].Options;
        return new(T("Responsiveness", "Sensibilidad al cambio"), [.. ChangeViews.Tables(rows, options.Confidence), .. result.Scores.SelectMany(ChangeViews.Meaning)])
        {
            Basis = ChangeViews.Basis(options),
            Plots = [ChangeViews.Forest(rows), .. result.Scores.SelectMany(ChangeLayout.AnchorPlots)],
        };
    }
}

internal sealed class PatientScoreLayout : Layout<PatientScore>
{
    protected override Presentation Of(PatientScore result)
    {
        (Phrase Label, ValueRange Range)[] margins =
        [
            (T("True score, 68%", "Puntuación verdadera, 68 %"), result.Within68),
            (T("True score, 95%", "Puntuación verdadera, 95 %"), result.Within95),
            (T("Retest without change, 68%", "Retest sin cambio, 68 %"), result.Retest68),
            (T("Retest without change, 95%", "Retest sin cambio, 95 %"), result.Retest95),
        ];
        Phrase title = T("Margins of error", "Márgenes de error"), interval = T("Interval", "Intervalo");
        Table table = Table.Of(title, margins, (interval, margin => margin.Label), (GroupViews.Score, margin => Cell.Span(margin.Range.Minimum, margin.Range.Maximum)));
        Plot plot = GroupViews.Forest(title, GroupViews.Score, interval,
            [.. margins.Select(m => (m.Label, new IntervalEstimate(result.Score, m.Range.Minimum, m.Range.Maximum)))]);
        return new(T("One patient", "Un paciente"), result.Change is { } change ? [table, Verdict(change, result.Sdc)] : [table])
        {
            Basis = Phrase.Of($"Score {result.Score:0.##}; SEM {result.Options.Sem:0.##}.", $"Puntuación {result.Score:0.##}; EEM {result.Options.Sem:0.##}."),
            Plots = [plot with { Guides = result.Change is { } later ? [new(later.After, T("Second score", "Segunda puntuación"), Vertical: true)] : [] }],
        };
    }

    private static Table Verdict(PatientChange change, double sdc) => Table.OfValues(
        T("Reliable change", "Cambio fiable"),
        (T("Change, after minus before", "Cambio, después menos antes"), Cell.Number(change.Change)),
        (T("Smallest detectable change", "Cambio mínimo detectable"), Cell.Number(sdc)),
        (T("Reliable change index", "Índice de cambio fiable"), Cell.Number(change.ReliableChangeIndex)),
        (T("Reading", "Lectura"), change.Verdict switch
        {
            ReliableChange.Improved => T("reliably improved", "mejoría fiable"),
            ReliableChange.Worsened => T("reliably worse", "empeoramiento fiable"),
            _ => T("within measurement error", "dentro del error de medida"),
        }),
        (T("Reaches the minimal important change", "Alcanza el cambio mínimo importante"),
            change.IsImportant switch { true => T("yes", "sí"), false => "no", null => T("no MIC given", "no se dio un CMI") }));
}
