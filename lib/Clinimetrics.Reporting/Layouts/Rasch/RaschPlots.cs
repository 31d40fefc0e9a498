namespace Clinimetrics.Reporting;

/// <summary>The charts of a Rasch result.</summary>
internal static class RaschPlots
{
    private const int CurvePoints = 81,
        MostDistinctColours = 7;

    private static readonly Phrase Logits = Tr("Measure (logits)");

    public static IEnumerable<Plot> Of(RaschResult result)
    {
        RaschItem[] items = [.. result.Items.Where(item => !item.IsExtreme)];
        double[] measures = Grid(result.ScoreTable[0].Measure, result.ScoreTable[^1].Measure);
        return
        [
            WrightMap(result, items),
            Fit(result, items),
            Information(result, measures),
            .. result.Scales.Where(scale => scale.Categories.Count > 2).Select(scale => CategoryCurves(result, scale)),
            .. items.Select(item => ItemCurve(result, item, measures)),
        ];
    }

    /// <summary>The curves of one item; none when it was set aside.</summary>
    public static IEnumerable<Plot> Of(RaschResult result, RaschItem item) =>
        item.IsExtreme
            ? []
            :
            [
                .. result
                    .Scales.Where(scale => scale.Items.Contains(item.Name))
                    .Select(scale => CategoryCurves(result, scale)),
                ItemCurve(result, item, Grid(result.ScoreTable[0].Measure, result.ScoreTable[^1].Measure)),
            ];

    private static double[] Grid(double from, double to) =>
        [.. Enumerable.Range(0, CurvePoints).Select(i => from + ((to - from) * i / (CurvePoints - 1)))];

    private static ValueRange Padded(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double margin = 0.04 * Math.Max(0.5, finite.Max() - finite.Min());
        return new(finite.Min() - margin, finite.Max() + margin);
    }

    /// <summary>Horizontal strokes, as one line with breaks.</summary>
    private static Line Segments(IEnumerable<(ValueRange? Span, double Y)> strokes, int colour)
    {
        (double X, double Y)[] points =
        [
            .. strokes.SelectMany(stroke =>
                new[] { stroke.Span?.Minimum, stroke.Span?.Maximum, null }.Select(x => (x ?? double.NaN, stroke.Y))
            ),
        ];
        return new([.. points.Select(point => point.X)], [.. points.Select(point => point.Y)]) { Colour = colour };
    }

    private static Plot WrightMap(RaschResult result, RaschItem[] estimated)
    {
        RaschItem[] items = [.. estimated.OrderByDescending(item => item.Measure)];
        Histogram persons = Histogram.Of(result.Persons.Select(person => person.Measure ?? double.NaN), bins: 24);
        int tallest = Math.Max(1, persons.Counts.DefaultIfEmpty().Max()),
            steps = items.Max(item => item.Thresholds.Count);
        double room = Math.Clamp(0.4 * items.Length, 4, 8);

        // Rows count from the last item up to the people's base line.
        double[] rows = [.. items.Select((_, i) => items.Length - 1.0 - i)];
        IEnumerable<Series> thresholds = Enumerable
            .Range(0, steps > 1 ? steps : 0)
            .Select(k => new Points(
                [.. items.Select(item => item.Thresholds.ElementAtOrDefault(k) ?? double.NaN)],
                rows
            )
            {
                Name = k == 0 ? Tr("Thresholds") : null,
                Labels =
                [
                    .. items.Select(item =>
                        k < item.Thresholds.Count
                            ? Phrase.Of($"{item.Name}: {item.Categories[k]} | {item.Categories[k + 1]}")
                            : ""
                    ),
                ],
                Colour = 2,
            });
        double[] outlineX =
        [
            .. Enumerable
                .Range(0, persons.Counts.Count)
                .SelectMany(bin => new[] { bin, bin, bin + 1, bin + 1 })
                .Select(edge => persons.Start + (edge * persons.Width)),
        ];
        double[] outlineY =
        [
            .. persons
                .Counts.SelectMany(count => new[] { 0, count, count, 0 })
                .Select(count => items.Length + (room * count / tallest)),
        ];
        ValueRange[] spans =
        [
            .. items
                .Select(item => item.Thresholds.Append(item.Measure).OfType<double>())
                .Select(known => new ValueRange(known.Min(), known.Max())),
        ];
        return new(
            Tr("Wright map"),
            new Axis(Logits)
            {
                Range = Padded([.. outlineX, .. spans.SelectMany(span => new[] { span.Minimum, span.Maximum })]),
            },
            new Axis(Tr("Items and people"))
            {
                Categories = [.. items.Reverse().Select(item => (Phrase)item.Name), Tr("People")],
                Range = new(-0.7, items.Length + room + 0.3),
            },
            [
                new Line([.. outlineX, .. outlineX.Take(1)], [.. outlineY, items.Length])
                {
                    Name = Tr("People"),
                    Colour = 0,
                },
                Segments(spans.Select((span, i) => ((ValueRange?)span, rows[i])), 2),
                .. thresholds,
                new Points([.. items.Select(item => item.Measure!.Value)], rows)
                {
                    Name = Tr("Item measure"),
                    Labels = [.. items.Select(item => (Phrase)item.Name)],
                    Colour = 1,
                },
            ]
        )
        {
            Height = 130 + (int)(20 * (items.Length + room)),
            Caption = Tr(
                $"People and items on one scale; the tallest bar is {tallest} people. People far from every "
                    + $"threshold are measured least precisely."
            ),
        };
    }

    private static Plot Fit(RaschResult result, RaschItem[] items)
    {
        Points Marks(string name, double offset, Func<RaschItem, double?> value, int colour) =>
            new([.. items.Select(item => value(item) ?? double.NaN)], [.. items.Select((_, i) => i + offset)])
            {
                Name = name,
                Colour = colour,
            };

        // Without simulated ranges, a stem from 1 leads the eye from each mark to its row.
        Line Ranges(
            double offset,
            Func<RaschItem, double?> value,
            Func<RaschItemCutOffs, ValueRange?> range,
            int colour
        ) =>
            Segments(
                items.Select(
                    (item, i) =>
                        (
                            result.CutOffs is { } limits ? range(limits.Items[i]) : new ValueRange(1, value(item) ?? 1),
                            i + offset
                        )
                ),
                colour
            );
        ValueRange usual = RaschItemTables.RuleOfThumb;
        Line[] lines =
        [
            Ranges(-0.16, item => item.Infit, limits => limits.Infit, 0),
            Ranges(0.16, item => item.Outfit, limits => limits.Outfit, 1),
        ];
        IEnumerable<double> shown = items
            .SelectMany(item => new[] { item.Infit, item.Outfit })
            .OfType<double>()
            .Concat(lines.SelectMany(line => line.X));
        return new(
            Tr("Infit and outfit"),
            new Axis(Tr("Mean square")) { Range = Padded([.. shown, usual.Minimum, usual.Maximum]) },
            new Axis(Tr("Item")) { Categories = [.. items.Select(item => (Phrase)item.Name)], Reversed = true },
            [.. lines, Marks("Infit", -0.16, item => item.Infit, 0), Marks("Outfit", 0.16, item => item.Outfit, 1)]
        )
        {
            Guides = result.CutOffs is null
                ? [new(usual.Minimum, Vertical: true), new(1, Vertical: true), new(usual.Maximum, Vertical: true)]
                : [new(1, Vertical: true)],
            Height = 130 + (26 * items.Length),
            Caption = result.CutOffs is null
                ? Tr("The dashed lines mark 1, which the model expects, and the rule of thumb of 0.6 to 1.4.")
                : Tr("Each solid line is the range simulated for that item when the model is true."),
        };
    }

    private static Plot Information(RaschResult result, double[] measures) =>
        new(
            Tr("Test information"),
            Logits,
            Tr("Information"),
            [new Line(measures, Array.ConvertAll(measures, result.Information))]
        )
        {
            Guides = [new(4, Tr("SE 0.5"))],
            Height = 320,
            Caption = Tr("The standard error of a measure is 1 / √information."),
        };

    private static Plot CategoryCurves(RaschResult result, RaschScale scale)
    {
        RaschItem item = result.Item(scale.Items[0]);
        double origin = scale.Items.Count > 1 ? item.Measure!.Value : 0;
        double[] thresholds =
        [
            .. item.Thresholds.OfType<double>().Append(item.Measure!.Value).Select(threshold => threshold - origin),
        ];
        double[] measures = Grid(thresholds.Min() - 3, thresholds.Max() + 3);
        IReadOnlyList<double>[] probabilities = Array.ConvertAll(measures, measure =>
            result.Probabilities(item.Name, measure + origin)
        );
        Phrase name = RaschItemTables.Name(result, scale);
        return new(
            Tr($"Category curves: {name}"),
            scale.Items.Count > 1 ? Tr("Person minus item measure (logits)") : Logits,
            new Axis(Tr("Probability")) { Range = new(0, 1) },
            [
                .. item.Categories.Select(
                    (category, k) =>
                        new Line(measures, Array.ConvertAll(probabilities, p => p[k]))
                        {
                            Name = Phrase.Of($"{category}"),
                        }
                ),
            ]
        )
        {
            Graded = item.Categories.Count > MostDistinctColours,
            Height = 300,
            Caption = Tr("Each category should be the most likely answer somewhere."),
        };
    }

    private static Plot ItemCurve(RaschResult result, RaschItem item, double[] measures)
    {
        Phrase name = ItemNames.WithLabel(item.Name, item.Label);
        double margin = 0.04 * (item.Categories[^1] - item.Categories[0]);
        return new(
            Tr($"Item curve: {name}"),
            Logits,
            new Axis(Tr("Mean answer")) { Range = new(item.Categories[0] - margin, item.Categories[^1] + margin) },
            [
                new Line(measures, Array.ConvertAll(measures, measure => result.Expected(item.Name, measure)))
                {
                    Name = Tr("Model"),
                },
                new Points(
                    [.. item.ClassMeans.Select(mean => mean.Measure)],
                    [.. item.ClassMeans.Select(mean => mean.Observed)]
                )
                {
                    Name = Tr("Observed, in classes of people"),
                    Labels = [.. item.ClassMeans.Select(mean => (Phrase)$"n = {mean.N}")],
                },
            ]
        )
        {
            Height = 280,
        };
    }
}
