using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The audit's rules for means, their spread and effect sizes.</summary>
internal static class SummaryRules
{
    public static IEnumerable<Claim> WeightedMean(RelationInputs inputs)
    {
        Quantity[] means = inputs.List("means");
        if (inputs.OptionalCounts("ns", means.Length, atLeast: 1) is not { } ns)
        {
            yield return Claim.Equal(inputs["mean"], Quantity.Total(means) / means.Length);
            yield break;
        }

        Quantity n = Quantity.Total(ns).Short(),
            mean = Quantity.Total(ns.Zip(means, (size, part) => size * part)) / n;
        yield return Claim.Equal(inputs.Optional("mean"), mean);
        if (inputs.OptionalList("sds", means.Length) is { } sds)
        {
            Quantity Within(int g) => (ns[g] - 1).Short() * sds[g].Squared();
            Quantity Between(int g) => ns[g] * (means[g] - mean.Short()).Squared();
            Quantity squares = Quantity.Total(ns.Select((_, g) => Within(g) + Between(g)));
            yield return Claim.Equal(inputs["sd"], (squares / (n - 1).Short()).Sqrt());
        }
    }

    public static IEnumerable<Claim> StandardError(RelationInputs inputs)
    {
        (Quantity se, Quantity sd) = (inputs["se"], inputs["sd"]);
        Quantity stated = inputs.Count("n", atLeast: 1);
        double people = Math.Pow(sd.Value / se.Value, 2);
        yield return InnocentReadings.WithOtherDenominator(inputs, se, stated, people, n => sd / n.Sqrt());
    }

    public static IEnumerable<Claim> ConfidenceInterval(RelationInputs inputs)
    {
        double confidence = inputs.Confidence(0.95);
        Quantity estimate = inputs["estimate"];
        Quantity? n = inputs.OptionalCount("n", atLeast: 2);
        Quantity se = inputs.Optional("se") ?? inputs["sd"] / inputs.Count("n", atLeast: 2).Sqrt();
        Quantity normal = Tails.NormalCritical(confidence);
        Quantity? student = n is null ? null : (Quantity)Tails.StudentCritical(confidence, n.Value - 1);
        Quantity critical = (student?.Or(normal) ?? normal).Short();
        yield return Claim.Equal(inputs.Optional("lower"), estimate - (critical * se));
        yield return Claim.Equal(inputs.Optional("upper"), estimate + (critical * se));
    }

    /// <summary>
    /// A difference over an SD: SES, SRM or Glass's Δ with one SD, Cohen's d with two, and the adjusted SRM with a
    /// correlation as well.
    /// </summary>
    public static IEnumerable<Claim> EffectSize(RelationInputs inputs)
    {
        Quantity difference = Difference(inputs),
            sd = inputs.Optional("sd") ?? PooledSd(inputs.List("sds", 2), inputs.OptionalCounts("ns", 2, atLeast: 2));
        Quantity effect = (inputs.Switch("absolute") ? difference.Abs() : difference) / sd;
        yield return Claim.Equal(
            inputs["effectSize"],
            inputs.Optional("correlation") is { } r ? effect / (2 * (1 - r)).Sqrt() : effect
        );
    }

    /// <summary>The input <c>difference</c>, or else the first of <c>means</c> minus the second.</summary>
    public static Quantity Difference(RelationInputs inputs) =>
        inputs.OptionalList("means", 2) is [var first, var second] ? first - second : inputs["difference"];

    public static Quantity PooledSd(Quantity[] sds, Quantity[]? ns)
    {
        if (ns is null)
        {
            return ((sds[0].Squared() + sds[1].Squared()) / 2).Sqrt();
        }

        Quantity Squares(int g) => (ns[g] - 1).Short() * sds[g].Squared();
        return ((Squares(0) + Squares(1)) / (ns[0] + ns[1] - 2).Short()).Sqrt();
    }
}
