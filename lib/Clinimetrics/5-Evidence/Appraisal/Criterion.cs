namespace Clinimetrics;

/// <summary>
/// A criterion's test of some evidence. Its outcome is met, not met, or null when the evidence is lacking.
/// </summary>
internal abstract record Criterion
{
    public abstract Phrase Describe();

    /// <param name="checks">Gains each comparison that could be made.</param>
    /// <returns>The outcome and, when it is null, the data that would settle it.</returns>
    public abstract (bool? Met, Phrase[] Lacks) Judge(Evidence evidence, List<CriterionCheck> checks);
}

/// <summary>
/// All of its parts, or any. One failure settles "all" and one success settles "any". Alternatives that were not
/// measured do not count against those that were: "any" fails when something was measured and nothing passed.
/// </summary>
internal sealed record CombinedCriterion(bool NeedsAll, IReadOnlyList<Criterion> Parts) : Criterion
{
    public override Phrase Describe()
    {
        Phrase[] parts =
        [
            .. Parts.Select(part => part is CombinedCriterion ? Phrase.Of($"({part.Describe()})") : part.Describe()),
        ];
        return Phrase.Join(NeedsAll ? Tr(" and ") : Tr(" or "), parts);
    }

    public override (bool? Met, Phrase[] Lacks) Judge(Evidence evidence, List<CriterionCheck> checks)
    {
        (bool? Met, Phrase[] Lacks)[] outcomes = [.. Parts.Select(part => part.Judge(evidence, checks))];
        bool Some(bool? met) => outcomes.Any(outcome => outcome.Met == met);
        Phrase[] lacks = [.. outcomes.SelectMany(outcome => outcome.Lacks).Distinct()];
        return NeedsAll
            ? Some(false)
                ? (false, [])
                : Some(null)
                    ? (null, lacks)
                    : (true, [])
            : Some(true)
                ? (true, [])
                : Some(false)
                    ? (false, [])
                    : (null, [Phrase.Join(Tr(", or "), lacks)]);
    }
}

/// <summary>An indicator against a number, or against another indicator.</summary>
internal sealed record LimitCriterion(Indicator Indicator, Inequality Sign, double Limit, Indicator? Other = null)
    : Criterion
{
    public override Phrase Describe() =>
        Phrase.Of($"{Indicator.About().Name} {Sign.Sign()} {Other?.About().Name ?? Phrase.Of($"{Limit}")}");

    public override (bool? Met, Phrase[] Lacks) Judge(Evidence evidence, List<CriterionCheck> checks)
    {
        Observation[] seen = evidence[Indicator],
            limits = Other is { } other ? evidence[other] : [new(Indicator, Limit)];
        Phrase[] lacks = [.. Lacking(Indicator, seen), .. Lacking(Other ?? Indicator, limits)];
        Observation[] defined = [.. seen.Where(each => each.Value is not null)];
        bool upper = Sign is Inequality.Below or Inequality.AtMost;
        if (
            defined.Length == 0
            || (upper ? limits.Min(each => each.Value) : limits.Max(each => each.Value)) is not { } limit
        )
        {
            return (null, lacks);
        }

        Observation worst = defined.MaxBy(each => upper ? each.Value : -each.Value)!;
        int failing = defined.Count(each => !Sign.Holds(each.Value!.Value, limit));
        checks.Add(
            new(
                Indicator,
                worst.Value!.Value,
                worst.Of,
                Sign,
                limit,
                failing == 0,
                Wording(worst, limit, defined.Length, failing, upper)
            )
        );
        return failing > 0 ? (false, [])
            : lacks.Length > 0 ? (null, lacks)
            : (true, []);
    }

    /// <summary>"highest infit and outfit 1.810 [sport] (needs ≤ 1.5: not met by 2 of 22)".</summary>
    private Phrase Wording(Observation worst, double limit, int values, int failing, bool upper)
    {
        Phrase Number(double? value) =>
            Indicator switch
            {
                Indicator.KnownGroupsP or Indicator.ChangeP when value < 0.001 => Phrase.Of($"< {0.001}"),
                Indicator.Missing
                or Indicator.Floor
                or Indicator.Ceiling
                or Indicator.HypothesesConfirmed
                or Indicator.ChangeHypothesesConfirmed => Phrase.Of($"{value:0.0}"),
                _ => Math.Abs(value ?? 0) >= 2 ? Phrase.Of($"{value:0.00}") : Phrase.Of($"{value:0.000}"),
            };
        Phrase which =
            values == 1 ? ""
            : upper ? Tr("highest ")
            : Tr("lowest ");
        Phrase seen = Phrase.Of(
            $"{which}{Indicator.About().Name} {Number(worst.Value)}{(worst.Of is null ? "" : $" [{worst.Of}]")}"
        );
        Phrase bound = Other is { } named
            ? Phrase.Of($"{Sign.Sign()} {named.About().Name} {Number(limit)}")
            : Phrase.Of($"{Sign.Sign()} {limit}");
        Phrase verdict =
            failing == 0 ? Tr("met")
            : values == 1 ? Tr("not met")
            : Tr($"not met by {failing} of {values}");
        return Tr($"{seen} (needs {bound}: {verdict})");
    }

    private static Phrase[] Lacking(Indicator indicator, Observation[] seen) =>
        seen.Length == 0 ? [indicator.About().Needs]
        : seen.All(each => each.Value is not null) ? []
        : [Tr($"data on which the {indicator.About().Name} is defined")];
}
