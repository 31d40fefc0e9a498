namespace Clinimetrics.Data.Tests;

// The generator's running statistics are checked by reading its files back and analysing them with the library.
public sealed class StandInTests : IDisposable
{
    private const string Published = """
        { "version": 1, "study": "made-up", "figures": [
          { "id": "test.mean", "printed": "61.0", "kind": "mean" },
          { "id": "retest.mean", "printed": "58.5", "kind": "mean" },
          { "id": "complete", "printed": "34", "kind": "count" },
          { "id": "icc", "printed": "0.66", "kind": "coefficient" },
          { "id": "alpha", "printed": "0.60", "kind": "coefficient" },
          { "id": "rho", "printed": "-0.35", "kind": "coefficient" },
          { "id": "median", "printed": "70", "kind": "quantile" }, { "id": "h", "printed": "4.0", "kind": "statistic" },
          { "id": "above", "printed": "1.6", "kind": "statistic" },
          { "id": "secret", "printed": "12.0", "kind": "sd", "heldOut": true },
          { "id": "women", "printed": "10", "kind": "percent" } ],
          "relations": [{ "rule": "percent", "count": 22, "total": 40, "percent": "women" }] }
        """;

    private const string Targets = """
        { "for": { "visit": ["test", "retest"] }, "figures": { "{visit}.mean": "mean({visit}.total)" },
          "holds": ["{visit}.total >= 20"] },
        { "figures": { "complete": "n(test.total)", "icc": "iccAgreement(test.total, retest.total)",
          "alpha": "alpha(test.ases_1, test.ases_2, test.ases_10)",
          "rho": "spearman(test.total, age)", "median": "median(retest.total where sex = 2)",
          "h": "kruskalWallis(test.total, sex)",
          "above": "medianTest(retest.total, sex)", "women": "percent(sex = 2)" } }
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void The_written_files_have_the_statistics_that_were_aimed_at()
    {
        var result = Generate(Targets);

        var (first, second) = (
            DataFile.Read(scratch.PathOf("synthetic-test.csv")),
            DataFile.Read(scratch.PathOf("synthetic-retest.csv"))
        );
        var (test, retest) = (
            Scoring.Score(first.Responses(Instruments.AsesP))["total"],
            Scoring.Score(second.Responses(Instruments.AsesP))["total"]
        );
        var sex = first.Grouping("sex");
        double Reached(string id) => result.Targets.Single(target => target.Name == id).Reached!.Value;

        Assert.All(result.Targets, target => Assert.True(target.Agrees, target.Name));
        Assert.Equal((34, 22), (Descriptives.Of(test).N, sex.RowsOf("woman").Length));
        Near(61, Descriptives.Of(test).Mean, 0.5);
        Assert.True(Descriptives.Of(retest).Minimum >= 20);
        Near(Reached("icc"), Agreement.Of(test, retest).Icc.AgreementSingle.Estimate, 1e-6);
        Near(
            Reached("alpha"),
            Reliability.Of(first.Responses(Instruments.AsesP).Select("ases_1", "ases_2", "ases_10")).Alpha.Estimate,
            1e-6
        );
        Near(Reached("rho"), Correlation.Spearman(test, first.Numbers("age")).Estimate);
        Near(Reached("median"), KnownGroups.Compare(retest, sex).Groups[1].Median, 1e-6);
        Near(Reached("h"), KnownGroups.Compare(test, sex).KruskalWallis!.H);
        Near(Reached("above"), KnownGroups.Compare(retest, sex).MedianTest!.ChiSquare);
        HasFinding(result, "source-inconsistent", "women");
    }

    [Fact]
    public void Uncorrelated_noise_starts_a_small_sample_at_the_loadings_of_its_model()
    {
        static string Item(string name, string weight) =>
            $$""" "{{name}}": { "range": [-500, 500], "mean": 0, "sd": 100, "traits": { "f": {{weight}} } } """;
        scratch.Write("published.json", Published);
        var result = StandIn.Generate(
            scratch.Write(
                "design.json",
                $$"""
                { "version": 1, "seed": 3, "people": 12, "steps": 0, "published": "published.json",
                  "uncorrelatedNoise": true, "traits": { "f": {} },
                  "columns": { {{Item("a", "0.66")}}, {{Item("b", "0.8")}}, {{Item("c", "0.5")}} },
                  "fits": { "one": { "analysis": "axes", "of": "a, b, c", "factors": 1 } },
                  "targets": [{ "figures": { "icc": "one['items/x1/loadings/0']" } }],
                  "files": { "synthetic.csv": ["a", "b", "c"] } }
                """
            )
        );

        var written = DataFile.Read(scratch.PathOf("synthetic.csv"));
        Near(0.8 * 0.5, Correlation.Pearson(written.Numbers("b"), written.Numbers("c")).Estimate, 0.005);
        Near(0.66, Assert.Single(result.Targets).Reached, 0.01);
    }

    [Fact]
    public void A_seed_fixes_the_files_and_a_held_out_value_cannot_reach_them()
    {
        string Files(int seed, string secret)
        {
            Generate(Targets, seed, steps: 2000, Published.Replace("12.0", secret, StringComparison.Ordinal));
            return File.ReadAllText(scratch.PathOf("synthetic-test.csv"));
        }

        Assert.Equal(Files(1, "12.0"), Files(1, "30.0"));
        Assert.NotEqual(Files(1, "12.0"), Files(2, "12.0"));
    }

    [Theory]
    [InlineData("""{ "figures": { "secret": "sd(test.total)" } }""", "held out")]
    [InlineData("""{ "figures": { "iccc": "sd(age)" } }""", "nearest name is 'icc'")]
    [InlineData("""{ "figures": { "icc": "mean(test.totl)" } }""", "nearest name is 'test.total'")]
    [InlineData("""{ "figures": { "icc": "mean(age" } }""", "ends too soon")]
    [InlineData("""{ "figures": { "icc": "pearson(age)" } }""", "takes 2")]
    [InlineData("""{ "figures": { "icc": "mean({it})" } }""", "{it} is not defined")]
    public void A_mistake_in_a_design_is_refused_and_nothing_is_written(string targets, string named)
    {
        Refuses(() => Generate(targets), named);
        Assert.Empty(Directory.GetFiles(scratch.Folder, "*.csv"));
    }

    public void Dispose() => scratch.Dispose();

    private StandInResult Generate(string targets, int seed = 1, int steps = 60_000, string published = Published)
    {
        scratch.Write("published.json", published);
        return StandIn.Generate(
            scratch.Write(
                "design.json",
                $$"""
                { "version": 1, "seed": {{seed}}, "people": 40, "steps": {{steps}}, "published": "published.json",
                  "traits": { "shoulder": {} },
                  "columns": {
                    "age": { "range": [20, 80] }, "sex": { "labels": ["man", "woman"], "counts": [18, 22] },
                    "test": { "instrument": "ases-p", "traits": { "shoulder": 0.6 },
                      "items": { "ases_9, ases_10": { "gaps": 4 } } },
                    "retest": { "instrument": "ases-p", "traits": { "shoulder": 0.6 }, "repeats": "test",
                      "stability": 0.5 } },
                  "targets": [{{targets}}],
                  "files": { "synthetic-test.csv": ["age", "sex", "test"], "synthetic-retest.csv": ["retest"] } }
                """
            )
        );
    }
}
