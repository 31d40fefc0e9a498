using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The audit's rules for reliability and measurement error.</summary>
internal static class ReliabilityRules
{
    private static readonly Quantity Z = ((Quantity)1.96).Or(Tails.NormalCritical(0.95));

    public static IEnumerable<Claim> Separation(RelationInputs inputs)
    {
        Quantity squared = inputs["separation"].Squared();
        yield return Claim.Equal(
            inputs["reliability"],
            Quantity.Monotone((squared / (1 + squared)).Text, x => 1 - (1 / (1 + x[0])), squared)
        );
    }

    public static IEnumerable<Claim> Sem(RelationInputs inputs)
    {
        Quantity? printed = inputs.Optional("sem"),
            sd = inputs.Optional("sd");
        Quantity sem = sd is null ? inputs["sem"] : sd * (1 - inputs["reliability"]).Sqrt();
        if (sd is not null)
        {
            yield return Claim.Equal(printed, sem) with
            {
                Note = OnRawSum(inputs, sem, printed),
            };
        }

        Quantity ofDifference = ((Quantity)2).Sqrt() * (printed ?? sem);
        yield return Claim.Equal(inputs.Optional("sdDifference"), ofDifference);
        yield return Claim.Equal(inputs.Optional("sdc"), Z.Or(2.77 / Math.Sqrt(2)) * ofDifference);
    }

    /// <summary>
    /// Shrout and Fleiss's F intervals. That of absolute agreement needs the raters' variance as well, so a printed ICC
    /// does not fix it.
    /// </summary>
    public static IEnumerable<Claim> IccInterval(RelationInputs inputs)
    {
        Quantity icc = inputs["icc"].Within(double.NegativeInfinity, 1),
            n = inputs.Count("n", atLeast: 2),
            raters = inputs.OptionalCount("raters", atLeast: 2) ?? 2;
        double tail = (1 + inputs.Confidence(0.95)) / 2,
            k = raters.Value,
            df1 = n.Value - 1;
        double df2 = (inputs.Word("model", "consistency", "one-way") == "one-way" ? n.Value : df1) * (k - 1);
        double others = inputs.Switch("average") ? 0 : k - 1;
        Quantity Limit(double factor, Phrase name) =>
            Quantity.Monotone(
                Tr($"{name} (ICC {icc.Text}; n {n.Text}; F × {factor:0.####}; df {df1} and {df2})"),
                x => 1 - ((others + 1) / (((1 + (others * x[0])) / (1 - x[0]) * factor) + others)),
                icc,
                n,
                raters
            );
        yield return Claim.Equal(
            inputs.Optional("lower"),
            Limit(1 / Tails.FQuantile(tail, df1, df2), Tr("lower limit"))
        );
        yield return Claim.Equal(inputs.Optional("upper"), Limit(Tails.FQuantile(tail, df2, df1), Tr("upper limit")));
    }

    /// <summary>
    /// The limits are the mean difference ± 1.96 SD (or ± 2 SD); that margin is the coefficient of repeatability.
    /// </summary>
    public static IEnumerable<Claim> LimitsOfAgreement(RelationInputs inputs)
    {
        Quantity? coefficient = inputs.Optional("coefficient");
        if (inputs.Optional("sd") is not { } sd)
        {
            Quantity lower = inputs["lower"],
                upper = inputs["upper"];
            return
            [
                Claim.Equal(inputs.Optional("bias"), (lower + upper) / 2),
                Claim.Equal(coefficient, (upper - lower) / 2),
            ];
        }

        Quantity margin = (inputs.Optional("multiplier") ?? Z.Or(2)) * sd;
        Claim repeatability = Claim.Equal(coefficient, margin);
        if (inputs.Optional("bias") is not { } bias)
        {
            return [repeatability];
        }

        return
        [
            Claim.Equal(inputs.Optional("lower"), bias - margin),
            Claim.Equal(inputs.Optional("upper"), bias + margin),
            repeatability,
        ];
    }

    private static Phrase? OnRawSum(RelationInputs inputs, Quantity sem, Quantity? printed)
    {
        if (inputs.Optional("rawSpan") is not { } raw)
        {
            return null;
        }

        Quantity score = inputs.Optional("scoreSpan") ?? 100;
        double rescaled = sem.Value * raw.Value / score.Value;
        return Math.Abs(rescaled - printed?.Value ?? 0) < Math.Abs(sem.Value - printed?.Value ?? 0)
            ? AuditFindings.SemOfRawSum(sem, raw, score, rescaled)
            : null;
    }
}
