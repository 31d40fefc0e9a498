using System.Globalization;
using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>
/// An expectation stated before the data are seen, as one or more comparisons: <c>r(total, pcs) &gt;= 0.5</c>,
/// <c>0.3 &lt;= |r(total, mcs)| &lt; 0.5</c>, <c>r(total, pcs) &gt; r(total, mcs) + 0.1</c>. The statistics are
/// <c>r(a, b)</c>, <c>d(score, group)</c> (Cohen's, first group minus second), <c>trend(score, group)</c> (Jonckheere's
/// z), <c>ses(before, after)</c> and <c>srm(before, after)</c>. A third argument, as in
/// <c>srm(before, after, surgery = 1)</c>, keeps those rows only. A text before a colon names the hypothesis.
/// </summary>
public sealed partial class Hypothesis
{
    private const string Number = @"[0-9]*\.?[0-9]+";
    private const string Variable = @"""[^""]+""|[^,()""]+?";

    private Hypothesis(string? name, string statement, Term[] terms, Inequality[] signs) =>
        (Name, Statement, Terms, Signs) = (name, statement, terms, signs);

    /// <summary>The text before the colon, if there is one.</summary>
    public string? Name { get; }

    public string Statement { get; }

    /// <summary>The columns that it speaks of.</summary>
    public IReadOnlyList<string> Variables =>
        [
            .. Terms
                .SelectMany(term => term.Statistic is null ? [] : new[] { term.First, term.Second, term.Among })
                .OfType<string>()
                .Distinct(),
        ];

    internal IReadOnlyList<Term> Terms { get; }

    /// <summary>How each term stands to the next.</summary>
    internal IReadOnlyList<Inequality> Signs { get; }

    public static implicit operator Hypothesis(string text) => Parse(text);

    /// <exception cref="InputException">Quotes the part that cannot be read.</exception>
    public static Hypothesis Parse(string text)
    {
        Match named = Named().Match(text);
        string statement = (named.Success ? named.Groups["statement"].Value : text).Trim();
        string[] parts = Comparison().Split(statement);
        Term[] terms = [.. parts.Where((_, i) => i % 2 == 0).Select(part => ParseTerm(part.Trim(), statement))];
        if (
            terms.Length < 2
            || terms.Zip(terms.Skip(1)).Any(pair => pair is ({ Statistic: null }, { Statistic: null }))
        )
        {
            throw new InputException(
                Tr(
                    $"The hypothesis '{statement}' must compare a statistic with a number or with another, as "
                        + $"in r(a, b) >= 0.5."
                )
            );
        }

        Inequality[] signs =
        [
            .. parts
                .Where((_, i) => i % 2 == 1)
                .Select(sign =>
                    sign switch
                    {
                        "<" => Inequality.Below,
                        ">" => Inequality.Above,
                        "<=" or "≤" => Inequality.AtMost,
                        _ => Inequality.AtLeast,
                    }
                ),
        ];
        return new(named.Success ? named.Groups["name"].Value.Trim() : null, statement, terms, signs);
    }

    public override string ToString() => Name is null ? Statement : $"{Name}: {Statement}";

    private static Term ParseTerm(string text, string statement)
    {
        static double Value(string number) =>
            double.Parse(
                number.Replace(" ", "", StringComparison.Ordinal).Replace('−', '-'),
                CultureInfo.InvariantCulture
            );
        if (Constant().IsMatch(text))
        {
            return new(null, "", "", false, Value(text));
        }

        Match call = Call().Match(text);
        return call.Success
            ? new(
                call.Groups["statistic"].Value,
                call.Groups["first"].Value.Trim('"'),
                call.Groups["second"].Value.Trim('"'),
                call.Groups["bar"].Success,
                call.Groups["offset"].Success ? Value(call.Groups["offset"].Value) : 0
            )
            {
                Among = call.Groups["among"].Success ? call.Groups["among"].Value.Trim('"') : null,
                Code = call.Groups["code"].Success ? Value(call.Groups["code"].Value) : 0,
            }
            : throw new InputException(
                Tr(
                    $"In the hypothesis '{statement}', '{text}' is neither a number with a decimal point nor "
                        + $"one of r(a, b), d(score, group), trend(score, group), ses(before, after) and srm(before, "
                        + $"after)."
                )
            );
    }

    [GeneratedRegex(@"^(?<name>[^:]+):(?![^()]*\))(?<statement>.*)$")]
    private static partial Regex Named();

    [GeneratedRegex(@"(<=|>=|<|>|≤|≥)(?![^()]*\))")]
    private static partial Regex Comparison();

    [GeneratedRegex($"^[-−+]? *{Number}$")]
    private static partial Regex Constant();

    [GeneratedRegex(
        $@"^(?<bar>\|)? *(?<statistic>r|d|trend|ses|srm) *\( *(?<first>{Variable}) *, *(?<second>{Variable}) *"
            + $@"(, *(?<among>{Variable}) *= *(?<code>-?{Number}) *)?\) *(?(bar)\|) *(?<offset>[-−+] *{Number})?$"
    )]
    private static partial Regex Call();

    /// <summary>A statistic plus an offset; without a statistic, the offset alone.</summary>
    internal sealed record Term(string? Statistic, string First, string Second, bool IsAbsolute, double Offset)
    {
        /// <summary>The column that must equal <see cref="Code"/> in the rows used; null for all rows.</summary>
        public string? Among { get; init; }

        public double Code { get; init; }
    }
}

/// <summary>How a value must stand to a limit.</summary>
public enum Inequality
{
    Below,
    AtMost,
    AtLeast,
    Above,
}

internal static class Inequalities
{
    public static bool Holds(this Inequality inequality, double value, double limit) =>
        Numerics.Ranks.WithoutNoise(value - limit) is var excess
        && inequality switch
        {
            Inequality.Below => excess < 0,
            Inequality.AtMost => excess <= 0,
            Inequality.AtLeast => excess >= 0,
            _ => excess > 0,
        };

    public static string Sign(this Inequality inequality) =>
        inequality switch
        {
            Inequality.Below => "<",
            Inequality.AtMost => "≤",
            Inequality.AtLeast => "≥",
            _ => ">",
        };
}
