using System.Globalization;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>One relation as it was written, with its modifiers.</summary>
/// <param name="Place">Where it stands, for error messages.</param>
internal sealed record Statement(string Left, bool IsLoading, string Right, Phrase Place)
{
    public double? Fixed { get; init; }

    public bool IsFreed { get; init; }

    public string? Label { get; init; }

    public bool HasModifier => Fixed is not null || IsFreed || Label is not null;
}

/// <summary>
/// Reads the measurement part of lavaan's model syntax: <c>=~</c> and <c>~~</c>, with <c>NA*</c>, <c>0.5*</c> and
/// <c>label*</c>.
/// </summary>
internal static class ModelSyntax
{
    public static List<Statement> Parse(string model)
    {
        List<Statement> statements = [.. Formulas(model).SelectMany(formula => Statements(formula.Text, formula.Line))];
        return statements.Any(statement => statement.IsLoading) ? statements : throw ModelRefusals.NoFactor();
    }

    /// <summary>The indicators that are not factors themselves, in the order in which they first appear.</summary>
    public static List<string> Items(List<Statement> statements) =>
        [
            .. statements
                .Where(statement => statement.IsLoading)
                .Select(statement => statement.Right)
                .Except(Factors(statements)),
        ];

    public static List<string> Factors(List<Statement> statements) =>
        [.. statements.Where(statement => statement.IsLoading).Select(statement => statement.Left).Distinct()];

    /// <summary>Without comments, and with their continued lines joined.</summary>
    private static List<(string Text, int Line)> Formulas(string model)
    {
        List<(string Text, int Line)> formulas = [];
        string[] lines = model.ReplaceLineEndings("\n").Split('\n');
        bool isOpen = false;
        for (int line = 0; line < lines.Length; line++)
        {
            string[] parts = lines[line].Split('#', '!')[0].Split(';', StringSplitOptions.TrimEntries);
            for (int part = 0; part < parts.Length; part++)
            {
                isOpen &= part == 0;
                if (parts[part].Length == 0)
                {
                    continue;
                }

                if (isOpen && Continues(formulas[^1].Text, parts[part]))
                {
                    formulas[^1] = ($"{formulas[^1].Text} {parts[part]}", formulas[^1].Line);
                }
                else
                {
                    formulas.Add((parts[part], line + 1));
                }

                isOpen = true;
            }
        }

        return formulas;
    }

    /// <summary>A formula goes on where a line ends with an operator or '+', or the next starts with '+'.</summary>
    private static bool Continues(string formula, string next) =>
        !next.Contains('~') && (formula[^1] is '+' or '~' || next[0] == '+');

    /// <summary>One for each name on the left with each on the right.</summary>
    private static IEnumerable<Statement> Statements(string formula, int line)
    {
        Phrase place = ModelRefusals.AtLine(line, formula);
        bool isLoading = formula.Contains("=~", StringComparison.Ordinal);
        string[] sides = formula.Split(isLoading ? "=~" : "~~");
        if (sides.Length == 1)
        {
            throw ModelRefusals.NoOperator(place);
        }

        if (sides.Length > 2 || sides.Any(side => side.AsSpan().ContainsAny('~', '=')))
        {
            throw ModelRefusals.SeveralOperators(place);
        }

        foreach (string left in Terms(sides[0], place))
        {
            if (left.Contains('*'))
            {
                throw ModelRefusals.ModifierOnTheLeft(place, left);
            }

            foreach (string term in Terms(sides[1], place))
            {
                yield return Modified(left, isLoading, term, place);
            }
        }
    }

    private static string[] Terms(string side, Phrase place)
    {
        string[] terms = side.Split('+', StringSplitOptions.TrimEntries);
        if (terms.Contains(""))
        {
            throw terms.Length == 1 ? ModelRefusals.NoNameBesideOperator(place) : ModelRefusals.NoNameBesidePlus(place);
        }

        return terms;
    }

    private static Statement Modified(string left, bool isLoading, string term, Phrase place)
    {
        string[] parts = term.Split('*', StringSplitOptions.TrimEntries);
        Statement statement = new(left, isLoading, parts[^1], place);
        return parts switch
        {
            [_] => statement,
            ["NA", not ""] => statement with { IsFreed = true },
            [var number, not ""] when Number(number) is { } value => statement with { Fixed = value },
            [var label, not ""] when IsLabel(label) => statement with { Label = label },
            _ => throw ModelRefusals.UnreadableTerm(place, term),
        };
    }

    private static double? Number(string modifier) =>
        double.TryParse(modifier.Trim('(', ')'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value.Defined()
            : null;

    private static bool IsLabel(string modifier) =>
        modifier is [var initial, ..]
        && char.IsLetter(initial)
        && modifier.All(c => char.IsLetterOrDigit(c) || c is '_' or '.');
}
