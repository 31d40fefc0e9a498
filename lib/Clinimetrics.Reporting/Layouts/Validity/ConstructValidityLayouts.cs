namespace Clinimetrics.Reporting;

internal sealed class HypothesesLayout : Layout<HypothesesResult>
{
    protected override Presentation Of(HypothesesResult result)
    {
        static Cell Joined(IEnumerable<Cell> cells) =>
            cells.ToArray() is var all && all.Length == 1
                ? all[0]
                : new(Phrase.Join("; ", all.Select(cell => cell.Text))) { IsNumeric = true };
        Table table = Table
            .Of(
                Tr("Hypotheses"),
                result.Hypotheses,
                (Tr("Hypothesis"), outcome => outcome.Name),
                (Tr("Expected"), outcome => outcome.Statement),
                (GroupViews.WithCi(Tr("Observed"), 0.95), outcome =>
                    Joined(outcome.Observed.Select(seen => Cell.Interval(seen.Value)))
                ),
                ("n", outcome => Joined(outcome.Observed.Select(seen => seen.N).Distinct().Select(n => (Cell)n))),
                (Tr("Confirmed"), outcome => new Cell(
                        outcome.Confirmed switch
                        {
                            true => Tr("yes"),
                            false => "no",
                            null => Tr("undefined"),
                        }
                    ).FlaggedIf(outcome.Confirmed != true))
            )
            .WithNote(Tr("The unrounded estimate is judged, not its interval or p value."));
        (Phrase, IntervalEstimate)[] correlations =
        [
            .. result
                .Hypotheses.SelectMany(outcome => outcome.Observed)
                .DistinctBy(seen => seen.Name)
                .Where(seen => seen.Statistic == "r")
                .Select(seen => ((Phrase)seen.Name[2..^1], seen.Value)),
        ];
        Phrase share = Cell.Number(result.ConfirmedPercent, 0).Text;
        return new(Tr("Construct validity"), [table])
        {
            Basis = Tr(
                $"{result.Confirmed} of {result.Tested} hypotheses confirmed ({share}%); r is {result.Method}'s."
            ),
            Plots =
                correlations.Length == 0
                    ? []
                    :
                    [
                        GroupViews.Forest(
                            Tr("Observed correlations"),
                            GroupViews.WithCi(Tr("Correlation"), 0.95),
                            Tr("Pair"),
                            correlations
                        ),
                    ],
        };
    }
}

internal sealed class ValidityCorrelationsLayout : Layout<ValidityCorrelations>
{
    protected override Presentation Of(ValidityCorrelations result)
    {
        Phrase measure = Tr("Comparison measure");
        Phrase[] scores = [.. result.Scores.Select(score => (Phrase)score)];
        Table Grid(Phrase title, Func<PairCorrelation, Cell> cell) =>
            new(
                title,
                [measure, .. scores],
                result.Measures.Select(row =>
                    (IReadOnlyList<Cell>)[row, .. result.Scores.Select(score => cell(result[score, row]))]
                )
            );

        // Intervals fit beside a few scores only.
        Table correlations =
            scores.Length <= 4
                ? Grid(GroupViews.WithCi(Tr("Correlations"), 0.95), pair => Cell.Interval(pair.ToInterval()))
                : Grid(Tr("Correlations"), pair => Cell.Number(pair.Estimate));
        double[][] values =
        [
            .. result.Measures.Select(row =>
                result.Scores.Select(score => result[score, row].Estimate ?? double.NaN).ToArray()
            ),
        ];
        int fewest = result.Pairs.Min(pair => pair.N),
            most = result.Pairs.Max(pair => pair.N);
        Phrase n = fewest == most ? $"{most}" : Cell.Span(fewest, most, 0).Text;
        return new(
            Tr("Convergent and discriminant validity"),
            fewest == most ? [correlations] : [correlations, Grid(Tr("Patients"), pair => pair.N)]
        )
        {
            Basis = Tr($"{result.Method}'s correlation on the rows that have both values; n = {n}."),
            Plots =
            [
                new(
                    Tr("Map of the correlations"),
                    new Axis(GroupViews.Score) { Categories = scores },
                    new Axis(measure)
                    {
                        Categories = [.. result.Measures.Select(name => (Phrase)name)],
                        Reversed = true,
                    },
                    [new Heatmap(values, new(-1, 1))]
                )
                {
                    Height = CorrelationViews.HeightFor(values.Length),
                },
            ],
        };
    }
}

internal sealed class MultitraitLayout : Layout<MultitraitResult>
{
    protected override Presentation Of(MultitraitResult result)
    {
        Phrase scale = Tr("Scale");
        string[] scales = [.. result.Scales.Select(each => each.Name)];
        Phrase[] headers = [.. scales.Select(name => (Phrase)name)];
        (bool corrected, double limit) = (result.Options.CorrectForOverlap, result.Options.Convergent);
        Table own = Table
            .Of(
                Tr("Item–scale correlations"),
                result.Items,
                (CorrelationViews.Item, item =>
                    item.Label is { } label ? Phrase.Of($"{item.Name} {label}") : item.Name
                ),
                (scale, item => item.Scale),
                ("n", item => item.N),
                (Tr("With its scale"), item =>
                    Cell.Number(item.WithScale).FlaggedIf(!corrected && item.WithScale < limit)
                ),
                (Tr("With the rest of it"), item =>
                    Cell.Number(item.WithRest).FlaggedIf(corrected && item.WithRest < limit)
                )
            )
            .WithNote(Tr($"Marked: below {limit:0.00}."));
        Table all = new Table(
            Tr("Multitrait matrix"),
            [CorrelationViews.Item, .. headers],
            result.Items.Select(item =>
                (IReadOnlyList<Cell>)
                    [
                        item.Name,
                        .. item.Correlations.Select(
                            (r, s) =>
                                Entry(r, scales[s] == item.Scale, item.Correlations[Array.IndexOf(scales, item.Scale)])
                        ),
                    ]
            )
        ).WithNote(Tr("In brackets: the item's own scale. Marked: another scale that it follows at least as closely."));
        Table counts = Table.Of(
            Tr("Scaling successes"),
            result.Scales,
            (scale, each => each.Name),
            (Tr("Convergent items"), each => OutOf(each.Convergent, each.Items)),
            (Tr("Own scale highest"), each => OutOf(each.Successes, each.Comparisons)),
            (Tr("By two standard errors"), each => OutOf(each.DefiniteSuccesses, each.Comparisons))
        );
        Plot map = new(
            Tr("Map of items against scales"),
            new Axis(scale) { Categories = headers },
            new Axis(CorrelationViews.Item)
            {
                Categories = [.. result.Items.Select(item => (Phrase)item.Name)],
                Reversed = true,
            },
            [
                new Heatmap(
                    [.. result.Items.Select(item => item.Correlations.Select(r => r ?? double.NaN).ToArray())],
                    new(-1, 1)
                ),
            ]
        )
        {
            Height = CorrelationViews.HeightFor(result.Items.Count),
        };
        Phrase overlap = corrected ? Tr("own scale without the item") : Tr("own scale with the item in it");
        return new(
            Tr("Multitrait scaling"),
            [own, all, counts, Table.OfMatrix(Tr("Correlations between scales"), result.Intercorrelations)]
        )
        {
            Basis = Phrase.Of(
                $"n = {result.N}; {result.Options.Method}; {CorrelationViews.Name(result.Options.Deletion)}; {overlap}."
            ),
            Plots = [map],
        };
    }

    private static Cell Entry(double? r, bool isOwn, double? own) =>
        isOwn
            ? Cell.Number(r) with
            {
                Text = Phrase.Of($"({Cell.Number(r).Text})"),
                Decimals = null,
            }
            : Cell.Number(r).FlaggedIf(r >= own || -r >= own);

    private static Cell OutOf(int count, int total) =>
        new(Tr($"{count} of {total}")) { IsNumeric = true, Value = count };
}
