using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Internal consistency.</summary>
public static class Reliability
{
    private static readonly Phrase AlphaName = Tr("Alpha");

    /// <summary>
    /// Cronbach's alpha = k/(k − 1)·(1 − Σ item variances / variance of the sum), with Feldt's interval, item
    /// statistics and omega. It matches <c>alpha</c> of R's psych. An item that runs against the others is reported,
    /// never turned around.
    /// </summary>
    public static ReliabilityResult Of(Responses responses, ReliabilityOptions? options = null)
    {
        options ??= new();
        Tails.CheckConfidence(options.Confidence);
        if (responses.ItemCount < 2)
        {
            throw new InputException(
                Tr($"Internal consistency needs at least two items, and there is only {responses.Names[0]}.")
            );
        }

        Responses used = responses.Usable(options.Deletion);
        ItemCovariances covariances = ItemCovariances.Of(used, options.Deletion);
        double?[] restSpearman = RestRanks.Correlations(used);
        ItemReliability[] items =
        [
            .. used.Items.Select(
                (item, j) =>
                    new ItemReliability(
                        item.Name,
                        item.Label,
                        covariances.Means[j].Defined(),
                        Math.Sqrt(covariances.Variance(j)).Defined(),
                        covariances.RestCorrelation(j).Defined(),
                        restSpearman[j],
                        covariances.AlphaWithout(j).Defined()
                    )
            ),
        ];

        double alpha = covariances.Alpha,
            meanCorrelation = covariances.MeanCorrelation();
        (string? score, double sd) = ReportedScore(used) ?? (null, Math.Sqrt(covariances.SumVariance));
        List<Finding> findings = [.. used.Findings, .. FindingsOn(used, items, covariances)];
        double? omega = double.IsFinite(alpha) ? Omega.Of(covariances, used.Names, findings) : null;
        return new(
            used.RowCount,
            options,
            Feldt(alpha, covariances.SmallestN, used.ItemCount, options.Confidence),
            items,
            findings
        )
        {
            StandardizedAlpha = SpearmanBrown(meanCorrelation, used.ItemCount),
            Omega = omega,
            MeanInterItemCorrelation = meanCorrelation.Defined(),
            IsBinary = used.Items.All(item => item.CategoryCount == 2),
            Score = score,
            Sd = sd.Defined(),
            Sem = MeasurementError.Sem(sd, alpha),
        };
    }

    /// <summary>The reliability of a scale <paramref name="times"/> as long: times·r / (1 + (times − 1)·r).</summary>
    public static double? SpearmanBrown(double? reliability, double times) =>
        1 + ((times - 1) * reliability) is > 1e-12 and { } denominator ? times * reliability / denominator : null;

    /// <summary>
    /// The instrument's score that these very items make up, each turned its way, and its SD, so that the error comes
    /// in the units that are reported.
    /// </summary>
    /// <remarks>
    /// A score without fixed ends, such as the SF-36's summaries, weights its parts or is set against a norm. Alpha is
    /// not its reliability.
    /// </remarks>
    private static (string? Name, double Sd)? ReportedScore(Responses used)
    {
        SetMember[] members = [.. used.Items.Select(item => new SetMember(item.Name, item.IsReversed))];
        if (
            used.Instrument is not { } instrument
            || instrument
                .Scores.Where(score => score.Range is not null)
                .OrderBy(score => score.Name != instrument.WholeScale)
                .FirstOrDefault(score => instrument.SetOf(score.Name).ToHashSet().SetEquals(members))
                is not { } reported
        )
        {
            return null;
        }

        double[]?[] inputs = used.Inputs();
        return instrument
            .Scorer.InputsBehind(instrument.Scorer.SlotOf(reported.Name))
            .All(slot => inputs[slot] is not null)
            ? (
                reported.Name,
                Moments.Sd(Moments.Present(instrument.Scorer.Columns(inputs, used.RowCount, [reported.Name])[0]))
            )
            : null;
    }

    private static IntervalEstimate Feldt(double alpha, int n, int k, double confidence)
    {
        double Limit(double p) => 1 - ((1 - alpha) * Tails.FQuantile(p, n - 1, (n - 1.0) * (k - 1)));
        return IntervalEstimate.Of(alpha, Limit((1 + confidence) / 2), Limit((1 - confidence) / 2));
    }

    private static IEnumerable<Finding> FindingsOn(Responses used, ItemReliability[] items, ItemCovariances covariances)
    {
        if (covariances.SmallestN < 2)
        {
            yield return Finding.Undefined(AlphaName, Tr("fewer than two people answered the items together"));
            yield break;
        }

        if (!double.IsFinite(covariances.Alpha))
        {
            yield return Finding.Undefined(AlphaName, Tr("the sum of the items has no variance"));
        }

        foreach (ItemReliability item in items)
        {
            if (item.Sd == 0)
            {
                yield return Finding.ConstantItem(item.Name);
            }
            else if (item.RestPearson < 0)
            {
                Phrase advice = used.Items[used.IndexOf(item.Name)].IsReversed
                    ? Tr(
                        "It has been reversed for this analysis; check that the file does not hold it reversed already."
                    )
                    : Tr("It was left as it is; reverse it if it is worded the other way.");
                yield return new(
                    FindingCodes.NegativeItem,
                    Tr(
                        $"{item.Name} runs against the other items (item–rest correlation "
                            + $"{item.RestPearson:0.00}). {advice}"
                    ),
                    item.Name
                );
            }
        }
    }
}
