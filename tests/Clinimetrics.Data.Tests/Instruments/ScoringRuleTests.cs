using System.Globalization;

namespace Clinimetrics.Data.Tests;

// Each expected value is worked out by hand from the instrument's published rule. Answers are in the order of the
// items: "3*10" is ten threes, and "_" a gap.
public class ScoringRuleTests
{
    public static TheoryData<string, string, string> Rules =>
        new()
        {
            { "ases-p", "0 3*10", "pain=50 function=50 total=100" },
            { "ases-p", "10 0*10", "pain=0 function=0 total=0" },
            { "ases-p", "2.5 3*6 0*4", "pain=37.5 function=30 total=67.5" },
            { "ases-p", "4 3*9 _", "pain=30 function=_ total=_" },
            { "ases-p-prorated", "0 3*4 0 _*5", "function=40 total=90" },
            { "ases-p-prorated", "0 3*4 _*6", "function=_" },
            { "ases-colombia", "0 3*10", "total=100" },
            { "ases-colombia", "10 0*10", "total=0" },
            {
                "constant-secec",
                "15 0 4 4 2 10 151 180 10 10 13",
                "pain=15 daily=20 motion=40 strength=25 withoutStrength=75 total=100"
            },
            { "constant-secec", "0 15 0*4 30 30 0 0 20", "total=0" },
            { "constant-secec", "5 8 0*4 30.5 90 0 0 3", "pain=6 motion=6 strength=6" },
            { "constant-secec", "5 8 0*4 150 89 0 0 _", "motion=12 strength=0 total=18" },
            { "constant-secec", "5 8 0*4 150 _ 0 0 3", "motion=_ strength=_" },
            { "constant-argentina", "0 2 10 180 180 10 10 1 3 12 0 0", "subjective=35 objective=65 total=100" },
            { "constant-argentina", "15 0 0 0 0 0 0 13 15 9 9 9", "total=0" },
            { "constant-argentina", "15 0 0 0 90 0 0 4 12 2 5 _", "daily=4 strength=11" },
            { "ecvi-38", "1*38", "total=0 physicalFunctional=0 band=None" },
            { "ecvi-38", "5*38", "total=100 physicalFunctional=100 band=Severe" },
            { "ecvi-38", "2*37 1", "socialFamily=21.875 total=24.609375 band=None" },
            { "ecvi-38", "2*38", "total=25 band=Mild" },
            { "ecvi-38", "3*37 2", "band=Mild" },
            { "ecvi-38", "3*38", "total=50 band=Moderate" },
            { "ecvi-38", "4*37 3", "band=Moderate" },
            { "ecvi-38", "4*38", "total=75 band=Severe" },
            { "ecvi-38", "_ _ 5*3 _ _ 3 3 1*29", "physical=100 communication=50 total=18.75" },
            { "ecvi-38", "_*3 5*35", "physical=_ total=_ physicalFunctional=100" },
            { "ecvi-38-final", "1*37", "total=0" },
            { "ecvi-38-final", "5*37", "total=100" },
            { "ecvi-38-final", "1*30 5*4 _*3", "socialFamilyA=100 socialFamilyB=_ total=12.5" },
            // The summaries are 50 + 10 Σ weight × (score − mean) / SD at eight scores of 100, and of 0.
            {
                "sf36-v1",
                "1 1 3*10 2*7 1 1 1 1 6 6 1 1 6 6 1 6 5 5 1 5 1",
                "pf=100 rp=100 bp=100 gh=100 vt=100 sf=100 re=100 mh=100 pcs=57.8724398 mcs=62.1365564"
            },
            {
                "sf36-v1",
                "5 5 1*17 5 6 5 6 1 1 6 6 1 1 6 1 1 1 5 1 5",
                "pf=0 rp=0 bp=0 gh=0 vt=0 sf=0 re=0 mh=0 pcs=20.1360242 mcs=17.3372735"
            },
            { "sf36-v1", "2 1 _*18 2 1 _*10 3*4", "bp=84 gh=57 pf=_ pcs=_" },
            { "sf36-v1", "_*20 _ 2 _*14", "bp=75" },
            { "sf36-v1", "_*20 3 _ _*14", "bp=64" },
            {
                "sf36-v2",
                "1 1 3*10 5*7 1 1 1 1 5 5 1 1 5 5 1 5 5 5 1 5 1",
                "rp=100 vt=100 re=100 mh=100 pcs=59.0144959 mcs=62.2766566"
            },
            {
                "sf36-v2",
                "5 5 1*17 5 6 5 5 1 1 5 5 1 1 5 1 1 1 5 1 5",
                "rp=0 vt=0 re=0 mh=0 pcs=22.3709391 mcs=10.5589679"
            },
            { "gds-15", "1 0 0 0 1 0 1 0 0 0 1 0 1 0 0", "total=0" },
            { "gds-15", "0 1 1 1 0 1 0 1 1 1 0 1 0 1 1", "total=15" },
            { "gds-15", "1 0*14", "total=4 band=Low" },
            { "gds-15", "0*15", "total=5 band=Moderate" },
            { "gds-15", "1*14 0", "total=9 band=Moderate" },
            { "gds-15", "1*15", "total=10 band=High" },
            { "quickdash", "1*11", "total=0" },
            { "quickdash", "5*10 _", "total=100" },
            { "quickdash", "5*9 _*2", "total=_" },
            { "dash", "1*30", "total=0" },
            { "dash", "5*27 _*3", "total=100" },
            { "dash", "5*26 _*4", "total=_" },
            { "spadi", "0*13", "total=0 itemTotal=0" },
            { "spadi", "10*4 _ 10*8", "pain=100 total=100 itemTotal=100" },
            { "spadi", "10*5 0*8", "total=50 itemTotal=38.461538" },
            { "sst", "0*12", "total=0" },
            { "sst", "1*12", "total=12" },
            { "oxford-shoulder", "0*12", "total=0" },
            { "oxford-shoulder", "4*12", "total=48" },
            { "oxford-shoulder-1996", "1*12", "total=12 current=48" },
            { "oxford-shoulder-1996", "5*12", "total=60 current=0" },
            { "oxford-hip", "0*12", "total=0" },
            { "oxford-hip", "4*12", "total=48" },
            { "oxford-hip", "4*11 _", "total=_" },
            { "oxford-knee", "0*12", "total=0" },
            { "oxford-knee", "4*12", "total=48" },
            { "worc", "0*21", "total=100" },
            { "worc", "100*21", "raw=2100 total=0" },
            { "wosi", "0*21", "total=100" },
            { "wosi", "100*21", "total=0" },
            { "wosi", "10.5*2 0*19", "total=99" },
            { "barthel", "0*10", "total=0" },
            { "barthel", "0 15 5 10 5 15 10*4", "total=90 band=Dependent" },
            { "barthel", "5 15 5 10 5 15 10*4", "total=95 band=Needs" },
            { "barthel", "10 15 5 10 5 15 10*4", "total=100 band=Independent" },
            { "nihss", "0*15", "total=0" },
            { "nihss", "3 2 2 2 3 3 4*4 2 2 3 2 2", "total=42 language=3 withoutLanguage=39" },
            { "nihss", "1*4 0*11", "total=4 band=Mild" },
            { "nihss", "1*5 0*10", "total=5 band=Moderate" },
            { "nihss", "1*9 0*6", "total=9 band=Moderate" },
            { "nihss", "1*10 0*5", "total=10 band=Severe" },
            { "lawton", "1*7", "total=7" },
            { "lawton", "3*7", "total=21" },
            { "mmse", "0*11", "total=0" },
            { "mmse", "5 5 3 5 3 2 1 3 1 1 1", "total=30" },
            { "mmse", "5 5 3 5 3 2 0*5", "total=23 band=Impaired" },
            { "mmse", "5 5 3 5 3 2 1 0*4", "total=24 band=Not" },
            { "clock-drawing", "0*3", "total=0" },
            { "clock-drawing", "2 4 4", "total=10" },
            { "clock-drawing", "0 3.5 3", "total=6.5 band=Impaired" },
            { "clock-drawing", "0 3.5 3.5", "total=7 band=Not" },
            { "clock-drawing-8", "0*3", "total=0" },
            { "clock-drawing-8", "2 4 4", "total=10" },
            { "clock-drawing-8", "0 4 3.5", "band=Impaired" },
            { "clock-drawing-8", "0 4 4", "band=Not" },
        };

    [Theory]
    [MemberData(nameof(Rules))]
    public void Extremes_band_edges_and_gaps_follow_the_rule(string id, string answers, string expected)
    {
        var scores = Scoring.Score(Answers(id, answers));
        foreach (var pair in expected.Split(' ').Select(pair => pair.Split('=')))
        {
            if (pair[0] == "band")
            {
                Assert.StartsWith(pair[1], scores.Row(0).Bands["total"].English, StringComparison.Ordinal);
            }
            else
            {
                Assert.Equal(Number(pair[1]), scores[pair[0]][0], 1e-6);
                Assert.Equal(pair[1] == "_", scores.Row(0).Reasons.ContainsKey(pair[0]));
            }
        }
    }

    [Fact]
    public void Every_scored_instrument_has_such_cases() =>
        Assert.Equal(
            Instruments.All.Where(instrument => instrument.Scores.Count > 0).Select(instrument => instrument.Id),
            Rules.Select(rule => (string)rule[0]).Distinct().Order(StringComparer.Ordinal)
        );

    [Theory]
    [InlineData(1.4, 3)]
    [InlineData(1.5, 2)]
    [InlineData(5.4, 2)]
    [InlineData(5.5, 1)]
    [InlineData(8.4, 1)]
    [InlineData(8.5, 0)]
    public void Pain_is_rounded_before_it_is_put_in_classes(double pain, double inClasses)
    {
        var answers = Answers("ases-p", FormattableString.Invariant($"{pain} 1*10"));
        Assert.Equal([inClasses + 10], answers.Subscale("painInClasses").Sums());
        Near(10 - pain + 10, answers.Subscale("painReversed").Sums()[0]);
        Assert.Equal([0, 1, 2, 3], answers.Subscale("painInClasses").Items[0].Categories());
    }

    [Fact]
    public void A_subscale_points_one_way_and_can_still_be_scored()
    {
        var turned = Answers("gds-15", "0*15").Subscale("total");
        Assert.Equal(
            ["gds_1", "gds_5", "gds_7", "gds_11", "gds_13"],
            turned.Items.Where(item => item.IsReversed).Select(item => item.Name)
        );
        Assert.Equal([5], turned.Sums());
        Assert.Equal([5], turned.Subscale("total").Sums());
        Assert.Equal(5, Scoring.Score(turned)["total"][0]);
        Refuses(() => Scoring.Score(turned.Drop("gds_2")), "gds_2");
        Refuses(() => Scoring.Score(Answers("lawton", "2*7").Collapse(1, 2)), "lawton_1");
    }

    [Fact]
    public void A_score_says_how_many_items_were_answered_and_why_it_is_undefined()
    {
        var row = Scoring.Score(Answers("ecvi-38", "_*3 5*35")).Row(0);
        Assert.Equal((2, 35), (row.Answered["physical"], row.Answered["total"]));
        Assert.Equal(
            ["it needs 3 of its 5 values, and has 2", "there is no value for physical"],
            row.Reasons.Values.Select(reason => reason.English)
        );
    }

    // The unchecked norms: men of 21–30 have 98 and of 31–40 have 93; women of 91–100 have 52. M is a man beside F, and
    // a woman beside H.
    [Theory]
    [InlineData("30.9,M|31,M|100,F", 98, 93, 52)]
    [InlineData("21,H|20,H|100,M", 98, double.NaN, 52)]
    [InlineData("21,1|40,hombre|101,2", 98, 93, double.NaN)]
    public void The_relative_Constant_score_takes_the_norm_of_age_and_sex_and_is_called_unchecked(
        string people,
        double first,
        double second,
        double third
    )
    {
        double[] norms = [first, second, third];
        var answers = Constant(people);
        var scores = Scoring.Score(answers.Rows([2, 1, 0]));
        Assert.Equal(norms.Reverse().Select(norm => 100 * 100 / norm), scores["relative"]);
        HasFinding(scores, "unchecked-rule", "memory");
        Assert.Contains(scores.AsResponses("relative").Findings, finding => finding.Code == "unchecked-rule");
        Assert.Empty(scores.AsResponses("total").Findings);
    }

    [Theory]
    [InlineData("40,M|50,M")]
    [InlineData("40,0|50,1")]
    public void A_sex_that_cannot_be_read_leaves_out_the_relative_score_and_says_so(string people)
    {
        var scores = Scoring.Score(Constant(people));
        HasFinding(scores, "column-left-out", "row 2, column sex");
        Refuses(() => _ = scores["relative"], "needs sex");
    }

    [Fact]
    public void The_row_scorer_agrees_with_the_columns_on_any_legal_answers_and_stays_in_range()
    {
        Random random = new(1);
        foreach (var instrument in Instruments.All.Where(instrument => instrument.Scores.Count > 0))
        {
            double Any(Item item) =>
                random.Next(40) == 0 ? double.NaN
                : item.IsContinuous ? random.NextDouble() * item.Range.Maximum
                : item.Categories()[random.Next(item.Categories().Count)];
            Column Answered(Item item) => new(item.Name, Enumerable.Range(0, 50).Select(_ => Any(item)));
            var data = new Dataset("made up", [.. instrument.Items.Select(Answered)]);
            var scores = Scoring.Score(data.Responses(instrument));
            var outputs = new double[scores.Names.Count];
            for (int row = 0; row < data.RowCount; row++)
            {
                instrument.Scorer.Score([.. data.Columns.Select(column => column.Numbers[row])], outputs);
                Assert.Equal(scores.Names.Select(name => scores[name][row]), outputs);
            }

            Assert.All(instrument.Subscales.Select(data.Responses(instrument).Subscale), StaysInRange);
        }
    }

    private static void StaysInRange(Responses answers)
    {
        foreach (var item in answers.Items)
        {
            Assert.All(answers[item.Name].Where(double.IsFinite), value => Assert.True(item.Range.Contains(value)));
        }
    }

    private static Responses Constant(string people)
    {
        string header = string.Join(',', Instruments.ConstantSecec.Scorer.Inputs);
        var rows = people.Split('|').Select(person => $"15,0,4,4,2,10,180,180,10,10,13,{person}");
        return Csv.Read($"{header}\n{string.Join('\n', rows)}").Responses(Instruments.ConstantSecec);
    }

    private static double Number(string text) =>
        text == "_" ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);

    private static Responses Answers(string id, string answers)
    {
        var instrument = Instruments.Get(id);
        double[] values =
        [
            .. answers
                .Split(' ')
                .Select(run => run.Split('*'))
                .SelectMany(run => Enumerable.Repeat(Number(run[0]), run.Length == 1 ? 1 : (int)Number(run[1]))),
        ];
        Assert.Equal(instrument.Items.Count, values.Length);
        return new Dataset(
            "made up",
            [.. instrument.Items.Select((item, j) => new Column(item.Name, [values[j]]))]
        ).Responses(instrument);
    }
}
