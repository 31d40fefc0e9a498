using System.Globalization;
using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>
/// A formula of a stand-in's design: a number, a name, or an operator or function with its arguments.
/// </summary>
/// <param name="Head">
/// The name, operator or function. A reading of a fit, <c>fit['path']</c>, has the head "[]".
/// </param>
internal sealed partial record Expression(string Head, IReadOnlyList<Expression> Arguments)
{
    /// <summary>From the loosest binding to the tightest.</summary>
    private static readonly string[][] Operators =
    [
        ["where"],
        ["or"],
        ["and"],
        ["=", "!=", "<", "<=", ">", ">="],
        ["+", "-"],
        ["*", "/"],
    ];

    /// <summary>The same for equal formulas, however they were spaced.</summary>
    public string Key { get; } =
        Arguments.Count == 0 ? Head : $"{Head}({string.Join(',', Arguments.Select(argument => argument.Key))})";

    public double? Number =>
        Arguments.Count == 0 && char.IsAsciiDigit(Head[0]) ? double.Parse(Head, CultureInfo.InvariantCulture) : null;

    public static Expression Parse(string text) =>
        ParseList(text) is [{ } only] ? only : throw DesignRefusals.ListForFormula(text);

    public static IReadOnlyList<Expression> ParseList(string text)
    {
        Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));
        List<Expression> list = List(tokens, text);
        return tokens.Count == 0 ? list : throw Unexpected(tokens, text);
    }

    [GeneratedRegex(@"\d+(\.\d+)?|[\p{L}_][\w.]*|'[^']+'|[<>!]=|\S")]
    private static partial Regex Token();

    private static List<Expression> List(Queue<string> tokens, string text)
    {
        List<Expression> list = [Binary(tokens, text, 0)];
        while (Take(tokens, ","))
        {
            list.Add(Binary(tokens, text, 0));
        }

        return list;
    }

    private static Expression Binary(Queue<string> tokens, string text, int level)
    {
        if (level == Operators.Length)
        {
            return Operand(tokens, text);
        }

        Expression left = Binary(tokens, text, level + 1);
        while (tokens.TryPeek(out string? next) && Operators[level].Contains(next))
        {
            left = new(tokens.Dequeue(), [left, Binary(tokens, text, level + 1)]);
        }

        return left;
    }

    private static Expression Operand(Queue<string> tokens, string text)
    {
        Expression Closed(Expression inner, string closer) =>
            Take(tokens, closer) ? inner : throw Unexpected(tokens, text);

        if (Take(tokens, "-"))
        {
            return new("-", [new("0", []), Operand(tokens, text)]);
        }

        if (Take(tokens, "("))
        {
            return Closed(Binary(tokens, text, 0), ")");
        }

        string head =
            tokens.TryPeek(out string? next) && (char.IsLetterOrDigit(next[0]) || next[0] is '_' or '\'')
                ? tokens.Dequeue()
                : throw Unexpected(tokens, text);
        return Take(tokens, "(") ? Closed(new(head, List(tokens, text)), ")")
            : Take(tokens, "[") ? Closed(new("[]", [new(head, []), Operand(tokens, text)]), "]")
            : new(head, []);
    }

    private static bool Take(Queue<string> tokens, string token) =>
        tokens.TryPeek(out string? next) && next == token && tokens.TryDequeue(out _);

    private static InputException Unexpected(Queue<string> tokens, string text) =>
        tokens.TryPeek(out string? next)
            ? DesignRefusals.MisplacedToken(text, next)
            : DesignRefusals.UnfinishedFormula(text);
}
