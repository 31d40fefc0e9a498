namespace Clinimetrics.Tests;

public class ExactPTests
{
    [Fact]
    public void Mann_Whitney_matches_a_listing_of_every_split()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new SeededRandom(seed);
            double[] values = [0, 1, .. Draw(random, 1 + random.Below(9), seed % 2 == 0 ? 4 : 1000)];
            var size = 1 + random.Below(values.Length - 1);
            double Distance(int chosen)
            {
                var sides = values.Index().ToLookup(value => Has(chosen, value.Index), value => value.Item);
                return Math.Abs(sides[true].Sum(a => sides[false].Sum(b => Math.Sign(a - b))));
            }

            var splits = Enumerable.Range(0, 1 << values.Length).Where(chosen => int.PopCount(chosen) == size);
            var observed = Distance((1 << size) - 1);
            Near(splits.Average(chosen => Distance(chosen) >= observed ? 1 : 0), MannWhitney(values, size).ExactP);
        }
    }

    [Fact]
    public void Wilcoxon_matches_a_listing_of_every_choice_of_signs()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new SeededRandom(seed);
            var span = seed % 2 == 0 ? 6 : 900;
            double[] changes = [1, .. Draw(random, random.Below(11), span).Select(value => value - (span / 3))];
            var moved = Array.FindAll(changes, change => change != 0);
            double Rank(double change) =>
                0.5 + moved.Sum(other => (Math.Sign(Math.Abs(change) - Math.Abs(other)) + 1) / 2.0);
            var ranks = Array.ConvertAll(moved, Rank);
            double Distance(int signs) => Math.Abs(ranks.Select((rank, i) => Has(signs, i) ? rank : -rank).Sum());
            var observed = Math.Abs(ranks.Select((rank, i) => Math.Sign(moved[i]) * rank).Sum());
            var expected = Enumerable.Range(0, 1 << moved.Length).Average(signs => Distance(signs) >= observed ? 1 : 0);
            Near(expected, Wilcoxon(changes).ExactP);
        }
    }

    [Fact]
    public void The_largest_samples_keep_their_digits_and_larger_ones_have_none()
    {
        // Only the two most extreme arrangements are as far out as values in perfect order.
        double[] rising = [.. Enumerable.Range(1, 101).Select(value => (double)value)];
        Near(2, MannWhitney(rising[..100], 50).ExactP * MathNet.Numerics.SpecialFunctions.Binomial(100, 50), 1e-9);
        Near(2, Wilcoxon(rising[..100]).ExactP * Math.Pow(2, 100));
        Assert.Equal((null, null), (MannWhitney(rising, 50).ExactP, Wilcoxon(rising).ExactP));
    }

    private static bool Has(int set, int place) => ((set >> place) & 1) == 1;

    private static double[] Draw(SeededRandom random, int count, int span) =>
        [.. Enumerable.Range(0, count).Select(_ => (double)random.Below(span))];

    private static MannWhitneyTest MannWhitney(double[] values, int size) =>
        KnownGroups
            .Compare(values, new Grouping("g", ["first", "second"], values.Select((_, row) => row < size ? 0 : 1)))
            .MannWhitney;

    private static SignedRankTest Wilcoxon(double[] changes) =>
        Responsiveness.Of(new double[changes.Length], changes, new() { Bootstrap = null }).Wilcoxon;
}
