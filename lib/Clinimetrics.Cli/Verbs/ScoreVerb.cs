using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class ScoreVerb() : AnalysisVerb("score", "Score an instrument for each row of a file.")
{
    private readonly DataInput input = new();
    private readonly Option<IReadOnlyList<string>?> keep = Flags.List(
        "--keep",
        "a,b",
        "Columns to keep beside the scores. Default: those named like an id or a visit, else the first."
    );
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "Write every row's scores, bands, counts and reasons to a .csv, .tsv or .xlsx file."
    );

    protected override IEnumerable<Symbol> Symbols => [output, keep, .. input.InstrumentSymbols];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        ItemSelection selection = input.Selection(parsed);
        Dataset data = input.Read(parsed);
        Scores scores = Scoring.Score(data, selection, parsed.GetValue(keep));
        Language language = LanguageOf(parsed);
        terminal.Say($"{data.Source}: {data.Layout!.InWords().In(language)}.");
        foreach (Finding leftOut in scores.Findings.Where(finding => finding.Code == AnswerReader.ColumnLeftOut))
        {
            terminal.Say(leftOut.Message.In(language));
        }

        if (parsed.GetValue(output) is { } path)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            DataFile.Write(scores.ToDataset(details: true, language), path, language, [input.InstrumentName(parsed)!]);
            terminal.Say($"Wrote {scores.RowCount} rows to {path}.");
        }
        else if (scores.RowCount > 20)
        {
            terminal.Say("To save every row, add --out scores.csv or --out scores.xlsx.");
        }

        return scores;
    }
}
