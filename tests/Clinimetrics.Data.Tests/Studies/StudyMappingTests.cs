namespace Clinimetrics.Data.Tests;

// The files are made up, and small enough to read the expected values from.
public sealed class StudyMappingTests : IDisposable
{
    private const string Wide = """
        n,edad,tto,igual,mejor,p1_a,p2_a,p1_b,p2_b
        1,50,1,S,2,1,2,3,3
        2,999,2,N,1,2,2,2,3
        3,70,3,S,1,3,3,5,4
        4,60,9,S,2,1,1,1,2
        """;

    private const string Mapped = """
        "id": "n",
        "visits": [
          { "name": "a", "suffix": "_a" }, { "name": "b", "suffix": "_b" }
        ],
        "scales": [{ "name": "s", "items": ["q1", "q2"], "range": [1, 5], "map": { "q*": "p*" } }],
        "variables": [
          { "name": "age", "column": "edad", "range": [18, 110], "missingCodes": [999] },
          { "name": "better", "column": "mejor", "codes": { "0": "No", "1": "Yes" }, "values": { "0": 2, "1": 1 } },
          { "name": "changed", "column": "igual", "values": { "0": "s", "1": "n" } }
        ],
        "groups": [
          { "name": "treatment", "column": "tto", "values": { "surgery": [1, 3], "other": 2 }, "missingCodes": [9] },
          { "name": "older", "column": "age", "cuts": [60] }
        ],
        "retests": [{ "first": "a", "second": "b", "stable": { "column": "changed", "values": [0] } }],
        "anchors": [{ "name": "better", "before": "a", "after": "b", "improved": [1] }],
        "hypotheses": ["r(s, age) > 0", "d(s, treatment) > 0"]
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_mapping_holds_wherever_its_name_is_asked_for()
    {
        var study = Load(Wide, Mapped);
        var later = study.Visit("b");

        double[] ages = [50, double.NaN, 70, 60];
        Assert.All(
            [study.Numbers("age"), study.Numbers("age@b"), later.Numbers("age"), later.Data.Numbers("age")],
            each => Assert.Equal(ages, each)
        );
        Assert.All(
            [study.Grouping("treatment"), later.Grouping("treatment"), later.Data.Grouping("treatment")],
            groups => Assert.Equal([0, 2], groups.RowsOf("surgery"))
        );
        Assert.Equal([1, 2, 1, double.NaN], study.Numbers("treatment"));
        Assert.Equal([0, -1, 1, 1], later.Grouping("older").Codes);
        Assert.Equal([0, 1, 1, 0], study.Numbers("better"));
        Assert.Equal([0, 2, 3], study.Retests[0].StableRows!);
        Assert.Equal(["Yes"], study.Anchors[0].Improved);
        Assert.Equal([3, 2, 5, 1], later.Numbers("q1"));
        Assert.Equal([3, 2, 5, 1], later.Data.Numbers("q1"));
        Assert.Equal([2, 0, 2, 0], study.Numbers("q1@a..b"));
        Assert.Equal([1, 2, 3, 9], later.Data.Numbers("tto"));
    }

    [Theory]
    [InlineData("""{ "name": "sex", "column": "sexo", "values": { "woman": 1, "man": 2 } }""")]
    [InlineData("""{ "name": "sex", "column": "sexo", "order": [1, 2], "labels": ["woman", "man"] }""")]
    [InlineData("""{ "name": "sex", "column": "sexo", "labels": ["woman", "man"] }""")]
    [InlineData("""{ "name": "sex", "column": "genero" }""")]
    public void A_group_reaches_an_instruments_extras(string sex)
    {
        const string Items =
            "cms_pain_verbal,cms_pain_level,cms_work,cms_leisure,cms_sleep,cms_height,cms_flexion,"
            + "cms_abduction,cms_external,cms_internal,cms_strength_kg";
        const string Answers = "5,10,4,2,1,6,90,180,8,6,9.5";
        const string Scale = """ "scales": ["constant-secec"] """;
        var plain = Load($"age,sex,{Items}\n68,woman,{Answers}\n68,man,{Answers}", Scale).Numbers("relative");

        var study = Load(
            $"edad,sexo,genero,{Items}\n68,1,mujer,{Answers}\n68,2,hombre,{Answers}",
            $$"""{{Scale}}, "variables": [{ "name": "age", "column": "edad" }], "groups": [{{sex}}]"""
        );

        Assert.True(plain[0] > plain[1]);
        Assert.Equal(plain, study.Numbers("relative"));
    }

    [Fact]
    public void A_group_without_values_leaves_its_name_to_a_column_that_has_it()
    {
        var study = Load("age,band\n50,1\n70,2", """ "groups": [{ "name": "age", "column": "band" }] """);

        Assert.Equal([50, 70], study.Visit("baseline").Numbers("age"));
        Assert.Equal(["1", "2"], study.Grouping("age").Levels);
    }

    [Fact]
    public void Faults_of_variables_groups_and_items_are_listed_together_under_the_files_names()
    {
        var csv = Wide.Replace("1,50,1", "1,5,4").Replace("igual", "same").Replace(",5,4\n4", ",6,4\n4");

        var refusal = Assert.Throws<InputException>(() => Load(csv, Mapped)).Message;

        Assert.All(["column edad: '5'", "has '4' (row 2)", "no column 'igual'", "column p1_b: '6'"], fault =>
            Assert.Contains(fault, refusal, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("changed", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"other\": 2", "\"other\": [2, 3]", "'3' is listed for surgery too")]
    [InlineData("\"cuts\": [60]", "\"cuts\": [60], \"values\": { \"a\": 1 }", "have no \"values\"")]
    public void Values_that_cannot_hold_are_refused(string from, string to, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Load(Wide, Mapped.Replace(from, to))).Message,
            StringComparison.Ordinal
        );

    private Study Load(string csv, string settings)
    {
        scratch.Write("d.csv", csv);
        return Study.Load(scratch.Write("study.json", $$"""{ "version": 1, "file": "d.csv", {{settings}} }"""));
    }
}
