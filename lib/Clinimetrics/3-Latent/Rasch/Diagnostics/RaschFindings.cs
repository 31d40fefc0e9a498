namespace Clinimetrics;

/// <summary>What a reader must know of a Rasch fit.</summary>
internal static class RaschFindings
{
    private const int FewPersons = 30;

    public static IEnumerable<Finding> Of(RaschResult result) =>
        [.. Search(result), .. Persons(result), .. Items(result), .. UnusedCategories(result.Calibration.Sample), .. Scales(result)];

    /// <summary>Ascending categories, with a run of four or more shortened: "0, 3 to 9".</summary>
    public static Phrase Listed(IEnumerable<double> values) =>
        Phrase.Join(", ", values.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item).SelectMany(run =>
        run.Count() >= 4 ? [Phrase.Of($"{run.First()} to {run.Last()}", $"{run.First()} a {run.Last()}")] : run.Select(value => Phrase.Of($"{value}"))));

    private static IEnumerable<Finding> Search(RaschResult result)
    {
        if (result.Convergence.Converged)
        {
            yield break;
        }

        RaschSample sample = result.Calibration.Sample;
        ItemCurves step = new(sample.FirstCell, result.Calibration.Search.LastStep);
        int[] all = [.. Enumerable.Range(0, sample.ItemCount)];
        double typical = all.Select(step.Measure).Order().ElementAt(all.Length / 2);
        double[] moves = Array.ConvertAll(all, i => Enumerable.Range(1, sample.Steps[i]).Max(k => Math.Abs(step.Threshold(i, k) - typical)));
        string names = string.Join(", ", all.Where(i => moves[i] >= 0.5 * moves.Max()).Select(sample.Name));
        yield return new(FindingCodes.NotConverged, Phrase.Of(
            $"The estimates had not settled after {result.Convergence.Iterations} iterations; those of {names} moved most. When no answer ever crosses the order of some items or categories, their distance is infinite. Do not rely on these figures.",
            $"Las estimaciones no se habían estabilizado tras {result.Convergence.Iterations} iteraciones; las de {names} fueron las que más variaron. Si ninguna respuesta invierte el orden de ciertos ítems o categorías, su distancia es infinita. No se fíe de estas cifras."));
    }

    private static IEnumerable<Finding> Persons(RaschResult result)
    {
        RaschSample sample = result.Calibration.Sample;
        if (result.LowestScorers + result.HighestScorers > 0)
        {
            Phrase how = result.Options.Estimator == RaschEstimator.Cml
                ? new("by Warm's estimate", "con el estimador de Warm")
                : Phrase.Of($"at a score moved {result.Options.ExtremeScore} inward",
                    $"con la puntuación desplazada {result.Options.ExtremeScore} hacia dentro");
            yield return new("extreme-persons", Phrase.Of(
                $"Of {result.N} people, {result.LowestScorers} had the lowest possible score and {result.HighestScorers} the highest. They are left out of the item estimates and fit statistics, and measured {how}.",
                $"De {result.N} personas, {result.LowestScorers} obtuvieron la puntuación mínima posible y {result.HighestScorers} la máxima. No entran en las estimaciones ni en el ajuste de los ítems, y se miden {how}."));
        }

        if (result.N - sample.Classes.Sum(scored => scored.Rows.Count) is > 0 and int unmeasured)
        {
            yield return Finding.Undefined(
                Phrase.Of($"The measures of {unmeasured} people", $"Las medidas de {unmeasured} personas"),
                new("they answered no estimated item", "no respondieron ningún ítem estimado"));
        }

        int informative = sample.Screening.KeepsRow.Count(kept => kept);
        if (informative < 3)
        {
            yield return Finding.Undefined(
                new("Some fit statistics and the residual correlations", "Algunos estadísticos de ajuste y las correlaciones residuales"),
                new("fewer than three people have a score between the extremes", "menos de tres personas tienen una puntuación entre los extremos"));
        }
        else if (result.Q3.Pairs.Count < sample.ItemCount * (sample.ItemCount - 1) / 2)
        {
            yield return Finding.Undefined(
                new("Q3 of some pairs of items", "Q3 de algunos pares de ítems"),
                new("fewer than three people answered both, or the residuals do not vary",
                    "menos de tres personas respondieron ambos, o los residuos no varían"));
        }

        if (result.ParameterCount > 0 && informative < Math.Max(FewPersons, sample.ItemCount))
        {
            yield return new("small-sample", Phrase.Of(
                $"Only {informative} people inform the estimates of {sample.ItemCount} items, which are therefore very uncertain.",
                $"Solo {informative} personas sustentan las estimaciones de {sample.ItemCount} ítems, que son por ello muy inciertas."));
        }
    }

    private static IEnumerable<Finding> Items(RaschResult result)
    {
        foreach ((int column, RaschItem item) in result.Items.Index())
        {
            if (result.N > 1 && result.Calibration.Sample.Screening.AllCounts[column].Count(count => count > 0) == 1)
            {
                yield return Finding.ConstantItem(item.Name);
            }

            if (item.IsExtreme)
            {
                Phrase measured = item.Measure is null
                    ? new("It has no measure.", "No tiene medida.")
                    : new("Its measure is an extrapolation.", "Su medida es una extrapolación.");
                yield return new("extreme-item", Phrase.Of(
                    $"{item.Name} was set aside: among the people whose score is not extreme, its answers are absent or all alike. It does not count in anyone's score. {measured}",
                    $"{item.Name} se apartó: entre las personas con puntuación no extrema, sus respuestas faltan o son todas iguales. No cuenta en ninguna puntuación. {measured}"), item.Name);
            }
            else if (item.PointMeasure < 0)
            {
                yield return new(FindingCodes.NegativeItem, Phrase.Of(
                    $"{item.Name} falls as the measure rises (point-measure correlation {item.PointMeasure:F2}). Check whether it should be reversed; it was left as it is.",
                    $"{item.Name} baja cuando sube la medida (correlación punto-medida {item.PointMeasure:F2}). Compruebe si debe invertirse; se dejó como está."), item.Name);
            }
        }
    }

    private static IEnumerable<Finding> UnusedCategories(RaschSample sample)
    {
        foreach ((int place, ThresholdSet set) in sample.Sets.Index().Where(entry => entry.Item.Held is null))
        {
            int[] items = sample.ItemsOf(place);
            double[] categories = sample.Answers.Categories[set.Columns[0]];
            int lowest = sample.Lowest(items[0]), highest = lowest + sample.Steps[items[0]];
            string names = string.Join(", ", items.Select(sample.Name));
            foreach (var unused in Enumerable.Range(0, categories.Length).Where(k => items.All(i => sample.Screening.Counts[sample.Columns[i]][k] == 0))
                .GroupBy(k => k > lowest && k < highest))
            {
                Phrase values = Listed(unused.Select(k => categories[k]));
                Phrase outcome = unused.Key
                    ? new("It keeps its place in the score, with probability 0, and the thresholds beside it are undefined. "
                        + "Consider merging it with a neighbour.",
                        "Conserva su lugar en la puntuación, con probabilidad 0, y los umbrales contiguos quedan sin definir. "
                        + "Considere fusionarla con una vecina.")
                    : Phrase.Of($"The model spans {categories[lowest]} to {categories[highest]} only, and so do the thresholds that the measure averages.",
                        $"El modelo abarca solo de {categories[lowest]} a {categories[highest]}, igual que los umbrales que promedia la medida.");
                yield return new(FindingCodes.UnusedCategory, Phrase.Of(
                    $"{names}: nobody with a score between the extremes chose category {values}. {outcome}",
                    $"{names}: nadie con puntuación entre los extremos eligió la categoría {values}. {outcome}"), items.Length == 1 ? names : null);
            }
        }
    }

    private static IEnumerable<Finding> Scales(RaschResult result)
    {
        if (result.Model == RaschModel.RatingScale && result.Scales.Count > 1)
        {
            string sets = string.Join(" | ", result.Scales.Select(scale => string.Join(", ", scale.Items)));
            yield return new("several-rating-scales", Phrase.Of(
                $"The items do not all have the same categories, so each of these sets has thresholds of its own: {sets}.",
                $"No todos los ítems tienen las mismas categorías, así que cada uno de estos conjuntos tiene sus propios umbrales: {sets}."));
        }

        RaschSample sample = result.Calibration.Sample;
        foreach (int widest in Enumerable.Range(0, sample.Sets.Length).Select(sample.Widest))
        {
            int[] peers = sample.ItemsOf(sample.SetOf[widest]);
            if (!sample.Answers.Items[sample.Columns[widest]].RangeIsDeclared
                && 2 * peers.Count(i => 2 * sample.Reach(i) < sample.Reach(widest)) > peers.Length)
            {
                yield return new("mixed-ranges", Phrase.Of(
                    $"The answers to {sample.Name(widest)} run far higher than most items', yet they share one rating scale. Leave it out if it is no item, or use partial credit.",
                    $"Las respuestas a {sample.Name(widest)} llegan mucho más alto que las de casi todos los ítems, pero comparten una misma escala. Exclúyalo si no es un ítem, o use el crédito parcial."), sample.Name(widest));
            }
        }

        string[] disordered = [.. result.Scales.Where(scale => scale.IsDisordered).SelectMany(scale => scale.Items)];
        if (disordered.Length > 0)
        {
            string names = string.Join(", ", disordered);
            yield return new("disordered-thresholds", Phrase.Of(
                $"The thresholds of {names} are out of order: some category is never the most likely answer.",
                $"Los umbrales de {names} están desordenados: alguna categoría no es nunca la respuesta más probable."), disordered.Length == 1 ? names : null);
        }
    }
}
