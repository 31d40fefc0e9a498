namespace Clinimetrics.Cli.Tests;

public sealed class FactorVerbTests : IDisposable
{
    private const string Model = "f =~ a + b + c; g =~ d + e + h; a ~~ d";
    private readonly Scratch scratch = new();
    private readonly string file;

    public FactorVerbTests()
    {
        var random = new SeededRandom(1);
        var rows = Enumerable
            .Range(0, 200)
            .Select(_ =>
            {
                var shared = random.Normal();
                double[] traits = [shared + random.Normal(), shared + random.Normal()];
                return string.Join(
                        ',',
                        Enumerable
                            .Range(0, 6)
                            .Select(item => (int)Math.Clamp(2 + traits[item / 3] + random.Normal(), 0, 3))
                    ) + "\n";
            });
        file = scratch.Write("answers.csv", "a,b,c,d,e,h\n" + string.Concat(rows));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(
        "Polyserial",
        "Umbrales",
        "correlate",
        "--method",
        "polychoric",
        "--continuous",
        "a",
        "--asymptotic-covariance"
    )]
    [InlineData(
        "Parallel analysis (20 shuffled",
        "Estructura",
        "efa",
        "--extraction",
        "ml",
        "--rotation",
        "promax",
        "--factors",
        "2",
        "--parallel",
        "20"
    )]
    [InlineData("Weight %", "Categorías", "mca")]
    [InlineData(
        "Simulated p",
        "Intervalos bootstrap",
        "cfa",
        "--model",
        Model,
        "--bootstrap",
        "20",
        "--resample",
        "model"
    )]
    [InlineData("did not converge", "no convergió", "cfa", "--max-iterations", "1")]
    public void Each_verb_prints_in_both_languages(string english, string spanish, string verb, params string[] options)
    {
        Assert.Contains(english, Run.Of([verb, file, .. options]).Output, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(spanish, Run.Of([verb, file, .. options, "--language", "es"]).Output, StringComparison.Ordinal);
        Assert.NotNull(Run.Of([verb, file, .. options, "--json"]).Json["findings"]);
    }

    [Fact]
    public void A_printed_triangle_with_row_names_is_a_matrix()
    {
        // Equal correlations r among p items have the eigenvalue 1 + (p − 1)·r.
        var triangle = scratch.Write("r.csv", "item,x,y,z\nx,1,,\ny,0.5,1,\nz,0.5,0.5,1\n");
        Near(2, (double)Run.Of("efa", triangle, "--matrix", "--n", "100", "--json").Json["eigenvalues"]![0]!);
        Near(1.5, (double)Run.Of("efa", triangle, "--matrix", "--items", "z,x", "--json").Json["eigenvalues"]![0]!);
    }

    [Fact]
    public void Simulated_rows_are_labelled_and_never_replace_the_input()
    {
        var (before, drawn) = (File.ReadAllText(file), scratch.PathOf("drawn.csv"));
        Assert.Equal(0, Run.Of("cfa", file, "--model", Model, "--simulate", "500", "--out", drawn).ExitCode);
        Assert.EndsWith(",synthetic", File.ReadLines(drawn).Last(), StringComparison.Ordinal);
        Assert.Equal(500, (int)Run.Of("cfa", drawn, "--model", Model, "--json").Json["n"]!);
        Assert.Equal(2, Run.Of("cfa", file, "--simulate", "5", "--out", file).ExitCode);
        Assert.Equal(before, File.ReadAllText(file));
    }

    [Theory]
    [InlineData("line 1, 'f =~ a + b +'", "cfa", "--model", "f =~ a + b +")]
    [InlineData("zz", "cfa", "--model", "f =~ a + b + zz")]
    [InlineData("--bootstrap", "cfa", "--resample", "model")]
    [InlineData("--out", "cfa", "--simulate", "10")]
    [InlineData("square", "efa", "--matrix")]
    [InlineData("--matrix", "efa", "--n", "10")]
    [InlineData("--reverse", "efa", "--matrix", "--reverse", "a")]
    public void Bad_requests_exit_with_2(string naming, string verb, params string[] options)
    {
        var run = Run.Of([verb, file, .. options]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bootstrap_can_be_interrupted()
    {
        var run = Run.Until(new CancellationToken(canceled: true), "cfa", file, "--bootstrap", "100000");
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
    }
}
