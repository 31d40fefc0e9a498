using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>
/// Reads the measurement part of lavaan's model syntax: <c>=~</c> and <c>~~</c> with their modifiers, and <c>==</c>
/// between labels. The rest of that syntax is refused by name.
/// </summary>
internal static partial class ModelSyntax
{
    public static List<Statement> Parse(string model)
    {
        List<Statement> statements = [];
        List<(ModelText Formula, Phrase Place)> equalities = [];
        foreach ((ModelText formula, int line) in ModelText.Formulas(model))
        {
            Phrase place = ModelRefusals.AtLine(line, formula.Written);
            if (Equality().IsMatch(formula.Syntax) && !formula.Syntax.Contains('~'))
            {
                equalities.Add((formula, place));
            }
            else
            {
                statements.AddRange(Statements(formula, place));
            }
        }

        return statements.Any(statement => statement.IsLoading)
            ? Constrained(statements, equalities)
            : throw ModelRefusals.NoFactor();
    }

    /// <summary>
    /// The indicators that are not factors themselves, in the order in which they first appear, and then the columns
    /// that only covary.
    /// </summary>
    /// <param name="spelling">When a name beside <c>~~</c> is one that has been seen.</param>
    public static List<string> Items(List<Statement> statements, StringComparer spelling)
    {
        List<string> factors = Factors(statements);
        ILookup<bool, Statement> loads = statements.ToLookup(statement => statement.IsLoading);
        string[] indicators = [.. loads[true].Select(statement => statement.Right).Except(factors)];
        IEnumerable<string> covarying = loads[false].SelectMany(statement => new[] { statement.Left, statement.Right });
        return [.. indicators, .. covarying.Except(factors).Except(indicators, spelling)];
    }

    public static List<string> Factors(List<Statement> statements) =>
        [.. statements.Where(statement => statement.IsLoading).Select(statement => statement.Left).Distinct()];

    /// <summary>One for each name on the left with each on the right.</summary>
    private static IEnumerable<Statement> Statements(ModelText formula, Phrase place)
    {
        ModelText[] sides = formula.Split(Operator());
        if (sides.Length == 1 || formula.Syntax.Contains(":=", StringComparison.Ordinal))
        {
            throw Unsupported(formula.Syntax, place);
        }

        if (sides.Length > 2 || sides.Any(side => side.Syntax.AsSpan().ContainsAny('~', '=')))
        {
            throw ModelRefusals.SeveralOperators(place);
        }

        bool isLoading = Operator().Match(formula.Syntax).Value[0] == '=';
        foreach (ModelText left in Terms(sides[0], place))
        {
            if (left.Syntax.Contains('*'))
            {
                throw left.Syntax.StartsWith("efa", StringComparison.Ordinal)
                    ? ModelRefusals.UnsupportedModifier(place, "efa")
                    : ModelRefusals.ModifierOnTheLeft(place, left.Written);
            }

            foreach (ModelText term in Terms(sides[1], place))
            {
                yield return Modifiers.Read(left.Unquoted, isLoading, term, place);
            }
        }
    }

    private static InputException Unsupported(string syntax, Phrase place)
    {
        string compact = string.Concat(syntax.Where(c => !char.IsWhiteSpace(c)));
        bool Has(string sign) => compact.Contains(sign, StringComparison.Ordinal);
        return compact switch
        {
            _ when Has(":=") => ModelRefusals.DefinedParameter(place),
            _ when Has("~*~") => ModelRefusals.ScaleFactor(place),
            _ when Has("<~") => ModelRefusals.FormativeFactor(place),
            _ when Has("|") => ModelRefusals.Threshold(place),
            _ when Intercept().IsMatch(compact) => ModelRefusals.Intercept(place),
            _ when Has("~") => ModelRefusals.Regression(place),
            _ when (Has("<") || Has(">")) && !Has("<-") => ModelRefusals.Inequality(place),
            _ when Block().IsMatch(compact) => ModelRefusals.SeveralGroups(place),
            _ => ModelRefusals.NoOperator(place),
        };
    }

    private static ModelText[] Terms(ModelText side, Phrase place)
    {
        ModelText[] terms = side.Split(Plus());
        if (terms.Any(term => term.IsEmpty))
        {
            throw terms.Length == 1 ? ModelRefusals.NoNameBesideOperator(place) : ModelRefusals.NoNameBesidePlus(place);
        }

        return terms;
    }

    /// <summary><c>a == b</c> makes two labels one, and <c>a == 0.5</c> fixes whatever has the label.</summary>
    private static List<Statement> Constrained(
        List<Statement> statements,
        List<(ModelText Formula, Phrase Place)> equalities
    )
    {
        Statement[] constrained = [.. statements];
        int Bearer(ModelText label, Phrase place) =>
            !Modifiers.IsLabel(label) ? throw ModelRefusals.ComputedConstraint(place)
            : statements.FindIndex(statement => statement.Label == label.Written) is >= 0 and int found ? found
            : throw ModelRefusals.UnknownLabel(place, label.Written);
        foreach ((ModelText formula, Phrase place) in equalities)
        {
            if (
                formula.Split(Equality()).OrderBy(side => Modifiers.Number(side) is not null).ToArray()
                is not [var first, var second]
            )
            {
                throw ModelRefusals.SeveralOperators(place);
            }

            string? label = constrained[Bearer(first, place)].Label;
            double? value = Modifiers.Number(second);
            string? shared = value is null ? constrained[Bearer(second, place)].Label : label;
            Statement Bound(Statement statement) =>
                statement with
                {
                    Label = shared,
                    Fixed = value ?? statement.Fixed,
                    IsFreed = statement.IsFreed && value is null,
                };
            constrained = Array.ConvertAll(constrained, statement =>
                statement.Label == label ? Bound(statement) : statement
            );
        }

        return [.. constrained];
    }

    [GeneratedRegex(@"[=~]\s*~")]
    private static partial Regex Operator();

    [GeneratedRegex("==")]
    private static partial Regex Equality();

    /// <summary>Not the sign of an exponent, as in <c>1e+2*x</c>, or of a number in brackets.</summary>
    [GeneratedRegex(@"(?<!\b[\d.]+[eE](?=\+\d+\s*[*)]))\+(?![^(]*\)\s*\*)")]
    private static partial Regex Plus();

    [GeneratedRegex(@"[~*][01]$")]
    private static partial Regex Intercept();

    [GeneratedRegex("^(?:group|level|block|class):", RegexOptions.IgnoreCase)]
    private static partial Regex Block();
}
