namespace Clinimetrics.Data.Tests;

// Every expected value is a sum of two made-up answers, or follows from the rule named beside it.
public sealed class StudyTests : IDisposable
{
    private const string Scale = """ "scales": [{ "name": "s", "items": ["a", "b"], "range": [0, 3] }] """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Wide_long_and_separate_files_give_the_same_study()
    {
        scratch.Write("wide.csv", "id,a_1,b_1,a_2,b_2\nx,1,2,3,3\ny,0,1,,\nz,2,2,1,0\n");
        scratch.Write("long.csv", "id,when,a,b\nz,T2,1,0\nx,t1,1,2\ny,T1,0,1\nz,T1,2,2\nX,T2,3,3\n");
        scratch.Write("one.csv", "id,a,b\nx,1,2\ny,0,1\nz,2,2\n");
        scratch.Write("two.csv", "code;b;a\nz;0;1\nx;3;3\n");
        string[] layouts =
        [
            """
                "file": "wide.csv", "visits": [{ "name": "pre", "suffix": "_1" }, { "name": "post", "suffix": "_2" }]
                """,
            """
                "file": "long.csv", "visitColumn": "when",
                "visits": [{ "name": "pre", "value": "T1" }, { "name": "post", "value": "T2" }]
                """,
            """
                "visits": [{ "name": "pre", "file": "one.csv" }, { "name": "post", "file": "two.csv", "id": "code" }]
                """,
        ];
        Assert.All(layouts.Select(layout => Load($""" "id": "id", {Scale}, {layout} """)), study =>
        {
            Assert.Equal(["x", "y", "z"], study.Ids);
            Assert.Equal([3, 1, 4], study.Visit("pre").Scores("s")["total"].ToArray());
            Assert.Equal([6, double.NaN, 1], study.Numbers("s.total@post"));
            Assert.Equal([3, double.NaN, 1], study.Visit("post").Numbers("a"));
            Assert.Equal([3, double.NaN, -3], study.Numbers("total@pre..post"));
        });
    }

    [Fact]
    public void Unmatched_and_undeclared_visits_are_reported_without_ids()
    {
        scratch.Write(
            "long.csv",
            "id,when,a,b\nann,pre,1,2\nbob,pre,0,1\nann,post,3,3\nbobb,post,1,1\nann,extra,1,1\n"
        );
        var study = Load(
            $$"""
            "file": "long.csv", "id": "id", "visitColumn": "when", {{Scale}},
            "visits": [{ "name": "pre" }, { "name": "post" }]
            """
        );
        Assert.Equal(
            ["undeclared-visit", "unmatched-visit", "unmatched-visit"],
            study.Findings.Select(finding => finding.Code)
        );
        Assert.DoesNotContain(study.Findings, finding =>
            finding.Message.English.Contains("bob", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Repeated_and_empty_ids_are_refused_with_their_rows()
    {
        scratch.Write("d.csv", "id,a,b\n7,1,2\n007,1,1\n7,0,1\n,1,1\n");
        Refuses(
            () => Load($""" "file": "d.csv", "id": "id", {Scale} """),
            "d.csv, row 4, column id: the id '7' is also in row 2",
            "row 5, column id: the id is empty"
        );
    }

    [Fact]
    public void Loading_lists_the_bad_cells_of_every_visit_and_variable()
    {
        scratch.Write("d.csv", "age,arm,a_1,b_1,a_2,b_2\n340,left,1,7,3,3\n50,both,1,1,x,1\n");
        Refuses(
            () =>
                Load(
                    $$"""
                    "file": "d.csv", {{Scale}},
                    "visits": [{ "name": "pre", "suffix": "_1" }, { "name": "post", "suffix": "_2" }],
                    "variables": [{ "name": "age", "range": [18, 110] },
                      { "name": "arm", "codes": { "left": "Left", "right": "Right" } }]
                    """
                ),
            "row 2, column age: '340'",
            "row 2, column b_1: '7'",
            "row 3, column a_2: 'x'",
            "row 3, column arm: 'both'"
        );
    }

    [Fact]
    public void A_stand_in_says_so_in_whatever_is_taken_from_it()
    {
        scratch.Write("d.csv", "a,b,age\n1,2,50\n");
        var study = Load($""" "file": "d.csv", "synthetic": true, {Scale} """);
        var visit = study.Visit("baseline");
        IReadOnlyList<Finding>[] all =
        [
            visit.Responses("s").Subscale("total").Findings,
            visit.Scores("s").Findings,
            visit.Scores("s").AsResponses().Findings,
            study.Measures("age").Findings,
            visit.Data.Where(_ => true).Responses(new ItemSelection()).Findings,
            study.Codebook().Findings,
        ];
        Assert.All(all, findings => Assert.Single(findings, finding => finding.Code == FindingCodes.Synthetic));
    }

    [Fact]
    public void One_instrument_can_be_given_twice_and_takes_age_and_sex_from_the_patients_file()
    {
        var items = Instruments.ConstantSecec.Items.Select(item => item.Name).ToArray();
        scratch.Write("patients.csv", "id,years,gender\n1,45,1\n");
        string header = string.Join(',', ["id", .. items, .. items.Select(item => item + "_other")]);
        const string allButStrength = "15,0,4,4,2,10,180,180,10,10";
        scratch.Write("visit.csv", $"{header}\n1,{allButStrength},2.5,{allButStrength},15\n");
        var study = Load(
            """
            "file": "patients.csv", "id": "id",
            "variables": [{ "name": "gender", "codes": { "0": "man", "1": "woman" } }],
            "visits": [{ "name": "baseline", "file": "visit.csv", "scales": [
              { "instrument": "constant-secec", "map": { "age": "years", "sex": "gender" } },
              { "name": "other", "instrument": "constant-secec", "map": { "*": "*_other" } }] }]
            """
        );
        var visit = study.Visit("baseline");

        // 75 + 2 × 2.5 kg = 80, which is the norm of a woman of 45.
        Assert.Equal(80, visit.Scores(Instruments.ConstantSecec)["total"][0]);
        Assert.Equal(100, visit.Scores(Instruments.ConstantSecec)["relative"][0]);
        Assert.Equal(100, visit.Scores("other")["total"][0]);
        Assert.Equal([45], visit.Numbers("years"));
        Assert.Equal(["study.json", "patients.csv", "visit.csv"], study.Files.Select(Path.GetFileName));
        Refuses(() => study.Numbers("total"), "constant-secec.total or other.total");
    }

    [Fact]
    public void Groups_keep_their_declared_order_and_anchors_take_codes_or_labels()
    {
        scratch.Write(
            "d.csv",
            "size,age,rating,a_1,b_1,a_2,b_2\nLarge,40,1,0,0,3,3\nsmall ,70,2,1,1,1,1\nlarge,60,9,2,2,2,3\n"
        );
        var study = Load(
            $$"""
            "file": "d.csv", "missingCodes": [9], {{Scale}},
            "visits": [{ "name": "pre", "suffix": "_1" }, { "name": "post", "suffix": "_2" }],
            "variables": [{ "name": "rating", "codes": { "1": "better", "2": "same" } }],
            "groups": [{ "name": "size", "order": ["small", "large"] },
              { "name": "old", "column": "age", "cuts": [60], "labels": ["no", "yes"] },
              { "name": "high", "score": "total", "cuts": [2] }],
            "anchors": [{ "name": "rating", "before": "pre", "after": "post", "improved": [1],
              "notImproved": ["Same"] }],
            "retests": [{ "first": "pre", "second": "post", "stable": { "column": "rating", "values": [2] } }],
            "hypotheses": ["r(total@pre, age) > 0", "d(s.total, size) < 0"]
            """
        );
        Assert.Equal([1, 0, 1], study.Grouping("size").Codes);
        Assert.Equal([0, 1, 1], study.Grouping("old").Codes);
        Assert.Equal([0, 1, 1], study.Grouping("high").Codes);
        Assert.Equal([0, 1, -1], study.Grouping("rating").Codes);
        Assert.Equal(["better"], study.Anchors[0].Improved);
        Assert.Equal(["same"], study.Anchors[0].NotImproved);
        Assert.Equal([1], study.Retests[0].StableRows);
        Assert.Equal([new("pre", "post")], study.Changes);
        Assert.Equal(
            new CodebookEntry("rating", "pre", null, null, "1 = better; 2 = same", 2),
            study.Codebook().Columns[0]
        );
    }

    [Theory]
    [InlineData(""" "vists": [] """, "$.vists", "'visits'")]
    [InlineData(""" "scales": ["ases"] """, "$.scales[0]", "'ases-p'")]
    [InlineData(""" "scales": [{ "items": ["a"] }] """, "$.scales[0]", "\"range\"")]
    [InlineData(""" "scales": ["sst", "sst"] """, "$.scales[1]", "twice")]
    [InlineData(""" "groups": [{ "name": "aa" }] """, "$.groups[0]", "'a'")]
    [InlineData(""" "groups": [{ "name": "a", "order": [0] }] """, "row 2, column a: '1'", "declared groups")]
    [InlineData(""" "hypotheses": ["r(a, bb) > 0"] """, "$.hypotheses[0]", "'b'")]
    [InlineData(""" "changes": [{ "before": "baseline", "after": "later" }] """, "$.changes[0].after", "later")]
    [InlineData(""" "visits": [{ "name": "x" }, { "name": "y", "file": "e.csv" }] """, "$.visits[1].file", "e.csv")]
    [InlineData(
        """
            "visits": [{ "name": "x", "scales": [{ "items": ["a"], "range": [0, 3] }] },
              { "name": "y", "scales": [{ "items": ["b"], "range": [0, 4] }] }]
            """,
        "$.visits[1].scales[0]",
        "alike"
    )]
    [InlineData(
        """ "groups": [{ "name": "b" }], "hypotheses": ["r(a, b, b = 2) > 0"] """,
        "$.hypotheses[0]",
        "b@baseline"
    )]
    [InlineData(""" "synthetic": "yes" """, "$.synthetic", "boolean")]
    [InlineData(""" "file": "again.csv" """, "$.file", "twice")]
    public void A_mistake_in_the_study_file_is_reported_with_its_path(string settings, string place, string cause)
    {
        scratch.Write("d.csv", "a,b\n1,2\n");
        Refuses(() => Load($""" "file": "d.csv", {settings} """), "study.json", place, cause);
    }

    [Fact]
    public void A_newer_format_and_broken_JSON_are_named_as_such()
    {
        Refuses(() => Study.Load(scratch.Write("new.json", """{ "version": 2, "novel": 1 }""")), "version 2", "Update");
        Refuses(() => Study.Load(scratch.Write("bad.json", "{\n\"version\": 1\n\"file\": 2 }")), "bad.json, line 3");
    }

    private Study Load(string settings)
    {
        scratch.Write("study.json", $$"""{ "version": 1, {{settings}} }""");
        return Study.Load(scratch.Folder);
    }
}
