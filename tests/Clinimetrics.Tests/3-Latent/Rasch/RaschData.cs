namespace Clinimetrics.Tests;

internal static class RaschData
{
    public static readonly RaschOptions Cml = new() { Estimator = RaschEstimator.Cml };

    /// <summary>60 simulated persons on four items of 0 to 2. Expected values for them come from R.</summary>
    public static readonly Responses Small = Typed(
        "2102 1101 1221 2021 2201 1210 2101 1112 2212 2121 2102 2010 2011 1100 1101 1200 2121 1021 1100 1111 "
            + "2211 1011 2211 1222 2211 1100 2222 1211 0001 2212 2121 2102 0210 2000 2111 0011 1101 2202 1011 2101 "
            + "1211 0211 2112 0000 1101 1000 2201 1001 2210 1100 1100 2101 1101 2221 2221 1120 2201 2211 1111 2222"
    );

    public static Grouping Alternating(int rows) =>
        Grouping.Of("g", Enumerable.Range(0, rows).Select(row => (double)(row % 2)));

    /// <summary>
    /// A word for each person and a digit for each answer; a dot is a gap. The items are a, b, c and so on.
    /// </summary>
    public static Responses Typed(string rows, ValueRange? range = null)
    {
        var answers = rows.Split(' ')
            .Select(row => row.Select(digit => digit == '.' ? double.NaN : digit - '0').ToArray())
            .ToArray();
        return Responses.FromRows([.. answers[0].Select((_, j) => $"{(char)('a' + j)}")], answers, range);
    }

    /// <summary>Answers changed by a function of the row, the item's place and the answer.</summary>
    public static Responses Changed(
        Responses responses,
        Func<int, int, double, double> change,
        ValueRange? range = null
    ) =>
        Responses.FromColumns(
            responses.Names,
            [.. responses.Names.Select((_, j) => responses[j].Select((value, row) => change(row, j, value)).ToArray())],
            range
        );

    /// <summary>Items from −1 to 1 logits, with thresholds at −1, 0 and 1 around each.</summary>
    public static RaschAnchor[] Items(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => -1 + (2.0 * i / (count - 1)))
                .Select((measure, i) => new RaschAnchor($"i{i}", [measure - 1, measure, measure + 1])),
        ];

    public static Responses Simulated(int items, int persons, int seed)
    {
        var random = new SeededRandom(seed, 99);
        return Rasch.Simulate(Items(items), [.. Enumerable.Range(0, persons).Select(_ => random.Normal(0, 1.3))], seed);
    }

    public static RaschResult Fit(Responses responses, RaschModel model, RaschEstimator estimator)
    {
        var options = new RaschOptions { Estimator = estimator, Deletion = Deletion.Pairwise };
        return model == RaschModel.RatingScale
            ? Rasch.RatingScale(responses, options)
            : Rasch.PartialCredit(responses, options);
    }

    public static void AllNear(IEnumerable<double> expected, IEnumerable<double?> actual, double tolerance)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair => Near(pair.First, pair.Second, tolerance));
    }
}

public sealed class EveryRaschFit : TheoryData<RaschModel, RaschEstimator>
{
    public EveryRaschFit()
    {
        foreach (var model in Enum.GetValues<RaschModel>())
        {
            Array.ForEach(Enum.GetValues<RaschEstimator>(), estimator => Add(model, estimator));
        }
    }
}
