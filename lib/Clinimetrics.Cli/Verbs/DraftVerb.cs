using System.CommandLine;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

internal sealed class DraftVerb()
    : Verb("draft", "Write a starting study file from a data file, with its guesses listed for you to check.")
{
    private readonly DataInput input = new();
    private readonly Option<string?> instrument = Flags.Text(
        "--instrument",
        "ID|FILE",
        "The instrument to look for. Default: any built-in one, then columns that look like items."
    );
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "A file that does not exist yet. Default: study.json, or with --for, mine/STUDY/study.json."
    );
    private readonly Option<string?> chapter = Flags.Text(
        "--for",
        "STUDY",
        "Fit the file to one of the book's studies, such as shoulder, for 'reproduce --data'."
    );
    private readonly Option<string?> workspace = Flags.Text(
        "--workspace",
        "DIR",
        "With --for, the folder that holds notebooks/. Default: the one above the current folder, else the "
            + "tool's own copy."
    );

    protected override IEnumerable<Symbol> Symbols => [output, instrument, chapter, workspace, .. input.FileSymbols];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(chapter) is { } study)
        {
            return parsed.GetValue(instrument) is null
                ? DraftFor(study, parsed, terminal)
                : throw new InputException(
                    Tr("With --for, the study says what its instruments are. Leave out --instrument.")
                );
        }

        return parsed.GetValue(workspace) is null
            ? Draft(parsed, terminal)
            : throw new InputException(Tr("--workspace says where the study of --for is. Add --for, or leave it out."));
    }

    private static string Bullets(IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => $"- {PlainText.Printable(line)}\n"));

    /// <summary>
    /// The command that runs the book on this study file, which must lie in a folder named for the study.
    /// </summary>
    private static string NextStep(string path, string study)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        bool isInPlace = Path.GetFileName(path) == "study.json" && Path.GetFileName(folder) == study;
        string data = Path.GetRelativePath(".", Path.Combine(folder, ".."));
        return isInPlace
            ? $"run: clinimetrics reproduce --data {(data.Contains(' ', StringComparison.Ordinal) ? $"\"{data}\"" : data)}"
            : $"for 'clinimetrics reproduce --data DIR' move it to DIR/{study}/study.json, and correct its \"file\".";
    }

    private int DraftFor(string typed, ParseResult parsed, Terminal terminal)
    {
        Workspace here = parsed.GetValue(workspace) is { } folder
            ? Workspace.At(folder)
            : Workspace.Find() ?? Workspace.Original();
        string[] known = SuppliedData.Studies(here.Data);
        string study = known[NameLookup.IndexOf(known, typed, Tr("study"))];
        string original = SuppliedData.StudyFile(here.Data, study);
        string path = parsed.GetValue(output) ?? SuppliedData.StudyFile("mine", study);
        terminal.Print(
            Bullets(
                ChapterDraft.Write(
                    input.Path(parsed),
                    path,
                    original,
                    input.MissingCodes(parsed),
                    input.Options(parsed)
                )
            )
        );

        IReadOnlyList<Phrase> faults = ChapterFit.Faults(path, original);
        if (faults.Count > 0)
        {
            string[] lines = Phrase.Join("\n", faults).English.Split('\n');
            terminal.Print($"\nStill missing:\n{string.Join('\n', lines.Select(PlainText.Printable))}\n");
        }

        string first = faults.Count > 0 ? "Supply what is missing, check" : "Nothing is missing. Check";
        terminal.Say(
            $"Wrote {path}. {first} the guesses above, delete them from its \"toCheck\", and {NextStep(path, study)}"
        );
        return Application.Success;
    }

    private int Draft(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetValue(output) ?? "study.json";
        IReadOnlyList<string> guesses = StudyDraft.Write(
            input.Path(parsed),
            path,
            parsed.GetValue(instrument),
            input.MissingCodes(parsed),
            input.Options(parsed)
        );
        terminal.Print(Bullets(guesses));
        terminal.Say(
            $"Wrote {path}. Check the points above, delete them from its \"toCheck\", and run: clinimetrics validate {path}"
        );
        return Application.Success;
    }
}
