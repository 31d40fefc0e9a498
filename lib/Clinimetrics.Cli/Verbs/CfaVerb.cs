using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class CfaVerb()
    : AnalysisVerb(
        "cfa",
        "Confirmatory factor analysis of ordinal and continuous items, with fit indices and bootstrap intervals."
    )
{
    private readonly DataInput input = new();
    private readonly Option<string?> model = Flags.Text(
        "--model",
        "syntax",
        "In lavaan's syntax: \"f =~ a + b + c + d; a ~~ b\". Default: every item on one factor."
    );
    private readonly Option<CfaEstimator?> estimator = Flags.Choice<CfaEstimator>(
        "--estimator",
        "Default: wlsmv when any item is ordinal, else ml."
    );
    private readonly Option<IReadOnlyList<string>?> continuous = Flags.List(
        "--continuous",
        "a,b",
        "Items to treat as continuous under ulsmv and wlsmv."
    );
    private readonly Option<bool> orthogonal = Flags.Switch(
        "--orthogonal",
        "Leave the factors uncorrelated, as a bifactor model needs."
    );
    private readonly Option<bool> unitVariances = Flags.Switch(
        "--unit-variances",
        "Scale each factor by its variance, not by its first loading."
    );
    private readonly Option<Deletion?> deletion = Flags.Deletion();
    private readonly Option<int?> iterations = Flags.Whole("--max-iterations", "When to give up. Default: 300.");
    private readonly Option<int?> bootstrap = Flags.Whole(
        "--bootstrap",
        "Refit the model to this many samples, for percentile intervals.",
        atLeast: 2
    );
    private readonly Option<BootstrapKind?> kind = Flags.Choice<BootstrapKind>(
        "--resample",
        "Draw the samples from the rows (the default) or from the fitted model."
    );
    private readonly Option<int?> simulate = Flags.Whole(
        "--simulate",
        "Draw this many synthetic rows from the fitted model, into --out."
    );
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "The .csv, .tsv or .xlsx file for --simulate."
    );
    private readonly Option<int?> seed = Flags.Seed(),
        threads = Flags.Whole("--threads", "How many cores the bootstrap may use. Default: all.");

    protected override IEnumerable<Symbol> Symbols =>
        [
            .. input.ItemSymbols,
            model,
            estimator,
            continuous,
            orthogonal,
            unitVariances,
            deletion,
            iterations,
            bootstrap,
            kind,
            simulate,
            output,
            seed,
            threads,
        ];

    protected override Func<IResult> Rehearsal =>
        () =>
        {
            SeededRandom random = new(1);
            double[] trait = Array.ConvertAll(new double[40], _ => random.Uniform());
            string[] names = ["a", "b", "c", "d"];
            return Cfa.OneFactor(
                Responses.FromColumns(
                    names,
                    Array.ConvertAll(names, _ =>
                        Array.ConvertAll(trait, value => Math.Floor((2 * value) + random.Uniform()))
                    )
                )
            );
        };

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(simulate) is null != parsed.GetValue(output) is null)
        {
            throw new InputException(Tr("--simulate and --out go together: how many rows, and where to write them."));
        }

        CfaResult result = Fit(parsed, terminal);
        if (parsed.GetValue(simulate) is { } rows && parsed.GetValue(output) is { } path)
        {
            // The last column keeps the label with the rows, wherever they are pasted.
            Responses drawn = result.Simulate(rows, parsed.GetValue(seed) ?? 1);
            Dataset table = new(
                path,
                [
                    .. drawn.Names.Select(name => new Column(name, drawn[name])),
                    Column.OfTexts("origin", Enumerable.Repeat("synthetic", rows)),
                ]
            );
            DataFile.Write(table, path, LanguageOf(parsed), [input.Path(parsed)]);
            terminal.Say($"Wrote {rows} synthetic rows to {path}.");
        }

        return result;
    }

    private CfaResult Fit(ParseResult parsed, Terminal terminal)
    {
        string? syntax = parsed.GetValue(model);
        IReadOnlyList<string>? named = syntax is null ? null : Cfa.ItemsOf(syntax);
        Responses responses = input.Responses(parsed, input.Read(parsed), named, areOfModel: true);
        CfaOptions options = new()
        {
            Estimator = parsed.GetValue(estimator),
            Continuous = parsed.GetValue(continuous) ?? [],
            Orthogonal = parsed.GetValue(orthogonal),
            UnitVariances = parsed.GetValue(unitVariances),
            Deletion = parsed.GetValue(deletion) ?? Deletion.Listwise,
        };
        options = options with { MaxIterations = parsed.GetValue(iterations) ?? options.MaxIterations };
        if (parsed.GetValue(bootstrap) is not { } count)
        {
            return parsed.GetValue(kind) is not null
                    ? throw new InputException(
                        Tr("--resample goes with --bootstrap, which gives the number of samples.")
                    )
                : syntax is null ? Cfa.OneFactor(responses, options)
                : Cfa.Fit(responses, syntax, options);
        }

        Replication replication = new(count, parsed.GetValue(seed) ?? 1)
        {
            Threads = parsed.GetValue(threads),
            Progress = terminal.Progress("Bootstrap"),
            Cancellation = terminal.Cancellation,
        };
        return Cfa.Bootstrap(responses, syntax, options, replication, parsed.GetValue(kind) ?? BootstrapKind.Rows);
    }
}
