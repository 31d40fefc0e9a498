namespace Clinimetrics;

/// <summary>The audit's rules for counts, percentages and flow diagrams.</summary>
internal static class CountRules
{
    public static IEnumerable<Claim> Percent(RelationInputs inputs)
    {
        Quantity total = inputs.Count("total", atLeast: 1),
            percent = inputs["percent"];
        if (inputs.OptionalCounts("count") is { } counts)
        {
            Quantity count = Quantity.Total(counts);
            double people = Math.Max(count.Value, 100 * count.Value / percent.Value);
            yield return InnocentReadings.WithOtherDenominator(inputs, percent, total, people, n => 100 * count / n);
            yield break;
        }

        // With no count printed, some whole number of people must still give the percentage.
        double implied = (percent.Printed?.Value ?? percent.Value) * total.Value / 100;
        double nearest = Math.Clamp(Math.Round(implied), 0, total.Value);
        double[] candidates = [nearest, Math.Max(0, nearest - 1), Math.Min(total.Value, nearest + 1)];
        Claim[] claims = [.. candidates.Select(count => Claim.Equal(percent, 100 * (Quantity)count / total))];
        yield return Claim.FirstThatHolds(claims) with
        {
            Bound = Tr("the nearest count gives "),
        };
    }

    public static IEnumerable<Claim> Sum(RelationInputs inputs)
    {
        Quantity sum = (inputs.OptionalList("less") ?? []).Aggregate(
            Quantity.Total(inputs.List("parts")),
            (rest, part) => rest - part
        );
        yield return inputs.Switch("partial") ? Claim.AtLeast(inputs["total"], sum) : Claim.Equal(inputs["total"], sum);
    }

    public static IEnumerable<Claim> Flow(RelationInputs inputs)
    {
        Quantity entered = Quantity.Total([.. inputs.Counts("start"), .. inputs.OptionalCounts("added") ?? []]);
        yield return Claim.Equal(
            inputs.Count("end"),
            (inputs.OptionalCounts("removed") ?? []).Aggregate(entered, (left, removed) => left - removed)
        );
    }

    public static IEnumerable<Claim> Ratio(RelationInputs inputs)
    {
        Quantity numerator = inputs.Optional("times") is { } times ? times * inputs["numerator"] : inputs["numerator"];
        yield return Claim.Equal(inputs["ratio"], numerator / inputs["denominator"]);
    }
}
