namespace Clinimetrics.Tests;

public class FlowAndAdaptationTests
{
    [Fact]
    public void A_flow_whose_counts_add_up_has_no_findings()
    {
        // Figure 5.1 of the shoulder thesis.
        var flow = Flow.Start("Titles", 2325)
            .Exclude("Unrelated", 1726)
            .Then("Abstracts", 599)
            .Exclude("Excluded", 224, ("a", 111), ("b", 40), ("c", 33), ("d", 30), ("e", 8), ("f", 2))
            .Then("Articles")
            .Exclude("Excluded", 274)
            .Add("By hand", 11)
            .Then("Appraised", 112);
        Assert.True(flow.IsConsistent);
        Assert.Equal([2325, 599, 375, 112], flow.Stages.Select(stage => stage.Count));
    }

    [Fact]
    public void Each_count_that_does_not_add_up_is_a_finding_with_its_arithmetic()
    {
        var flow = Flow.Start("Asked", 52)
            .Exclude("Out", 41, ("a", 30), ("b", 6))
            .Add("In", 2)
            .Then("Seen", 12)
            .Split(("x", 5), ("y", 6));
        Assert.Equal(
            [
                "Out: its parts give 30 + 6 = 36, but 41 is given.",
                "Seen: 52 − 41 + 2 = 13, but 12 is given.",
                "Seen: its parts give 5 + 6 = 11, but 12 is given.",
            ],
            flow.Findings.Select(finding => finding.Message.English)
        );
        Assert.True(Flow.Start("Asked", 9).ExcludeForAny("Out", 4, ("a", 3), ("b", 3)).IsConsistent);
        var tooMany = Flow.Start("Asked", 9).ExcludeForAny("Out", 4, ("a", 5));
        Assert.False(tooMany.IsConsistent);
        Assert.Equal("Out: a alone has 5, but 4 is given for all.", Assert.Single(tooMany.Findings).Message.English);
        Refuses(() => Flow.Start("Asked", 3).Exclude("Out", 4).Then("Left"), "Left", "-1");
    }

    [Fact]
    public void A_record_names_each_departure_from_its_protocol()
    {
        var record = Adaptation.Record(
            "x",
            AdaptationProtocol.Iqola,
            new(1, StageStatus.Done, People: 1),
            new(2, StageStatus.Merged),
            new(3, StageStatus.Done, People: 2),
            new(4, StageStatus.Omitted),
            new(5, StageStatus.Done)
        );
        Assert.Equal(
            ["too-few-people", "stage-omitted", "stage-not-reported"],
            record.Findings.Select(finding => finding.Code)
        );
        Assert.Equal(10, Adaptation.Record("x", AdaptationProtocol.Ispor).Findings.Count);
        Refuses(
            () => Adaptation.Record("x", AdaptationProtocol.Iqola, new AdaptationEntry(7, StageStatus.Done)),
            "stage 7"
        );
    }

    [Fact]
    public void Consensus_needs_seven_in_ten_ratings_of_seven_or_more()
    {
        var result = Adaptation.Consensus([("on", [7, 7, 7, 8, 9, 10, 10, 6, 2, 1]), ("under", [9, 9, 6, double.NaN])]);
        Assert.Equal([true, false], result.Items.Select(item => item.Passes));
        HasFinding(result, "no-consensus", "under: 2 of 3");
        Refuses(() => Adaptation.Consensus([("x", [0])]), "1 to 10");
    }

    [Fact]
    public void Comprehension_passes_at_eighty_percent_and_says_when_it_is_on_the_line()
    {
        var result = Adaptation.Comprehension([("all", 10, 10), ("line", 8, 10), ("under", 7, 10)]);
        Assert.Equal([true, true, false], result.Items.Select(item => item.Passes));
        Assert.Equal(
            [("on-the-line", "line"), ("not-understood", "under")],
            result.Findings.Select(finding => (finding.Code, finding.Item))
        );

        // R: binom.test(8, 10); and for 10 of 10, the tenth root of 0.025.
        Near(0.4439045, result.Items[1].Share.Lower, 1e-6);
        Near(0.9747893, result.Items[1].Share.Upper, 1e-6);
        Near(Math.Pow(0.025, 0.1), result.Items[0].Share.Lower);
    }
}
