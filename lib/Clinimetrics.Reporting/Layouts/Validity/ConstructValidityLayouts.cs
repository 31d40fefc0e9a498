namespace Clinimetrics.Reporting;

internal sealed class HypothesesLayout : Layout<HypothesesResult>
{
    protected override Presentation Of(HypothesesResult result)
    {
        static Cell Joined(IEnumerable<Cell> cells) =>
            cells.ToArray() is var all && all.Length == 1 ? all[0] : new(Phrase.Join("; ", all.Select(cell => cell.Text))) { IsNumeric = true };
        Table table = Table.Of(
            T("Hypotheses", "Hipótesis"),
            result.Hypotheses,
            (T("Hypothesis", "Hipótesis"), outcome => outcome.Name),
            (T("Expected", "Esperado"), outcome => outcome.Statement),
            (GroupViews.WithCi(T("Observed", "Observado"), 0.95), outcome => Joined(outcome.Observed.Select(seen => Cell.Interval(seen.Value)))),
            ("n", outcome => Joined(outcome.Observed.Select(seen => seen.N).Distinct().Select(n => (Cell)n))),
            (T("Confirmed", "Confirmada"), outcome =>
                new Cell(outcome.Confirmed switch { true => T("yes", "sí"), false => "no", null => T("undefined", "sin definir") })
                    .FlaggedIf(outcome.Confirmed != true)))
            .WithNote(T("The unrounded estimate is judged, not its interval or p value.", "Se juzga la estimación sin redondear, no su intervalo ni su valor p."));
        (Phrase, IntervalEstimate)[] correlations = [.. result.Hypotheses.SelectMany(outcome => outcome.Observed).DistinctBy(seen => seen.Name)
            .Where(seen => seen.Statistic == "r").Select(seen => ((Phrase)seen.Name[2..^1], seen.Value))];
        Phrase share = Cell.Number(result.ConfirmedPercent, 0).Text;
        return new(T("Construct validity", "Validez de constructo"), [table])
        {
            Basis = Phrase.Of(
                $"{result.Confirmed} of {result.Tested} hypotheses confirmed ({share}%); r is {result.Method}'s.",
                $"{result.Confirmed} de {result.Tested} hipótesis confirmadas ({share} %); r es la de {result.Method}."),
            Plots = correlations.Length == 0
                ? []
                : [GroupViews.Forest(T("Observed correlations", "Correlaciones observadas"), GroupViews.WithCi(T("Correlation", "Correlación"), 0.95),
                    T("Pair", "Par"), correlations)],
        };
    }
}

internal sealed class ValidityCorrelationsLayout : Layout<ValidityCorrelations>
{
    protected override Presentation Of(ValidityCorrelations result)
    {
        Phrase measure = T("Comparison measure", "Medida de comparación");
        Phrase[] scores = [.. result.Scores.Select(score => (Phrase)score)];
        Table Grid(Phrase title, Func<PairCorrelation, Cell> cell) =>
            new(title, [measure, .. scores], result.Measures.Select(row => (IReadOnlyList<Cell>)[row, .. result.Scores.Select(score => cell(result[score, row]))]));

        // Intervals fit beside a few scores only.
        Table correlations = scores.Length <= 4
            ? Grid(GroupViews.WithCi(T("Correlations", "Correlaciones"), 0.95), pair => Cell.Interval(pair.ToInterval()))
            : Grid(T("Correlations", "Correlaciones"), pair => Cell.Number(pair.Estimate));
        double[][] values = [.. result.Measures.Select(row => result.Scores.Select(score => result[score, row].Estimate ?? double.NaN).ToArray())];
        int fewest = result.Pairs.Min(pair => pair.N), most = result.Pairs.Max(pair => pair.N);
        Phrase n = fewest == most ? $"{most}" : Cell.Span(fewest, most, 0).Text;
        return new(T("Convergent and discriminant validity", "Validez convergente y discriminante"),
            fewest == most ? [correlations] : [correlations, Grid(T("Patients", "Pacientes"), pair => pair.N)])
        {
            Basis = Phrase.Of($"{result.Method}'s correlation on the rows that have both values; n = {n}.",
                $"Correlación de {result.Method} con las filas que tienen ambos valores; n = {n}."),
            Plots =
            [
                new(T("Map of the correlations", "Mapa de las correlaciones"), new Axis(GroupViews.Score) { Categories = scores },
                    new Axis(measure) { Categories = [.. result.Measures.Select(name => (Phrase)name)], Reversed = true }, [new Heatmap(values, new(-1, 1))])
                { Height = CorrelationViews.HeightFor(values.Length) },
            ],
        };
    }
}

internal sealed class MultitraitLayout : Layout<MultitraitResult>
{
    protected override Presentation Of(MultitraitResult result)
    {
        Phrase scale = T("Scale", "Escala");
        string[] scales = [.. result.Scales.Select(each => each.Name)];
        Phrase[] headers = [.. scales.Select(name => (Phrase)name)];
        (bool corrected, double limit) = (result.Options.CorrectForOverlap, result.Options.Convergent);
        Table own = Table.Of(
            T("Item–scale correlations", "Correlaciones ítem–escala"),
            result.Items,
            (CorrelationViews.Item, item => item.Label is { } label ? Phrase.Of($"{item.Name} {label}") : item.Name),
            (scale, item => item.Scale),
            ("n", item => item.N),
            (T("With its scale", "Con su escala"), item => Cell.Number(item.WithScale).FlaggedIf(!corrected && item.WithScale < limit)),
            (T("With the rest of it", "Con el resto de ella"), item => Cell.Number(item.WithRest).FlaggedIf(corrected && item.WithRest < limit)))
            .WithNote(Phrase.Of($"Marked: below {limit:0.00}.", $"Marcado: inferior a {limit:0.00}."));
        Table all = new Table(
            T("Multitrait matrix", "Matriz multirrasgo"),
            [CorrelationViews.Item, .. headers],
            result.Items.Select(item => (IReadOnlyList<Cell>)[item.Name,
                .. item.Correlations.Select((r, s) => Entry(r, scales[s] == item.Scale, item.Correlations[Array.IndexOf(scales, item.Scale)]))]))
            .WithNote(T("In brackets: the item's own scale. Marked: another scale that it follows at least as closely.",
                "Entre paréntesis: la escala del ítem. Marcado: otra escala con la que correlaciona al menos igual."));
        Table counts = Table.Of(
            T("Scaling successes", "Éxitos de escalamiento"),
            result.Scales,
            (scale, each => each.Name),
            (T("Convergent items", "Ítems convergentes"), each => OutOf(each.Convergent, each.Items)),
            (T("Own scale highest", "Mayor con su escala"), each => OutOf(each.Successes, each.Comparisons)),
            (T("By two standard errors", "Por dos errores estándar"), each => OutOf(each.DefiniteSuccesses, each.Comparisons)));
        Plot map = new(
            T("Map of items against scales", "Mapa de ítems frente a escalas"), new Axis(scale) { Categories = headers },
            new Axis(CorrelationViews.Item) { Categories = [.. result.Items.Select(item => (Phrase)item.Name)], Reversed = true },
            [new Heatmap([.. result.Items.Select(item => item.Correlations.Select(r => r ?? double.NaN).ToArray())], new(-1, 1))])
        { Height = CorrelationViews.HeightFor(result.Items.Count) };
        Phrase overlap = corrected ? T("own scale without the item", "escala propia sin el ítem")
            : T("own scale with the item in it", "escala propia con el ítem incluido");
        return new(T("Multitrait scaling", "Escalamiento multirrasgo"),
            [own, all, counts, Table.OfMatrix(T("Correlations between scales", "Correlaciones entre escalas"), result.Intercorrelations)])
        {
            Basis = Phrase.Of($"n = {result.N}; {result.Options.Method}; {CorrelationViews.Name(result.Options.Deletion)}; {overlap}."),
            Plots = [map],
        };
    }

    private static Cell Entry(double? r, bool isOwn, double? own) =>
        isOwn ? Cell.Number(r) with { Text = Phrase.Of($"({Cell.Number(r).Text})"), Decimals = null } : Cell.Number(r).FlaggedIf(r >= own || -r >= own);

    private static Cell OutOf(int count, int total) => new(Phrase.Of($"{count} of {total}", $"{count} de {total}")) { IsNumeric = true, Value = count };
}
