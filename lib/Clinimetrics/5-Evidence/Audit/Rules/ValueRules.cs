namespace Clinimetrics;

/// <summary>
/// The audit's rules for values that cannot be: out of range, off the grid, out of order, or printed twice and
/// differently.
/// </summary>
internal static class ValueRules
{
    public static IEnumerable<Claim> Same(RelationInputs inputs)
    {
        Quantity[] figures = inputs.List("figures");
        if (figures.Length < 2)
        {
            throw RelationRefusals.NothingRepeated();
        }

        Quantity first = figures[0] with { Text = Tr($"elsewhere {figures[0].Text}") };
        return figures.Skip(1).Select(repeat => Claim.Equal(repeat, first));
    }

    public static IEnumerable<Claim> Range(RelationInputs inputs)
    {
        (Quantity? least, Quantity? most) = (inputs.Optional("min"), inputs.Optional("max"));
        Claim Limited(Quantity value) =>
            (least, most) switch
            {
                (null, null) => throw RelationRefusals.NoLimits(),
                (null, _) => Claim.AtMost(value, most),
                (_, null) => Claim.AtLeast(value, least),
                _ when least.Low > most.High => throw RelationRefusals.LimitsOutOfOrder(),
                _ => Claim.Between(value, Span(least, most)),
            };
        return inputs.List("values").Select(Limited);
    }

    /// <summary>
    /// A score moves in steps, a mean of n scores in steps n times finer, and a median of an even number in half steps.
    /// </summary>
    public static IEnumerable<Claim> Grid(RelationInputs inputs)
    {
        Quantity step = inputs["step"],
            origin = inputs.Optional("origin") ?? 0;
        step = inputs.OptionalCount("per", atLeast: 1) is { } per ? step / per : step;
        step = inputs.OptionalCount("n", atLeast: 1) is { } n ? step / n : step;
        step = inputs.Switch("median") ? step / 2 : step;
        if (!(step.Low > 0))
        {
            throw RelationRefusals.StepNotPositive();
        }

        Quantity ValueAt(double steps) => origin.Value == 0 ? steps * step : origin + (steps * step);
        foreach (Quantity value in inputs.List("values"))
        {
            double nearest = Math.Round(((value.Printed?.Value ?? value.Value) - origin.Value) / step.Value);
            double[] candidates = [nearest, nearest - 1, nearest + 1];
            Claim[] claims = [.. candidates.Select(steps => Claim.Equal(value, ValueAt(steps)))];
            yield return Claim.FirstThatHolds(claims) with
            {
                Bound = Tr("the nearest possible value is "),
            };
        }
    }

    public static IEnumerable<Claim> Order(RelationInputs inputs)
    {
        Quantity[] ascending = inputs.List("ascending");
        return ascending.Zip(ascending.Skip(1), (before, after) => Claim.AtLeast(after, before));
    }

    /// <summary>Values within a range spread most when all sit at its two ends (the Bhatia–Davis inequality).</summary>
    public static IEnumerable<Claim> LargestSd(RelationInputs inputs)
    {
        Quantity mean = inputs["mean"],
            n = inputs.Count("n", atLeast: 2);
        yield return Claim.AtMost(inputs["sd"], ((inputs["max"] - mean) * (mean - inputs["min"]) * n / (n - 1)).Sqrt());
    }

    /// <summary>What a figure's kind alone rules out.</summary>
    public static IEnumerable<Claim> OwnLimits(PublishedFigure figure)
    {
        Quantity value = Quantity.Of(figure);
        return figure.Kind switch
        {
            FigureKind.P => [Claim.AtLeast(value, 0), Claim.AtMost(value, 1)],
            FigureKind.Sd or FigureKind.MeanSquare => [Claim.AtLeast(value, 0)],
            _ => [],
        };
    }

    private static Quantity Span(Quantity least, Quantity most) =>
        new(double.NaN, least.Low, most.High, Tr($"must lie from {least.Text} to {most.Text}"))
        {
            Figures = [.. least.Figures.Union(most.Figures)],
        };
}
