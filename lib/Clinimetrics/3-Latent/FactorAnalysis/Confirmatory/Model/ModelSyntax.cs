using System.Globalization;

namespace Clinimetrics;

/// <summary>One relation as it was written, with its modifiers.</summary>
/// <param name="Place">Where it stands, for error messages.</param>
internal sealed record Statement(string Left, bool IsLoading, string Right, string Place)
{
    public double? Fixed { get; init; }

    public bool IsFreed { get; init; }

    public string? Label { get; init; }

    public bool HasModifier => Fixed is not null || IsFreed || Label is not null;

    public InputException Refusal(string cause) => new($"{Place}: {cause}");
}

/// <summary>
/// Reads the measurement part of lavaan's model syntax: <c>=~</c> and <c>~~</c>, with <c>NA*</c>, <c>0.5*</c> and
/// <c>label*</c>.
/// </summary>
internal static class ModelSyntax
{
    private const int MostQuoted = 60;

    public static List<Statement> Parse(string model)
    {
        List<Statement> statements = [];
        foreach ((string text, int line) in Formulas(model))
        {
            string place = $"The model, line {line}, '{(text.Length > MostQuoted ? text[..MostQuoted] + "…" : text)}'";
            bool isLoading = text.Contains("=~", StringComparison.Ordinal);
            string[] sides = text.Split(isLoading ? "=~" : "~~");
            if (sides.Length == 1)
            {
                throw new InputException(
                    Tr(
                        $"{place}: write 'factor =~ item + item' or 'item ~~ item'. Regressions, intercepts "
                            + $"and constraints are not supported."
                    )
                );
            }

            if (sides.Length > 2 || sides.Any(side => side.AsSpan().ContainsAny('~', '=')))
            {
                throw new InputException(
                    Tr($"{place}: there is more than one operator. Separate statements with ';' or a new line.")
                );
            }

            foreach (string left in Terms(sides[0], place))
            {
                statements.AddRange(
                    left.Contains('*')
                        ? throw new InputException(
                            Tr($"{place}: a modifier such as '{left}' belongs to the right of the operator.")
                        )
                        : Terms(sides[1], place).Select(term => Modified(left, isLoading, term, place))
                );
            }
        }

        return statements.Any(statement => statement.IsLoading)
            ? statements
            : throw new InputException(Tr("The model has no factor. Write one as 'factor =~ item + item + item'."));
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

    /// <summary>
    /// Without comments. A formula goes on where a line ends with an operator or '+', or the next starts with '+'.
    /// </summary>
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

                if (
                    isOpen
                    && !parts[part].Contains('~')
                    && (formulas[^1].Text[^1] is '+' or '~' || parts[part][0] == '+')
                )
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

    private static string[] Terms(string side, string place)
    {
        string[] terms = side.Split('+', StringSplitOptions.TrimEntries);
        return terms.Contains("")
            ? throw new InputException(
                Tr($"{place}: a name is missing beside {(terms.Length == 1 ? "the operator" : "a '+'")}.")
            )
            : terms;
    }

    private static Statement Modified(string left, bool isLoading, string term, string place)
    {
        string[] parts = term.Split('*', StringSplitOptions.TrimEntries);
        Statement statement = new(left, isLoading, parts[^1], place);
        return parts switch
        {
            [_] => statement,
            ["NA", not ""] => statement with { IsFreed = true },
            [var number, not ""]
                when double.TryParse(
                    number.Trim('(', ')'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double value
                ) && double.IsFinite(value) => statement with
            {
                Fixed = value,
            },
            [[var initial, ..] label, not ""]
                when char.IsLetter(initial) && label.All(c => char.IsLetterOrDigit(c) || c is '_' or '.') =>
                statement with
                {
                    Label = label,
                },
            _ => throw statement.Refusal(
                $"'{term}' is not a name with one modifier, such as 1*item, NA*item or label*item."
            ),
        };
    }
}
