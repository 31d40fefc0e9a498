namespace Clinimetrics.Tests;

// The samples are synthetic. What is planted in them is the expected value.
public class FarValuesTests
{
    private static double[] Even(int lowest, int highest, int n = 60) =>
        [.. Enumerable.Range(0, n).Select(i => (double)(lowest + (i * 7919 % (highest - lowest + 1))))];

    private static double[] Far(params double[][] columns) =>
        [.. FarValues.Of(columns).SelectMany(far => far).Distinct().Order()];

    [Theory]
    [InlineData(1, 5, new double[] { 98, 99 })]
    [InlineData(1, 5, new double[] { 8, 9 })]
    [InlineData(1, 5, new double[] { 8 })]
    [InlineData(1, 7, new double[] { 9 })]
    [InlineData(0, 3, new double[] { 7, 8, 9 })]
    [InlineData(0, 1, new double[] { 9 })]
    [InlineData(1, 5, new double[] { -77 })]
    [InlineData(1, 5, new double[] { -9, -1 })]
    [InlineData(1, 5, new double[] { -99, 33, 666666 })]
    [InlineData(1, 5, new double[] { 12 })]
    [InlineData(0, 10, new double[] { 44 })]
    [InlineData(0, 48, new double[] { 99 })]
    [InlineData(0, 100, new double[] { -9, 999 })]
    [InlineData(0, 100, new double[] { 555 })]
    [InlineData(1940, 1999, new double[] { 0 })]
    public void Codes_and_slips_are_found(int lowest, int highest, double[] planted) =>
        Assert.Equal(planted, Far([.. Even(lowest, highest), .. planted]));

    [Fact]
    public void A_code_is_found_when_most_people_have_it() =>
        Assert.Equal([99], Far([.. Even(0, 3, 20), .. Enumerable.Repeat(99.0, 40)]));

    [Fact]
    public void A_9_is_an_answer_where_the_other_items_reach_that_high()
    {
        double[] sparse = [.. Even(0, 4), 9];

        Assert.Equal([9], Far(sparse, Even(0, 4), Even(0, 4)));
        Assert.Empty(Far(sparse, Even(0, 10), Even(0, 10)));
    }

    [Fact]
    public void An_age_beside_the_items_hides_no_code() => Assert.Equal([99], Far([.. Even(0, 4), 99], Even(18, 95)));

    [Fact]
    public void Ceilings_steps_and_changes_are_honest()
    {
        Assert.Empty(Far([.. Even(96, 100), 0, 15]));
        Assert.Empty(Far([.. Even(8, 10), 0]));
        Assert.Empty(Far([.. Even(0, 2), .. Even(8, 10)]));
        Assert.Empty(Far([.. Even(0, 2).Select(step => step * 50)]));
        Assert.Empty(Far([.. Even(0, 7), -3]));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    public void Under_one_in_a_hundred_samples_of_lengths_of_stay_is_doubted(int n)
    {
        Random random = new(n);
        double Normal() =>
            Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        double[] Stays() => [.. Enumerable.Range(0, n).Select(_ => Math.Ceiling(Math.Exp(1.8 + Normal())))];

        Assert.InRange(Enumerable.Range(0, 1000).Count(_ => Far(Stays()).Length > 0), 0, 9);
    }

    [Theory]
    [InlineData("Not applicable", true)]
    [InlineData("Don’t know / Refused", true)]
    [InlineData("N/A", true)]
    [InlineData("9 - Prefer not to say", true)]
    [InlineData("NS/NC", true)]
    [InlineData("No sabe, no contesta", true)]
    [InlineData("No aplicable (no trabajo)", true)]
    [InlineData("No", false)]
    [InlineData("No se puede", false)]
    [InlineData("Ausente", false)]
    [InlineData("Not at all", false)]
    public void Labels_that_mean_no_answer_are_known(string label, bool isNone) =>
        Assert.Equal(isNone, NoAnswers.Means(label));

    [Theory]
    [InlineData("3 - Often", 3.0)]
    [InlineData("(3) A veces", 3.0)]
    [InlineData("Often (3)", 3.0)]
    [InlineData("10 (worst pain)", 10.0)]
    [InlineData("3 A lot", 3.0)]
    [InlineData("-2 = Worse", -2.0)]
    [InlineData("3-Mar", null)]
    [InlineData("2-3", null)]
    [InlineData("3 Days", null)]
    [InlineData("3 maybe", null)]
    [InlineData("1 - Never;2 - Rarely", null)]
    public void A_numbered_word_is_its_number(string cell, double? number) =>
        Assert.Equal(number, NumberedWord.Split(cell)?.Number);
}
