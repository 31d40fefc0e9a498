using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Clinimetrics.Cli;

/// <summary>
/// An exercise's answer is one Markdown cell with a details element, the one fold that every editor shows. Its fenced
/// code is run all the same.
/// </summary>
internal static partial class FoldedAnswer
{
    /// <summary>An answer's prose and code, as cells under its own number. Any other cell stays whole.</summary>
    public static IEnumerable<NotebookCell> Parts(NotebookCell cell)
    {
        Match folded = Details().Match(cell.Source.ReplaceLineEndings("\n"));
        if (!cell.IsMarkdown || !cell.HasTag("solution") || !folded.Success)
        {
            yield return cell;
            yield break;
        }

        // The pieces come as prose, language, code, prose, …
        string[] pieces = FencedCode().Split(folded.Groups["answer"].Value);
        for (int i = 0; i < pieces.Length; i += 3)
        {
            if (!string.IsNullOrWhiteSpace(pieces[i]))
            {
                yield return Part(cell, "markdown", pieces[i].Trim(), null);
            }

            if (i + 2 < pieces.Length)
            {
                yield return Part(cell, "code", pieces[i + 2], pieces[i + 1]);
            }
        }
    }

    private static NotebookCell Part(NotebookCell whole, string kind, string source, string? language)
    {
        JsonObject metadata = new()
        {
            ["tags"] = whole.Json["metadata"]!["tags"]!.DeepClone(),
            ["vscode"] = new JsonObject { ["languageId"] = language },
        };
        return new(
            whole.Number,
            new()
            {
                ["cell_type"] = kind,
                ["source"] = source,
                ["metadata"] = metadata,
            }
        );
    }

    [GeneratedRegex(@"^\s*<details>\s*<summary>.*?</summary>(?<answer>.*)</details>\s*$", RegexOptions.Singleline)]
    private static partial Regex Details();

    [GeneratedRegex(@"^```(csharp|fsharp)\n(.*?)\n```$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex FencedCode();
}
