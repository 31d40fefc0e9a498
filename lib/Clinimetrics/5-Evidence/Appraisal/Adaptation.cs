using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The records of a questionnaire's translation and cross-cultural adaptation.</summary>
public static class Adaptation
{
    private const double Appropriate = 7;

    private static readonly (Phrase Name, int? FewestPeople)[] Iqola =
    [
        (Tr("Forward translation"), 2),
        (Tr("Reconciliation"), null),
        (Tr("Back-translation"), 2),
        (Tr("Comparison with the original"), null),
        (Tr("Committee review"), null),
        (Tr("Pilot test"), null),
    ];

    private static readonly (Phrase Name, int? FewestPeople)[] Ispor =
    [
        (Tr("Preparation"), null),
        (Tr("Forward translation"), 2),
        (Tr("Reconciliation"), null),
        (Tr("Back-translation"), 1),
        (Tr("Review of the back-translation"), null),
        (Tr("Harmonisation"), null),
        (Tr("Cognitive debriefing"), 5),
        (Tr("Review of the debriefing"), null),
        (Tr("Proofreading"), null),
        (Tr("Final report"), null),
    ];

    /// <summary>
    /// Sets what was done beside a protocol's stages. A stage without an entry counts as not reported.
    /// </summary>
    /// <exception cref="InputException">An entry's stage is not in the protocol, or is given twice.</exception>
    public static AdaptationRecord Record(
        string name,
        AdaptationProtocol protocol,
        params IReadOnlyList<AdaptationEntry> entries
    )
    {
        (Phrase Name, int? FewestPeople)[] plan = protocol == AdaptationProtocol.Iqola ? Iqola : Ispor;
        if (
            entries.FirstOrDefault(entry =>
                entry.Stage < 1
                || entry.Stage > plan.Length
                || entry.People < 0
                || entries.Count(other => other.Stage == entry.Stage) > 1
            ) is
            { } faulty
        )
        {
            throw new InputException(
                Tr(
                    $"{name}, stage {faulty.Stage}: each of the stages 1 to {plan.Length} can have one entry, "
                        + $"with no negative number of people."
                )
            );
        }

        AdaptationStage[] stages =
        [
            .. plan.Select(
                (stage, i) =>
                {
                    AdaptationEntry entry = entries.FirstOrDefault(entry => entry.Stage == i + 1)
                        ?? new(i + 1, StageStatus.NotReported);
                    return new AdaptationStage(
                        i + 1,
                        stage.Name,
                        stage.FewestPeople,
                        entry.Status,
                        entry.People,
                        entry.Note
                    );
                }
            ),
        ];
        return new(name, protocol, stages, [.. stages.Select(Departure).OfType<Finding>()]);
    }

    /// <summary>
    /// A translation is agreed when at least 70% of the panel rate it 7 or more, from 1 to 10. NaN is a missing rating.
    /// </summary>
    public static ConsensusResult Consensus(IReadOnlyList<(string Item, double[] Ratings)> items, double required = 0.7)
    {
        AdaptationItem[] rated =
        [
            .. items.Select(item =>
            {
                double[] ratings = [.. Moments.Present(item.Ratings).Order()];
                return ratings.All(rating => rating is >= 1 and <= 10)
                    ? Tally(item.Item, ratings.Count(rating => rating >= Appropriate), ratings.Length, required) with
                    {
                        Median = Quantiles.OfSorted(ratings, 0.5),
                    }
                    : throw new InputException(Tr($"{item.Item}: ratings go from 1 to 10."));
            }),
        ];
        return new(
            required,
            rated,
            [
                .. rated
                    .Where(item => !item.Passes)
                    .Select(item => new Finding(
                        "no-consensus",
                        Tr(
                            $"{item.Name}: {item.Count} of {item.N} rated it 7 or more, short of "
                                + $"{100 * required:0.#}%. It goes back to the translators."
                        ),
                        item.Name
                    )),
            ]
        );
    }

    /// <summary>
    /// An item passes when at least 80% of those interviewed understand it. The rule is also worded as "review what 20%
    /// or more find unclear", so an item exactly on the line passes with a finding.
    /// </summary>
    public static ComprehensionResult Comprehension(
        IReadOnlyList<(string Item, int Understood, int Asked)> items,
        double required = 0.8
    )
    {
        AdaptationItem[] asked = [.. items.Select(item => Tally(item.Item, item.Understood, item.Asked, required))];
        return new(
            required,
            asked,
            [
                .. asked
                    .Where(item => item.Count <= (required * item.N) + 1e-9 && item.Count < item.N)
                    .Select(item =>
                        item.Passes
                            ? new Finding(
                                "on-the-line",
                                Tr(
                                    $"{item.Name}: {item.Count} of {item.N} understood it, exactly "
                                        + $"{100 * required:0.#}%. It passes, but is worth a second look."
                                ),
                                item.Name
                            )
                            : new Finding(
                                "not-understood",
                                Tr(
                                    $"{item.Name}: {item.Count} of {item.N} understood it, short of "
                                        + $"{100 * required:0.#}%. It must be reworded and tested again."
                                ),
                                item.Name
                            )
                    ),
            ]
        );
    }

    private static AdaptationItem Tally(string name, int count, int n, double required)
    {
        if (n < 1 || count < 0 || count > n || !(required > 0 && required <= 1))
        {
            throw new InputException(
                required is > 0 and <= 1
                    ? Tr($"{name}: {count} of {n} is not a share of one or more people.")
                    : Tr("The required share lies above 0 and up to 1, such as 0.8.")
            );
        }

        // The exact lower limit for k of n, from the F distribution; the upper limit is its mirror image.
        double Lower(int k) => k == 0 ? 0 : k / (k + ((n - k + 1) * Tails.FQuantile(0.975, 2 * (n - k + 1), 2 * k)));
        return new(
            name,
            count,
            n,
            new((double)count / n, Lower(count), 1 - Lower(n - count)),
            count >= (required * n) - 1e-9,
            null
        );
    }

    private static Finding? Departure(AdaptationStage stage) =>
        stage switch
        {
            { Status: StageStatus.NotReported } => new(
                "stage-not-reported",
                Tr($"Stage {stage.Number} ({stage.Name}) is not reported.")
            ),
            { Status: StageStatus.Omitted } => new(
                "stage-omitted",
                Tr($"Stage {stage.Number} ({stage.Name}) was left out.")
            ),
            _ when stage.People < stage.FewestPeople => new(
                "too-few-people",
                Tr(
                    $"Stage {stage.Number} ({stage.Name}) calls for {stage.FewestPeople} or more people, and "
                        + $"had {stage.People}."
                )
            ),
            _ => null,
        };
}
