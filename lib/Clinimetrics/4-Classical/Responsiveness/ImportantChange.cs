using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The ROC curve and the four estimates of the minimal important change.</summary>
internal static class ImportantChange
{
    /// <summary>Below this, an anchor is customarily taken to say too little about the score.</summary>
    private const double WeakAnchor = 0.30;

    public static AnchorResult Of(PairedScores pairs, Anchor anchor, ChangeOptions options, List<Finding> findings)
    {
        PairedScores used = pairs.Where(row => anchor.Classes.Codes[row] >= 0);
        double sign = options.LowerIsBetter ? -1 : 1;
        double[] gains = [.. used.Changes.Select(change => (sign * change) + 0.0)], levels = [.. gains.Distinct().Order()];
        int[] levelOf = Array.ConvertAll(gains, gain => Array.BinarySearch(levels, gain));
        bool[] improved = Array.ConvertAll(used.Rows, row => anchor.Classes.Codes[row] == 0);
        bool[] minimal = anchor.Minimal is { } marked ? Array.ConvertAll(used.Rows, row => marked[row]) : improved;

        (GainCounts Counts, double[] Mics) Estimate(int[] sample)
        {
            int[] improvedAt = new int[levels.Length], othersAt = new int[levels.Length];
            double sum = 0, count = 0;
            foreach (int i in sample)
            {
                (improved[i] ? improvedAt : othersAt)[levelOf[i]]++;
                (sum, count) = minimal[i] ? (sum + gains[i], count + 1) : (sum, count);
            }

            GainCounts counts = new(levels, improvedAt, othersAt);
            double predictive = counts.Predictive(), roc = counts.BestCuts().FirstOrDefault()?.Cut ?? double.NaN;
            return (counts, [sign * sum / count, sign * roc, sign * predictive, sign * counts.Adjusted(predictive)]);
        }

        (GainCounts seen, double[] estimates) = Estimate([.. Enumerable.Range(0, gains.Length)]);
        Phrase subject = Phrase.Of($"the minimal important change of {pairs.Name}", $"el cambio mínimo importante de {pairs.Name}");
        IntervalEstimate[] mics = PercentileBootstrap.Of(estimates, gains.Length, sample => Estimate(sample).Mics, options, subject, findings);
        RocPoint AsChange(RocPoint point) => point with { Cut = sign * point.Cut };
        ChangeSummary Class(int code) => pairs.Where(row => anchor.Classes.Codes[row] == code).Summarise(anchor.Classes.Levels[code], options, findings);
        AnchorResult result = new(anchor.Classes.Name, gains.Length, Class(0), Class(1))
        {
            Correlation = seen.Correlation.Defined(),
            Auc = seen.Auc(options.Confidence),
            MicMeanChange = mics[0],
            MicRoc = mics[1],
            MicPredictive = mics[2],
            MicAdjusted = mics[3],
            BestCut = seen.BestCuts().Select(AsChange).FirstOrDefault(),
            Roc = [.. seen.Curve().Select(AsChange)],
        };
        findings.AddRange(anchor.Unseen.Select(answer => new Finding(FindingCodes.UnusedCategory, Phrase.Of(
            $"Nobody has the answer {answer} on the anchor {result.Name}.", $"Nadie tiene la respuesta {answer} en el ancla {result.Name}."), result.Name)));
        findings.AddRange(anchor.Suspect.Select(answer => new Finding("suspect-code", Phrase.Of(
            $"{answer} on the anchor {result.Name} counts as not improved. If it means 'no answer', declare it as a missing code.",
            $"{answer} en el ancla {result.Name} cuenta como sin mejoría. Si significa 'sin respuesta', declárelo como código de ausencia."), result.Name)));
        findings.AddRange(Cautions(result, seen, pairs.Name));
        return result;
    }

    private static IEnumerable<Finding> Cautions(AnchorResult result, GainCounts seen, string name)
    {
        if (!seen.HasBothClasses)
        {
            yield return Finding.Undefined(
                Phrase.Of($"The ROC curve of {name} and the cuts that rest on it", $"La curva ROC de {name} y los puntos de corte que dependen de ella"),
                new("the anchor does not have both improved and unimproved patients", "el ancla no tiene a la vez pacientes con y sin mejoría"), result.Name);
            yield break;
        }

        Phrase noGain = new("the improved did not gain more than the rest", "quienes mejoraron no ganaron más que el resto");
        if (result.MicMeanChange.Estimate is null)
        {
            yield return Finding.Undefined(
                Phrase.Of($"The mean-change MIC of {name}", $"El CMI por cambio medio de {name}"),
                new("nobody is minimally improved", "nadie tiene una mejoría mínima"));
        }

        if (result.MicRoc.Estimate is null)
        {
            yield return Finding.Undefined(Phrase.Of($"The ROC MIC of {name}", $"El CMI por ROC de {name}"), noGain);
        }

        if (result.MicPredictive.Estimate is null)
        {
            yield return Finding.Undefined(
                Phrase.Of($"The predictive and adjusted MIC of {name}", $"El CMI predictivo y el ajustado de {name}"),
                result.Correlation > 1e-12 ? new("the two classes do not overlap, so the logistic fit has no maximum",
                    "las dos clases no se solapan y el ajuste logístico no tiene máximo") : noGain);
        }

        if (seen.BestCuts() is { Length: > 1 } tied)
        {
            yield return new("tied-cuts", Phrase.Of(
                $"{tied.Length} cuts of {name} share the best Youden index; the one that asks for the least improvement is reported.",
                $"{tied.Length} puntos de corte de {name} comparten el mejor índice de Youden; se da el que exige menos mejoría."));
        }

        if (result.Correlation is < 0 and var opposite)
        {
            yield return new("anchor-direction", Phrase.Of(
                $"Those who improved on {result.Name} did worse on {name} (r = {opposite:0.00}). Check whether lower scores are better, and which answers mean improved.",
                $"Quienes mejoraron en {result.Name} evolucionaron peor en {name} (r = {opposite:0.00}). Revise el sentido de la puntuación y qué respuestas indican mejoría."));
        }
        else if (result.Correlation is < WeakAnchor and var weak)
        {
            yield return new("weak-anchor", Phrase.Of(
                $"The anchor {result.Name} correlates {weak:0.00} with the change in {name}. Below {WeakAnchor:0.00}, it is a poor basis for a minimal important change.",
                $"El ancla {result.Name} correlaciona {weak:0.00} con el cambio en {name}. Por debajo de {WeakAnchor:0.00}, es mala base para un cambio mínimo importante."));
        }
    }
}
