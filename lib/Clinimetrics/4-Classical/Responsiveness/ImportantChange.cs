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
        double[] gains = [.. used.Changes.Select(change => (sign * change) + 0.0)],
            levels = [.. gains.Distinct().Order()];
        int[] levelOf = Array.ConvertAll(gains, gain => Array.BinarySearch(levels, gain));
        bool[] improved = Array.ConvertAll(used.Rows, row => anchor.Classes.Codes[row] == 0);
        bool[] minimal = anchor.Minimal is { } marked ? Array.ConvertAll(used.Rows, row => marked[row]) : improved;

        (GainCounts Counts, double[] Mics) Estimate(int[] sample)
        {
            int[] improvedAt = new int[levels.Length],
                othersAt = new int[levels.Length];
            double sum = 0,
                count = 0;
            foreach (int i in sample)
            {
                (improved[i] ? improvedAt : othersAt)[levelOf[i]]++;
                (sum, count) = minimal[i] ? (sum + gains[i], count + 1) : (sum, count);
            }

            GainCounts counts = new(levels, improvedAt, othersAt);
            double predictive = counts.Predictive(),
                roc = counts.BestCuts().FirstOrDefault()?.Cut ?? double.NaN;
            return (counts, [sign * sum / count, sign * roc, sign * predictive, sign * counts.Adjusted(predictive)]);
        }

        (GainCounts seen, double[] estimates) = Estimate([.. Enumerable.Range(0, gains.Length)]);
        Phrase subject = Tr($"the minimal important change of {pairs.Name}");
        IntervalEstimate[] mics = PercentileBootstrap.Of(
            estimates,
            gains.Length,
            sample => Estimate(sample).Mics,
            options,
            subject,
            findings
        );
        RocPoint AsChange(RocPoint point) => point with { Cut = sign * point.Cut };
        ChangeSummary Class(int code) =>
            pairs
                .Where(row => anchor.Classes.Codes[row] == code)
                .Summarise(anchor.Classes.Levels[code], options, findings);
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
        findings.AddRange(
            anchor.Unseen.Select(answer => new Finding(
                FindingCodes.UnusedCategory,
                Tr($"Nobody has the answer {answer} on the anchor {result.Name}."),
                result.Name
            ))
        );
        findings.AddRange(
            anchor.Suspect.Select(answer => new Finding(
                "suspect-code",
                Tr(
                    $"{answer} on the anchor {result.Name} counts as not improved. If it means 'no answer', "
                        + $"declare it as a missing code."
                ),
                result.Name
            ))
        );
        findings.AddRange(Cautions(result, seen, pairs.Name));
        return result;
    }

    private static IEnumerable<Finding> Cautions(AnchorResult result, GainCounts seen, string name)
    {
        if (!seen.HasBothClasses)
        {
            yield return Finding.Undefined(
                Tr($"The ROC curve of {name} and the cuts that rest on it"),
                Tr("the anchor does not have both improved and unimproved patients"),
                result.Name
            );
            yield break;
        }

        Phrase noGain = Tr("the improved did not gain more than the rest");
        if (result.MicMeanChange.Estimate is null)
        {
            yield return Finding.Undefined(Tr($"The mean-change MIC of {name}"), Tr("nobody is minimally improved"));
        }

        if (result.MicRoc.Estimate is null)
        {
            yield return Finding.Undefined(Tr($"The ROC MIC of {name}"), noGain);
        }

        if (result.MicPredictive.Estimate is null)
        {
            yield return Finding.Undefined(
                Tr($"The predictive and adjusted MIC of {name}"),
                result.Correlation > 1e-12
                    ? Tr("the two classes do not overlap, so the logistic fit has no maximum")
                    : noGain
            );
        }

        if (seen.BestCuts() is { Length: > 1 } tied)
        {
            yield return new(
                "tied-cuts",
                Tr(
                    $"{tied.Length} cuts of {name} share the best Youden index; the one that asks for the "
                        + $"least improvement is reported."
                )
            );
        }

        if (result.Correlation is < 0 and var opposite)
        {
            yield return new(
                "anchor-direction",
                Tr(
                    $"Those who improved on {result.Name} did worse on {name} (r = {opposite:0.00}). Check "
                        + $"whether lower scores are better, and which answers mean improved."
                )
            );
        }
        else if (result.Correlation is < WeakAnchor and var weak)
        {
            yield return new(
                "weak-anchor",
                Tr(
                    $"The anchor {result.Name} correlates {weak:0.00} with the change in {name}. Below "
                        + $"{WeakAnchor:0.00}, it is a poor basis for a minimal important change."
                )
            );
        }
    }
}
