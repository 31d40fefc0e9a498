namespace Clinimetrics.Reporting;

internal sealed class ChangeLayout : Layout<ChangeResult>
{
    private const int MostRocPoints = 500;

    private static Phrase Change => Tr("Change, after minus before");

    public static IEnumerable<Plot> AnchorPlots(ChangeResult result)
    {
        if (result.Anchor is not { BestCut: { } best } anchor)
        {
            yield break;
        }

        RocPoint[] curve =
        [
            .. anchor.Roc.Where((point, i) => i % (1 + (anchor.Roc.Count / MostRocPoints)) == 0 || point == best),
        ];
        yield return new(
            Tr($"ROC curve of {result.Called()}"),
            new Axis(Tr("1 − specificity")) { Range = new(0, 1) },
            new Axis(Tr("Sensitivity")) { Range = new(0, 1) },
            [
                new Line(
                    [1, .. curve.Select(point => 1 - point.Specificity), 0],
                    [1, .. curve.Select(point => point.Sensitivity), 0]
                )
                {
                    Name = Phrase.Of($"AUC {anchor.Auc.Estimate:0.00}"),
                },
                new Line([0, 1], [0, 1]) { Dashed = true, Name = Tr("Chance") },
                new Points([1 - best.Specificity], [best.Sensitivity]) { Name = Tr($"Best cut: {best.Cut:0.##}") },
            ]
        )
        {
            Height = 440,
        };
        yield return GroupViews.Forest(
            Tr($"Minimal important change of {result.Called()}"),
            Change,
            Tr("Method"),
            ChangeViews.Mics(anchor)
        ) with
        {
            Guides = result.Detectable is { Sdc: var sdc }
                ? [new(result.Options.LowerIsBetter ? -sdc : sdc, Tr("Smallest detectable change"), Vertical: true)]
                : [],
        };
    }

    protected override Presentation Of(ChangeResult result)
    {
        (Phrase, ChangeSummary)[] rows = [.. ChangeViews.Rows(result)];
        Histogram bins = Histogram.Of(result.Changes);
        Plot changes = new(
            Tr("Distribution of change"),
            Change,
            Tr("Patients"),
            [new Bars(bins.Centers(), [.. bins.Counts.Select(count => (double)count)]) { Width = bins.Width }]
        )
        {
            Guides = result.Detectable is { Sdc: var sdc }
                ? [new(-sdc, Tr("−SDC"), Vertical: true), new(sdc, Tr("+SDC"), Vertical: true)]
                : [new(0, Vertical: true)],
        };
        return new(
            Tr($"Responsiveness of {result.Called()}"),
            [.. ChangeViews.Tables(rows, result.Options.Confidence), .. ChangeViews.Meaning(result)]
        )
        {
            Basis = Phrase.Of($"n = {result.N}. {ChangeViews.Basis(result.Options)}"),
            Plots =
                result.N == 0
                    ? []
                    :
                    [
                        changes,
                        .. rows.Length > 1 ? [ChangeViews.Forest(rows)] : Array.Empty<Plot>(),
                        .. AnchorPlots(result),
                    ],
        };
    }
}

internal sealed class ChangesLayout : Layout<ChangeResults>
{
    protected override Presentation Of(ChangeResults result)
    {
        (Phrase, ChangeSummary)[] rows = [.. result.Scores.SelectMany(ChangeViews.Rows)];
        ChangeOptions options = result.Scores[0].Options;
        return new(
            Tr("Responsiveness"),
            [.. ChangeViews.Tables(rows, options.Confidence), .. result.Scores.SelectMany(ChangeViews.Meaning)]
        )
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
            (Tr("True score, 68%"), result.Within68),
            (Tr("True score, 95%"), result.Within95),
            (Tr("Retest without change, 68%"), result.Retest68),
            (Tr("Retest without change, 95%"), result.Retest95),
        ];
        Phrase title = Tr("Margins of error"),
            interval = Tr("Interval");
        Table table = Table.Of(
            title,
            margins,
            (interval, margin => margin.Label),
            (GroupViews.Score, margin => Cell.Span(margin.Range.Minimum, margin.Range.Maximum))
        );
        Plot plot = GroupViews.Forest(
            title,
            GroupViews.Score,
            interval,
            [.. margins.Select(m => (m.Label, new IntervalEstimate(result.Score, m.Range.Minimum, m.Range.Maximum)))]
        );
        return new(Tr("One patient"), result.Change is { } change ? [table, Verdict(change, result.Sdc)] : [table])
        {
            Basis = Tr($"Score {result.Score:0.##}; SEM {result.Options.Sem:0.##}."),
            Plots =
            [
                plot with
                {
                    Guides = result.Change is { } later ? [new(later.After, Tr("Second score"), Vertical: true)] : [],
                },
            ],
        };
    }

    private static Table Verdict(PatientChange change, double sdc) =>
        Table.OfValues(
            Tr("Reliable change"),
            (Tr("Change, after minus before"), Cell.Number(change.Change)),
            (Tr("Smallest detectable change"), Cell.Number(sdc)),
            (Tr("Reliable change index"), Cell.Number(change.ReliableChangeIndex)),
            (
                Tr("Reading"),
                change.Verdict switch
                {
                    ReliableChange.Improved => Tr("reliably improved"),
                    ReliableChange.Worsened => Tr("reliably worse"),
                    _ => Tr("within measurement error"),
                }
            ),
            (
                Tr("Reaches the minimal important change"),
                change.IsImportant switch
                {
                    true => Tr("yes"),
                    false => "no",
                    null => Tr("no MIC given"),
                }
            )
        );
}
