using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>A stretch of a model, in which whatever stands in quotes is never taken for syntax.</summary>
/// <param name="Syntax">As long as <paramref name="Written"/>, with the quoted parts blotted out.</param>
internal sealed partial record ModelText(string Written, string Syntax)
{
    public bool IsEmpty => Written.Length == 0;

    public bool IsQuoted => Quoted().Match(Written) is { Success: true } quoted && quoted.Length == Written.Length;

    public string Unquoted => IsQuoted ? Written[1..^1] : Written;

    /// <summary>A model's formulas, without comments and with their continued lines joined.</summary>
    public static List<(ModelText Text, int Line)> Formulas(string model)
    {
        List<(ModelText Text, int Line)> formulas = [];
        bool isOpen = false;
        foreach ((int index, string line) in Plain(model).Split('\n').Index())
        {
            foreach ((int place, ModelText part) in Of(line).Split(Comment())[0].Split(Semicolon()).Index())
            {
                isOpen &= place == 0;
                if (part.IsEmpty)
                {
                    continue;
                }

                if (isOpen && Continues(formulas[^1].Text.Syntax, part.Syntax))
                {
                    formulas[^1] = (Of($"{formulas[^1].Text.Written} {part.Written}"), formulas[^1].Line);
                }
                else
                {
                    formulas.Add((part, index + 1));
                }

                isOpen = true;
            }
        }

        return formulas;
    }

    public static ModelText Of(string text)
    {
        string trimmed = text.Trim();
        return new(trimmed, Quoted().Replace(trimmed, quoted => new('_', quoted.Length)));
    }

    public ModelText[] Split(Regex separator)
    {
        List<ModelText> parts = [];
        foreach (Range part in separator.EnumerateSplits(Syntax))
        {
            parts.Add(Of(Written[part]));
        }

        return [.. parts];
    }

    /// <summary>Without the R string around it, or the look-alike characters that come from documents.</summary>
    private static string Plain(string model)
    {
        string plain = model
            .ReplaceLineEndings("\n")
            .Replace('∼', '~')
            .Replace('˜', '~')
            .Replace('−', '-')
            .Replace('∗', '*');
        plain = plain.Replace('“', '"').Replace('”', '"');
        return RString().Match(plain) is { Success: true } found
            ? found.Groups["above"].Value + found.Groups["model"].Value
            : plain;
    }

    /// <summary>
    /// A formula goes on where a line ends, or the next one starts, with a sign that needs both sides.
    /// </summary>
    private static bool Continues(string formula, string next)
    {
        bool isUnfinished =
            formula[^1] is '+' or '~' or '*' or '=' or '?' || next[0] is '+' or '~' or '*' or '=' or '?';
        return isUnfinished && !(formula.Contains('~') && next.Contains('~'));
    }

    /// <summary>An apostrophe within a name opens nothing.</summary>
    [GeneratedRegex("""(?<!\w)(?:"[^"]*"|'[^']*'|‘[^’]*’|`[^`]*`)""")]
    private static partial Regex Quoted();

    [GeneratedRegex("""\A(?<above>\s*)(?:[\w.]+\s*(?:<-|=)\s*)?(?:'(?<model>[^']*)'|"(?<model>[^"]*)")\s*\z""")]
    private static partial Regex RString();

    [GeneratedRegex("[#!]")]
    private static partial Regex Comment();

    [GeneratedRegex(";")]
    private static partial Regex Semicolon();
}
