namespace Clinimetrics.Data;

/// <summary>Picks what a reader of a validation should be told about one score, also where no rating hangs on it.</summary>
internal static class Highlights
{
    private const double MostGaps = 10;
    private const int FewForModels = 100;
    private const int FewForRetest = 50;
    private const string Separation = "separation";

    /// <summary>Findings that nearly every analysis has. They stay with the analysis.</summary>
    private static readonly string[] Routine =
        [FindingCodes.RowsDropped, FindingCodes.UnusedCategory, FindingCodes.Synthetic, "extreme-persons", "remote-answers", "own-rule", "unchecked-rule"];

    /// <param name="withItems">False when another score has the same items, and has said it all.</param>
    /// <param name="said">What the study as a whole has reported already.</param>
    public static IEnumerable<Finding> Of(ScoreValidation score, IReadOnlyList<VisitScores> visits, bool withItems, IReadOnlyList<Finding> said)
    {
        IEnumerable<Finding> Notable(IResult? result) => result?.Findings.Where(finding => !Routine.Contains(finding.Code)).Except(said) ?? [];
        IEnumerable<Finding> ofItems = withItems && score.Items is { } items
            ?
            [
                .. Opposed(items), .. Few(items.Descriptives.CompleteRows, FewForModels, new("every item", "todos los ítems")), .. Gaps(items),
                .. Dimensions(score.Efa), .. Misfit(items.Rasch), .. items.Dif.SelectMany(Bias),
                .. Notable(items).Where(finding => finding.Code is not (FindingCodes.NegativeItem or Separation)),
            ]
            : [];
        return
        [
            .. visits.SelectMany(visit => Ends(visit, score.Score, isOnlyVisit: visits.Count == 1)),
            .. ofItems,
            .. score.Retests.SelectMany(pair => Few(pair.Result.N, FewForRetest, new("both the test and the retest", "el test y el retest"))),
            .. score.Retests.SelectMany(pair => Notable(pair.Result).Select(finding => Attempts.About("Retest", finding))),
            .. score.Changes.SelectMany(pair => Change(pair, visits, score.HigherIsBetter).Concat(Notable(pair.Result))),
        ];
    }

    private static IEnumerable<Finding> Ends(VisitScores visit, string score, bool isOnlyVisit)
    {
        double limit = visit.Scores.Options.FloorCeilingLimit;
        ItemDescriptives? spread = visit.Scores.Items.FirstOrDefault(item => item.Name == score);
        Phrase at = isOnlyVisit ? new("", "El ") : new($"At “{visit.Label.English}”, ", $"En «{visit.Label.Spanish}», el ");
        if (spread?.FloorPercent > limit)
        {
            yield return new("floor-effect", Phrase.Of(
                $"{at}{spread.FloorPercent:0.0}% have the lowest possible score, so it cannot tell them apart or show a further fall.",
                $"{at}{spread.FloorPercent:0.0}% tiene la puntuación mínima posible, que no distingue entre ellos ni puede bajar más."));
        }

        if (spread?.CeilingPercent > limit)
        {
            yield return new("ceiling-effect", Phrase.Of(
                $"{at}{spread.CeilingPercent:0.0}% have the highest possible score, so it cannot tell them apart or show a further rise.",
                $"{at}{spread.CeilingPercent:0.0}% tiene la puntuación máxima posible, que no distingue entre ellos ni puede subir más."));
        }
    }

    /// <summary>Each analysis reports such an item in its own words. It is one fault, and the likely cause of the others.</summary>
    private static IEnumerable<Finding> Opposed(ItemExploration items)
    {
        string opposed = string.Join(", ", items.Findings.Where(finding => finding.Code == FindingCodes.NegativeItem).Select(finding => finding.Item).Distinct());
        return opposed == "" ? [] : [new(FindingCodes.NegativeItem, Phrase.Of(
            $"Check this first. These items run against the rest, and were left as they are: {opposed}. If they are worded the other way, the score and all its ratings are wrong until you list them under \"reverse\".",
            $"Compruebe esto primero. Estos ítems van en sentido contrario al resto, y se dejaron como están: {opposed}. Si están redactados al revés, la puntuación y todas sus valoraciones son erróneas hasta que los incluya en \"reverse\"."))];
    }

    private static IEnumerable<Finding> Few(int people, int limit, Phrase answered) => people >= limit ? [] : [new("small-sample", Phrase.Of(
        $"Few people answered {answered} (n = {people}). The ratings take no account of sample size, and with fewer than {limit} another sample could well change them.",
        $"Pocas personas respondieron {answered} (n = {people}). Las valoraciones no tienen en cuenta el tamaño de la muestra, y con menos de {limit} otra muestra bien podría cambiarlas."))];

    private static IEnumerable<Finding> Gaps(ItemExploration items)
    {
        Phrase[] skipped =
            [.. items.Descriptives.Items.Where(item => item.MissingPercent > MostGaps).Select(item => Phrase.Of($"{item.Name} ({item.MissingPercent:0}%)"))];
        return skipped.Length == 0 ? [] : [new("many-gaps", Phrase.Of(
            $"Often unanswered: {Phrase.Join(", ", skipped)}. The models rest on the {items.Descriptives.CompleteRows} of {items.Descriptives.N} people who answered every item.",
            $"A menudo sin respuesta: {Phrase.Join(", ", skipped)}. Los modelos se basan en las {items.Descriptives.CompleteRows} de {items.Descriptives.N} personas que respondieron todos los ítems."))];
    }

    private static IEnumerable<Finding> Dimensions(EfaResult? efa) => efa?.Parallel is { Suggested: not 1 } parallel
        ? [new("not-one-factor",
            Phrase.Of($"Parallel analysis suggests {parallel.Suggested} factors, where a single score presumes one.",
                $"El análisis paralelo sugiere {parallel.Suggested} factores, y una puntuación única supone uno."))]
        : [];

    /// <summary>The fixed limits of 0.5 and 1.5 overlook misfit that a sample of this size shows clearly.</summary>
    private static IEnumerable<Finding> Misfit(RaschResult? rasch)
    {
        if (rasch?.CutOffs is not { } simulated)
        {
            yield break;
        }

        string Outside(Func<double, ValueRange, bool> beyond) => string.Join(", ", simulated.Items.Where(limits => rasch.Item(limits.Name) is var item
            && ((item.Infit is { } infit && limits.Infit is { } a && beyond(infit, a))
                || (item.Outfit is { } outfit && limits.Outfit is { } b && beyond(outfit, b)))).Select(limits => limits.Name));
        (string noisy, string predictable) = (Outside((fit, range) => fit > range.Maximum), Outside((fit, range) => fit < range.Minimum));
        Phrase?[] parts =
        [
            noisy == "" ? null : Phrase.Of($"noisier than the model allows: {noisy}", $"con más ruido del que admite el modelo: {noisy}"),
            predictable == "" ? null : Phrase.Of($"more predictable than it expects: {predictable}", $"más previsibles de lo que espera: {predictable}"),
        ];
        if (noisy + predictable != "")
        {
            yield return new("item-misfit", Phrase.Of(
                $"Some items' Rasch fit lies outside its simulated 95% range ({Phrase.Join("; ", parts.OfType<Phrase>())}). One or two in twenty do so by chance.",
                $"El ajuste de Rasch de algunos ítems queda fuera de su rango simulado del 95% ({Phrase.Join("; ", parts.OfType<Phrase>())}). Uno o dos de cada veinte lo hacen por azar."));
        }

        ResidualPair[] dependent = [.. rasch.Q3.Pairs.Where(pair => pair.AboveMean > simulated.Q3AboveMean)];
        if (dependent.Length > 0)
        {
            string pairs = Spelling.Some([.. dependent.Select(pair => $"{pair.First}–{pair.Second}")], 5);
            yield return new("local-dependence", Phrase.Of(
                $"These items have more in common than the score explains, which flatters its reliability: {pairs}.",
                $"Estos ítems tienen más en común de lo que explica la puntuación, lo que infla su fiabilidad: {pairs}."));
        }
    }

    private static IEnumerable<Finding> Bias(DifResult dif)
    {
        Phrase Listed(IEnumerable<DifItem> items) =>
            Phrase.Join(", ",
                items.OrderByDescending(item => item.McFaddenChange).Take(6).Select(item => Phrase.Of($"{item.Name} ({item.McFaddenChange:0.000})")));
        DifItem[] large = [.. dif.Items.Where(item => item.HasDif == true)],
            small = [.. dif.Items.Where(item => item.HasDif == false && item.Total.AdjustedP < 0.05)];
        if (large.Length > 0)
        {
            Phrase chance = large.Any(item => item.Total.AdjustedP < 0.05) ? "" : new Phrase(
                " None is statistically significant after adjustment: in a sample of this size, it may be chance.",
                " Ninguno es estadísticamente significativo tras el ajuste: en una muestra de este tamaño, puede deberse al azar.");
            yield return new("dif", Phrase.Of(
                $"At the same total, the groups of {dif.Group} answer these items differently (change in R² of {dif.Options.Criterion} or more): {Listed(large)}.{chance}",
                $"Con el mismo total, los grupos de {dif.Group} responden distinto a estos ítems (cambio en R² de {dif.Options.Criterion} o más): {Listed(large)}.{chance}"));
        }

        string separated = string.Join(", ", dif.Findings.Where(finding => finding.Code == Separation).Select(finding => finding.Item));
        if (separated != "")
        {
            yield return new(Separation, Phrase.Of(
                $"The tests of DIF by {dif.Group} are rough for {separated}, where the total and the group predict some answers perfectly.",
                $"Las pruebas de DIF por {dif.Group} son aproximadas en {separated}, donde el total y el grupo predicen sin error algunas respuestas."));
        }

        if (small.Length > 0)
        {
            yield return new("small-dif", Phrase.Of(
                $"DIF by {dif.Group} is statistically significant, but below the criterion of {dif.Options.Criterion}, in {small.Length} of the items. The largest: {Listed(small)}.",
                $"El DIF por {dif.Group} es estadísticamente significativo, pero menor que el criterio de {dif.Options.Criterion}, en {small.Length} de los ítems. Los mayores: {Listed(small)}."));
        }
    }

    private static IEnumerable<Finding> Change(VisitPair<ChangeResult> pair, IReadOnlyList<VisitScores> visits, bool? higherIsBetter)
    {
        (Phrase before, Phrase after) = (visits.First(visit => visit.Name == pair.First).Label, visits.First(visit => visit.Name == pair.Second).Label);
        if (pair.Result is { MeanChange: { } mean, Srm: { } srm })
        {
            yield return new("change", Phrase.Of(
                $"From “{before}” to “{after}” it changed by {mean:0.0} points on average (standardised response mean {srm:0.00}, n = {pair.Result.N}).",
                $"De «{before}» a «{after}» cambió {mean:0.0} puntos de media (media de respuesta estandarizada {srm:0.00}, n = {pair.Result.N})."));
        }

        if (pair.Result.Anchor is { MicAdjusted: { Estimate: { } mic } interval } anchor)
        {
            Phrase limits = interval is { Lower: { } lower, Upper: { } upper }
                ? Phrase.Of($"; 95% CI {lower:0.0} to {upper:0.0}", $"; IC 95% {lower:0.0} a {upper:0.0}")
                : "";
            Phrase assumed = higherIsBetter is null
                ? new Phrase(" Higher scores were taken to be better.", " Se supuso que una puntuación mayor es mejor.")
                : "";
            yield return new("important-change", Phrase.Of(
                $"Judged by {anchor.Name}, the minimal important change is {mic:0.0} points (adjusted for the share who improved{limits}).{assumed}",
                $"Según {anchor.Name}, el cambio mínimo importante es de {mic:0.0} puntos (ajustado por la proporción que mejoró{limits}).{assumed}"));
        }
    }
}
