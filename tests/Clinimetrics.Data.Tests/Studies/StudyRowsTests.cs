namespace Clinimetrics.Data.Tests;

// The files are made up, and small enough to read the expected values from.
public sealed class StudyRowsTests : IDisposable
{
    private const string Scale = """ "scales": [{ "name": "s", "items": ["q*"], "range": [1, 5] }] """;
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private Study Load(string csv, string settings)
    {
        scratch.Write("d.csv", csv);
        return Study.Load(scratch.Write("study.json", $$"""{ "version": 1, "file": "d.csv", {{settings}} }"""));
    }

    private static double[] Totals(Study study, string visit) => [.. study.Visit(visit).Scores("s")["total"]];

    [Fact]
    public void Other_repeating_forms_are_passed_over_arms_pool_and_enrolment_is_kept()
    {
        var study = Load(
            """
            record_id,redcap_event_name,redcap_repeat_instrument,redcap_repeat_instance,sex,q1,q2,drug
            1,enrol_arm_1,,,f,,,
            1,pre_arm_1,,,,1,2,
            1,pre_arm_1,medication,1,,,,a
            1,pre_arm_1,medication,2,,,,b
            2,enrol_arm_2,,,m,,,
            2,pre_arm_2,,,,3,4,
            """,
            $$"""
            "id": "record_id", "visitColumn": "redcap_event_name", "groups": [{ "name": "sex" }], {{Scale}},
            "visits": [{ "name": "pre", "value": ["pre_arm_1", "pre_arm_2"] }]
            """
        );

        Assert.Equal([3, 7], Totals(study, "pre"));
        Assert.Equal([0, 1], study.Grouping("sex").Codes);
        Assert.Contains(study.Findings, finding =>
            finding.Code == "other-forms" && finding.Message.English.StartsWith("2 rows", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_repeating_questionnaire_keeps_its_base_row()
    {
        var study = Load(
            """
            record_id,redcap_repeat_instrument,redcap_repeat_instance,sex,q1,q2,drug
            1,,,f,,,
            1,s,1,,1,2,
            1,s,2,,2,2,
            1,medication,3,,,,a
            2,,,m,,,
            2,s,1,,3,4,
            2,s,2,,5,5,
            """,
            $$"""
            "id": "record_id", "visitColumn": "redcap_repeat_instance", "groups": [{ "name": "sex" }], {{Scale}},
            "visits": [{ "name": "pre", "value": 1 }, { "name": "post", "value": 2 }]
            """
        );

        Assert.Equal([4, 10], Totals(study, "post"));
        Assert.Equal([0, 1], study.Grouping("sex").Codes);
        Assert.DoesNotContain(study.Findings, finding => finding.Code == "undeclared-visit");
    }

    [Fact]
    public void An_id_may_be_two_columns_and_answers_may_be_words()
    {
        var study = Load(
            "site,n,q1_t1,q2_t1\nA,1,low,high\nB,1,high,high",
            """
            "id": ["site", "n"], "visits": [{ "name": "pre", "suffix": "_t1" }],
            "scales": [{ "name": "s", "items": ["q*"], "range": [0, 2], "labels": ["low", "mid", "high"] }]
            """
        );

        Assert.Equal(["A / 1", "B / 1"], study.Ids);
        Assert.Equal([2, 4], Totals(study, "pre"));
    }

    [Fact]
    public void Where_chooses_patients_in_every_file()
    {
        scratch.Write("later.csv", "id,q1,q2\n3,5,5\n2,4,4\n1,3,3");
        var study = Load(
            "id,arm,q1,q2\n1,a,1,1\n2,b,2,2\n3,c,1,2",
            $$""" "id": "id", "where": { "arm": ["a", "c"] }, "visits": [{ "name": "pre" }, { "name": "post", "file": "later.csv" }], {{Scale}} """
        );

        Assert.Equal(["1", "3"], study.Ids);
        Assert.Equal([6, 10], Totals(study, "post"));
    }

    [Fact]
    public void Undeclared_visits_are_counted_as_patients_and_as_rows()
    {
        var study = Load("id,q1,q2\n1,1,1\n1,2,2\n2,1,2", Scale);

        Assert.Equal((3, 2), (study.Ids.Count, study.DistinctPatients));
        Assert.Contains(study.Findings, finding => finding.Code == "repeated-ids");
    }

    [Fact]
    public void A_file_may_have_a_row_an_answer() =>
        Assert.Equal(
            [3, 7],
            Totals(Load("id,item,answer\n1,q1,1\n2,q2,4\n1,q2,2\n2,q1,3", $""" "id": "id", {Scale} """), "baseline")
        );
}
