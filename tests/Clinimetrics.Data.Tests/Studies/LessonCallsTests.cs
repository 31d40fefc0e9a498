namespace Clinimetrics.Data.Tests;

// The data are made up, and small enough to read the expected values from.
public class LessonCallsTests
{
    [Fact]
    public void A_study_describes_its_sample_and_tests_its_hypotheses()
    {
        using Scratch scratch = new();
        scratch.Write("d.csv", "arm,age,q1,q2,q3\na,30,0,1,0\nb,40,1,1,1\nc,50,2,1,3\nb,60,3,3,3");
        var study = Study.Load(
            scratch.Write(
                "study.json",
                """
                { "version": 1, "file": "d.csv", "groups": [{ "name": "arm" }], "hypotheses": ["r(s.total, age) > 0.9"],
                  "scales": [{ "name": "s", "subscales": { "x": ["q1", "q2"], "y": ["q3"] }, "range": [0, 3] }] }
                """
            )
        );
        var merged = study.Grouping("arm").Merge("rest", "a", "c");

        Assert.Equal(
            [1, 2, 1],
            study.Describe("arm", "age").Characteristics[0].Categories.Select(each => each.Counts[0])
        );
        Assert.True(study.TestHypotheses().Hypotheses[0].Confirmed);
        Assert.Equal(["s.x", "s.y", "s.total", "age"], study.Measures("s.*", "age").Names);
        Assert.Equal(["b", "c"], study.Grouping("arm").Merge("c", "a").Levels);
        Assert.Equal(["b", "rest"], merged.Levels);
        Assert.Equal([2, 1, 2, 1], merged.AsResponses()[0].ToArray());
        Assert.Equal("s.total", study.MainScore());
        Assert.Equal([0, 0, 1, 2], study.MainItems().CollapseLowest()["q1"].ToArray());
        Assert.Equal([1, 3], study.MainItems().Halves().Even["q1"].ToArray());
    }

    // The ASES-p's rule: (10 − 2) × 5 for pain, and 5/3 of ten answers of 3.
    [Fact]
    public void One_person_is_typed_in_by_name()
    {
        (string, double)[] answers =
        [
            ("other", 1),
            ("ases_pain", 2),
            .. Enumerable.Range(1, 10).Select(i => ($"ases_{i}", 3.0)),
        ];

        Near(90, Scoring.Score(Responses.OfOnePerson(Instruments.AsesP, answers))["total"][0]);
    }

    [Fact]
    public void Two_blocks_of_correlations_are_two_scales()
    {
        double[,] r =
        {
            { 1, .7, .7, 0, 0 },
            { .7, 1, .7, 0, 0 },
            { .7, .7, 1, 0, 0 },
            { 0, 0, 0, 1, .6 },
            { 0, 0, 0, .6, 1 },
        };
        (r[0, 2], r[2, 0], r[1, 2], r[2, 1]) = (-.7, -.7, -.7, -.7);
        var fit = Efa.Fit(new NamedMatrix(["a", "b", "c", "d", "e"], r), 200);

        Assert.Equal(["a b c", "d e"], fit.Scales().Select(scale => string.Join(' ', scale.Items)));
        Assert.Equal(["c"], fit.OpposedItems());
    }
}
