using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The audit's rules for test statistics and p values. The sign of a printed t is not tested, since the order of
/// subtraction is seldom stated.
/// </summary>
internal static class TestRules
{
    public static IEnumerable<Claim> PairedT(RelationInputs inputs)
    {
        Quantity n = inputs.Count("n", atLeast: 2),
            t = SummaryRules.Difference(inputs).Abs() / (inputs["sd"] / n.Sqrt());
        yield return Claim.Equal(inputs.Optional("t"), SignedLike(t, inputs.Optional("t")));
        yield return Claim.Equal(inputs.Optional("p"), StudentP(t, (n - 1).Short()));
    }

    public static IEnumerable<Claim> TwoSampleT(RelationInputs inputs)
    {
        Quantity difference = SummaryRules.Difference(inputs).Abs();
        Quantity[] sds = inputs.List("sds", 2),
            ns = inputs.Counts("ns", 2, atLeast: 2);
        Quantity student = difference / (SummaryRules.PooledSd(sds, ns) * ((1 / ns[0]) + (1 / ns[1])).Sqrt());
        Quantity first = sds[0].Squared() / ns[0],
            second = sds[1].Squared() / ns[1],
            welch = difference / (first + second).Sqrt();
        Quantity welchDf = SatterthwaiteDf(first, second, ns);
        string? variances = inputs.Word("variances", "equal", "unequal");
        Claim Chosen(Quantity? tested, Quantity byStudent, Quantity byWelch)
        {
            (Claim equal, Claim unequal) = (Claim.Equal(tested, byStudent), Claim.Equal(tested, byWelch));
            return variances == "unequal" || (variances is null && !equal.Holds && unequal.Holds) ? unequal : equal;
        }

        Quantity? t = inputs.Optional("t");
        yield return Chosen(t, SignedLike(student, t), SignedLike(welch, t));
        yield return Chosen(
            inputs.Optional("p"),
            StudentP(student, (ns[0] + ns[1] - 2).Short()),
            StudentP(welch, welchDf)
        );
    }

    /// <summary>Pearson's χ² of a table of counts. A 2 × 2 table may also have had Yates's correction.</summary>
    public static IEnumerable<Claim> ChiSquare(RelationInputs inputs)
    {
        Quantity[] counts = inputs.Counts("counts");
        int columns = (int)Math.Min(int.MaxValue, inputs.Count("columns", atLeast: 2).Value),
            rows = counts.Length / columns;
        if (rows < 2 || rows * columns != counts.Length)
        {
            throw RelationRefusals.NotATable(counts.Length, columns);
        }

        Quantity[][] table = [.. counts.Chunk(columns)];
        Quantity pearson = TableChiSquare(table, 0, "χ²"),
            df = (rows - 1) * (columns - 1);
        Quantity[] statistics =
            counts.Length == 4 ? [pearson, TableChiSquare(table, 0.5, Tr("Yates's χ²"))] : [pearson];
        Claim Best(string name, Func<Quantity, Quantity> derive) =>
            Claim.FirstThatHolds([
                .. statistics.Select(statistic => Claim.Equal(inputs.Optional(name), derive(statistic))),
            ]);

        return [Best("statistic", statistic => statistic), Best("p", statistic => ChiSquareP(statistic, df))];
    }

    public static IEnumerable<Claim> PValue(RelationInputs inputs)
    {
        Quantity statistic = inputs["statistic"];
        Quantity Df(string name) =>
            inputs[name] is { Printed.Decimals: 0 } ? inputs.Count(name, atLeast: 1) : inputs[name];
        Quantity p = inputs.Word("distribution", "z", "t", "chi-square", "f", "r") switch
        {
            "z" => NormalP(statistic),
            "t" => StudentP(statistic, Df("df")),
            "chi-square" => ChiSquareP(statistic, Df("df")),
            "f" => VarianceRatioP(statistic, Df("df"), Df("df2")),
            "r" => CorrelationP(statistic, inputs.Count("n", atLeast: 3)),
            _ => throw RelationRefusals.NoDistribution(),
        };
        yield return Claim.Equal(inputs["p"], inputs.Switch("oneSided") ? p / 2 : p);
    }

    /// <summary>Welch's degrees of freedom, from the variances of the two means.</summary>
    private static Quantity SatterthwaiteDf(Quantity first, Quantity second, Quantity[] ns)
    {
        Quantity df = (first + second).Squared() / ((first.Squared() / (ns[0] - 1)) + (second.Squared() / (ns[1] - 1)));
        return df.Within(Math.Min(ns[0].Value, ns[1].Value) - 1, ns[0].Value + ns[1].Value - 2).Short();
    }

    private static Quantity TableChiSquare(Quantity[][] counts, double correction, Phrase name)
    {
        double[][] table = [.. counts.Select(row => Array.ConvertAll(row, count => count.Value))];
        double n = table.Sum(row => row.Sum()),
            sum = 0;
        foreach (double[] row in table)
        {
            for (int c = 0; c < row.Length; c++)
            {
                double expected = row.Sum() * table.Sum(other => other[c]) / n;
                sum += Math.Pow(Math.Max(0, Math.Abs(row[c] - expected) - correction), 2) / expected;
            }
        }

        string cells = string.Join(" | ", counts.Select(row => string.Join(' ', row.Select(count => count.Text))));
        return new(sum, sum, sum, Phrase.Of($"{name} [{cells}]"))
        {
            Figures = [.. counts.SelectMany(row => row).SelectMany(count => count.Figures)],
        };
    }

    private static Quantity SignedLike(Quantity size, Quantity? printed) => printed?.High <= 0 ? -1 * size : size;

    private static Quantity NormalP(Quantity z) =>
        Quantity.Monotone(Phrase.Of($"p(z = {z.Text})"), x => Tails.NormalTwoSided(x[0]), z.Abs());

    private static Quantity StudentP(Quantity t, Quantity df) =>
        Quantity.Monotone(
            Tr($"p(t = {Stepped(t)}; df {df.Text})"),
            x => Tails.StudentTwoSided(x[0], x[1]),
            t.Abs(),
            df
        );

    private static Quantity ChiSquareP(Quantity statistic, Quantity df) =>
        Quantity.Monotone(
            Tr($"p({Stepped(statistic)}; df {df.Text})"),
            x => Tails.ChiSquareUpper(x[0], x[1]),
            statistic,
            df
        );

    private static Quantity VarianceRatioP(Quantity f, Quantity df1, Quantity df2) =>
        Quantity.Monotone(
            Phrase.Of($"p(F = {f.Text}; {df1.Text}; {df2.Text})"),
            x => Tails.FUpper(x[0], x[1], x[2]),
            f.Within(0),
            df1,
            df2
        );

    private static Quantity CorrelationP(Quantity r, Quantity n) =>
        Quantity.Monotone(
            Phrase.Of($"p(r = {r.Text}; n {n.Text})"),
            x => Tails.StudentTwoSided(x[0] * Math.Sqrt((x[1] - 2) / (1 - (x[0] * x[0]))), x[1] - 2),
            r.Abs().Within(0, 1),
            n
        );

    private static Phrase Stepped(Quantity derived) =>
        derived.IsLiteral ? derived.Text : Phrase.Of($"{derived.Text} = {derived.Short().Text}");
}
