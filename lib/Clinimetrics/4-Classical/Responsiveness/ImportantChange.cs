using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The ROC curve and the four estimates of the minimal important change.</summary>
internal static class ImportantChange
{
    /// <summary>Below this, an anchor is customarily taken to say too little about the score.</summary>
    private const double WeakAnchor = 0.30;

    public static AnchorResult Of(PairedScores pairs, Anchor anchor, ChangeOptions options, List<Finding> findings)
    {
        AnchoredGains gains = new(pairs, anchor, options.LowerIsBetter);
        (GainCounts seen, double[] estimates) = gains.Estimate([.. Enumerable.Range(0, gains.Count)]);
        double[] Mics(int[] sample) => gains.Estimate(sample).Mics;
        (IntervalEstimate[] mics, bool lacksLimits) = PercentileBootstrap.Of(estimates, gains.Count, Mics, options);
        if (lacksLimits)
        {
            findings.Add(ChangeFindings.NoMicInterval(pairs.Name));
        }

        ChangeSummary Class(int code) =>
            pairs.SummariseGroup(anchor.Classes, code, AnchorFindings.Classes[code], options, findings);
        AnchorResult result = new(anchor.Classes.Name, gains.Count, Class(0), Class(1))
        {
            Correlation = seen.Correlation.Defined(),
            Auc = seen.Auc(options.Confidence),
            MicMeanChange = mics[0],
            MicRoc = mics[1],
            MicPredictive = mics[2],
            MicAdjusted = mics[3],
            BestCut = seen.BestCuts().Select(gains.AsChange).FirstOrDefault(),
            Roc = [.. seen.Curve().Select(gains.AsChange)],
        };
        findings.AddRange(anchor.Unseen.Select(answer => AnchorFindings.UnseenAnswer(answer, result.Name)));
        findings.AddRange(anchor.Suspect.Select(answer => AnchorFindings.SuspectCode(answer, result.Name)));
        findings.AddRange(Cautions(result, seen, pairs.Name));
        return result;
    }

    private static IEnumerable<Finding> Cautions(AnchorResult result, GainCounts seen, string score)
    {
        if (!seen.HasBothClasses)
        {
            yield return AnchorFindings.SingleClass(score, result.Name);
            yield break;
        }

        if (result.MicMeanChange.Estimate is null)
        {
            yield return AnchorFindings.NobodyMinimallyImproved(score);
        }

        if (result.MicRoc.Estimate is null)
        {
            yield return AnchorFindings.NoCutBeatsChance(score);
        }

        if (result.MicPredictive.Estimate is null)
        {
            yield return result.Correlation > 1e-12
                ? AnchorFindings.ClassesDoNotOverlap(score)
                : AnchorFindings.GainDoesNotPredict(score);
        }

        if (seen.BestCuts() is { Length: > 1 } tied)
        {
            yield return AnchorFindings.TiedCuts(tied.Length, score);
        }

        if (result.Correlation is < 0 and var opposite)
        {
            yield return AnchorFindings.OppositeDirection(score, result.Name, opposite);
        }
        else if (result.Correlation is < WeakAnchor and var weak)
        {
            yield return AnchorFindings.Weak(score, result.Name, weak, WeakAnchor);
        }
    }
}
