namespace Clinimetrics.Data.Tests;

// Each expected value is what the labels say.
public class LabelledCodesTests
{
    private static Column Labelled(string name, double[] codes, params (double Code, string Label)[] labels) =>
        new(name, codes) { ValueLabels = labels.ToDictionary() };

    private static Responses Read(ItemSelection selection, params Column[] columns) =>
        new Dataset("d.sav", columns).Responses(selection);

    private static ItemSelection Only(string instrument, int item) =>
        new() { Instrument = Instruments.Get(instrument), Items = [Instruments.Get(instrument).Items[item].Name] };

    [Theory]
    [InlineData("Yes, I can", "No, I cannot")]
    [InlineData("Sí puedo", "No puedo")]
    public void A_label_that_opens_with_yes_is_yes(string yes, string no)
    {
        var selection = Only("sst", 0);
        var answers = Read(selection, Labelled(selection.Items[0], [0, 1, 0], (0, yes), (1, no)));

        Assert.Equal([1, 0, 1], answers[0].ToArray());
        Assert.Equal("recoded-by-labels", Assert.Single(answers.Findings).Code);
    }

    [Fact]
    public void No_difficulty_is_not_a_no()
    {
        var selection = Only("sst", 0);

        Assert.Equal(
            [1, 0],
            Read(selection, Labelled(selection.Items[0], [1, 0], (1, "No difficulty"), (0, "Difficulty")))[0].ToArray()
        );
    }

    [Fact]
    public void Answers_from_0_that_are_coded_from_1_are_shifted_even_if_only_the_ends_have_labels()
    {
        var selection = Only("spadi", 0);
        var column = Labelled(selection.Items[0], [1, 6, 11], (1, "0 no pain"), (11, "10 worst pain"));

        Assert.Equal([0, 5, 10], Read(selection, column)[0].ToArray());
        Assert.Equal([0, 5, 10], Read(new(), column)[0].ToArray());
    }

    [Fact]
    public void One_contradicting_label_is_not_enough_to_recode_and_is_named()
    {
        var selection = Only("spadi", 0);

        Refuses(
            () => Read(selection, Labelled(selection.Items[0], [1, 6], (1, "0 - no pain"))),
            "0 - no pain",
            "labels"
        );
    }

    [Fact]
    public void Quantities_in_labels_are_no_answers()
    {
        var column = Labelled("q", [0, 1, 2], (0, "1 day"), (1, "2 days"), (2, "3 days"));

        Assert.Equal([0, 1, 2], Read(new() { Range = new(0, 3) }, column)[0].ToArray());
    }

    [Fact]
    public void A_label_that_means_no_answer_is_named_until_it_is_declared()
    {
        var column = Labelled("q", [1, 2, 3, 4], (1, "Never"), (3, "Always"), (4, "No procede"));

        var doubt = Assert.Single(Read(new() { Range = new(1, 4) }, column).Findings);
        var declared = Read(new() { MissingCodes = ["no procede"] }, column);

        Assert.Equal("suspect-code", doubt.Code);
        Assert.Contains("4 ('No procede') in q (row 4)", doubt.Message.English);
        Assert.Equal([1, 2, 3, double.NaN], declared[0].ToArray());
        Assert.Empty(declared.Findings);
    }

    [Fact]
    public void Dont_know_in_the_middle_of_a_scale_is_an_answer() =>
        Assert.Empty(
            Read(new(), Labelled("q", [2, 3, 4], (2, "Mostly true"), (3, "Don't know"), (4, "Mostly false"))).Findings
        );

    [Fact]
    public void Raters_who_were_coded_apart_agree_by_their_labels()
    {
        var first = Labelled("a", [1, 2, 3, 1], (1, "mild"), (2, "moderate"), (3, "severe"));
        var second = Labelled("b", [2, 3, 1, 2], (2, "mild"), (3, "moderate"), (1, "severe"));
        var stray = Labelled("b", [2, 3, 4, 2], (2, "mild"), (3, "moderate"), (4, "dire"));

        Near(1, Agreement.Of(Read(new(), first, second)).Kappa.Unweighted.Estimate);
        HasFinding(Reliability.Of(Read(new(), first, second)), "labels-differ", "b and a");
        Refuses(() => Agreement.Of(Read(new(), first, stray)), "dire", "labels");
    }
}
