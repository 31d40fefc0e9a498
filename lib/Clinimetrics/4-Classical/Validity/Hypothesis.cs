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
        bool comparesTwoNumbers = terms
            .Zip(terms.Skip(1))
            .Any(pair => pair is ({ Statistic: null }, { Statistic: null }));
        if (terms.Length < 2 || comparesTwoNumbers)
        {
            throw ValidityRefusals.NoComparison(statement);
        }

        Inequality[] signs = [.. parts.Where((_, i) => i % 2 == 1).Select(ParseSign)];
        return new(named.Success ? named.Groups["name"].Value.Trim() : null, statement, terms, signs);
    }

    public override string ToString() => Name is null ? Statement : $"{Name}: {Statement}";

    /// <summary>Whether every comparison holds when the terms have these values; null when one has none.</summary>
    internal bool? HoldsAt(IReadOnlyList<double?> values) =>
        values.Contains(null)
            ? null
            : Signs.Index().All(sign => sign.Item.Holds(values[sign.Index]!.Value, values[sign.Index + 1]!.Value));

    private static Inequality ParseSign(string sign) =>
        sign switch
        {
            "<" => Inequality.Below,
            ">" => Inequality.Above,
            "<=" or "≤" => Inequality.AtMost,
            _ => Inequality.AtLeast,
        };

    private static double ParseNumber(string number) =>
        double.Parse(number.Replace(" ", "", StringComparison.Ordinal).Replace('−', '-'), CultureInfo.InvariantCulture);

    private static Term ParseTerm(string text, string statement)
    {
        if (Constant().IsMatch(text))
        {
            return new(null, "", "", false, ParseNumber(text));
        }

        Match call = Call().Match(text);
        if (!call.Success)
        {
            throw ValidityRefusals.UnreadableTerm(statement, text);
        }

        bool Has(string part) => call.Groups[part].Success;
        string Column(string part) => call.Groups[part].Value.Trim('"');
        double NumberOrZero(string part) => Has(part) ? ParseNumber(call.Groups[part].Value) : 0;
        return new(
            call.Groups["statistic"].Value,
            Column("first"),
            Column("second"),
            Has("bar"),
            NumberOrZero("offset")
        )
        {
            Among = Has("among") ? Column("among") : null,
            Code = NumberOrZero("code"),
        };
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

        public double? ValueAt(double? statistic) => Offset + (IsAbsolute && statistic < 0 ? -statistic : statistic);
    }
}
