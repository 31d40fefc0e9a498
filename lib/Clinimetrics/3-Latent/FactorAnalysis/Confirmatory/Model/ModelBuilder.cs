namespace Clinimetrics;

/// <summary>
/// Checks a model's statements against the items, and adds what lavaan's <c>cfa</c> adds: scales, variances and factor
/// covariances.
/// </summary>
internal sealed class ModelBuilder
{
    private readonly string[] names;
    private readonly bool[] isOrdinal;
    private readonly CfaOptions options;
    private readonly List<(Term Term, Statement Statement)> written = [];
    private readonly HashSet<(bool, int, int)> keys = [];
    private readonly List<int> bottomUp = [];

    public ModelBuilder(List<Statement> statements, Responses responses, CfaOptions options)
    {
        List<string> factors = ModelSyntax.Factors(statements),
            items = [];
        string Resolve(string name, Statement statement) =>
            factors.Contains(name) ? name
            : NameLookup.Find(responses.Names, name) is >= 0 and int item ? responses.Names[item]
            : throw statement.Refusal(
                NameLookup.NoSuch([.. responses.Names, .. factors], name, Tr("item or factor"))
                    + (name.Contains(' ') ? " Is a '+' missing?" : "")
            );
        statements =
        [
            .. statements.Select(statement =>
                statement with
                {
                    Left = Resolve(statement.Left, statement),
                    Right = Resolve(statement.Right, statement),
                }
            ),
        ];
        items.AddRange(ModelSyntax.Items(statements));
        (Items, names, this.options) = (items, [.. items, .. factors], options);

        string[] continuous = [.. options.Continuous.Select(name => responses.Names[responses.IndexOf(name)])];
        isOrdinal =
        [
            .. items.Select(item =>
                options.Estimator is not (CfaEstimator.Ml or CfaEstimator.Mlr)
                && !continuous.Contains(item)
                && !responses.Items[responses.IndexOf(item)].IsContinuous
            ),
        ];
        statements.ForEach(Add);
        for (int factor = items.Count; factor < names.Length; factor++)
        {
            Visit(factor, []);
        }
    }

    public IReadOnlyList<string> Items { get; }

    /// <param name="fitWithMarkers">
    /// By default a plain factor is fitted with variance 1 and rescaled afterwards, which gives the same solution and
    /// cannot fail through a weak first item. Fitting with the marker itself lets the variance go below zero.
    /// </param>
    public FactorModel Build(bool fitWithMarkers = false)
    {
        List<(Term Term, double? Fixed, string? Label)> rows =
        [
            .. written.Select(row => (row.Term, row.Statement.Fixed, row.Statement.Label)),
        ];
        int[] markers = [.. names.Select(_ => -1)];
        for (int variable = 0; variable < names.Length; variable++)
        {
            double? variance = null;
            if (variable >= Items.Count)
            {
                int first = written.FindIndex(row => row.Term.IsLoading && row.Term.Left == variable);
                if (options.UnitVariances || (!fitWithMarkers && IsPlain(variable)))
                {
                    (variance, markers[variable]) = (1, options.UnitVariances ? -1 : first);
                }
                else if (!written[first].Statement.IsFreed)
                {
                    rows[first] = rows[first] with { Fixed = rows[first].Fixed ?? 1 };
                }
            }
            else if (isOrdinal[variable])
            {
                continue;
            }
            else if (
                Parents(variable) is [int parent]
                && written.Count(row => row.Term.IsLoading && row.Term.Left == parent) == 1
            )
            {
                variance = 0;
            }

            if (!keys.Contains((false, variable, variable)))
            {
                rows.Add((new(false, variable, variable), variance, null));
            }
        }

        int[] exogenous = options.Orthogonal ? [] : [.. bottomUp.Where(factor => Parents(factor).Length == 0).Order()];
        rows.AddRange(
            exogenous.SelectMany(a =>
                exogenous
                    .Where(b => b > a && !keys.Contains((false, a, b)))
                    .Select(b => (new Term(false, a, b), (double?)null, (string?)null))
            )
        );

        Term[] terms = Number(rows);
        return new(
            names,
            isOrdinal,
            terms,
            [.. bottomUp],
            Array.ConvertAll(markers, row => row < 0 ? null : terms[row])
        );
    }

    /// <summary>Terms with one label share a parameter, or the value of any of them that is fixed.</summary>
    private static Term[] Number(List<(Term Term, double? Fixed, string? Label)> rows)
    {
        Term[] terms = new Term[rows.Count];
        for (int row = 0, count = 0; row < terms.Length; row++)
        {
            (Term term, double? value, string? label) = rows[row];
            int first = label is null ? row : rows.FindIndex(other => other.Label == label);
            value ??= label is null ? null : rows.Find(other => other.Label == label && other.Fixed is not null).Fixed;
            terms[row] = value is { } number
                ? term with
                {
                    Value = number,
                }
                : term with
                {
                    Parameter = first == row ? count++ : terms[first].Parameter,
                };
        }

        return terms;
    }

    private int[] Parents(int variable) =>
        [.. written.Where(row => row.Term.IsLoading && row.Term.Right == variable).Select(row => row.Term.Left)];

    /// <summary>True when nothing that was written depends on the factor's unit.</summary>
    private bool IsPlain(int factor) =>
        Parents(factor).Length == 0
        && !keys.Contains((false, factor, factor))
        && written.All(row =>
            (row.Term.Left != factor && row.Term.Right != factor)
            || !row.Statement.HasModifier
            || (!row.Term.IsLoading && row.Statement.Fixed == 0)
        );

    private void Add(Statement statement)
    {
        Term term = new(
            statement.IsLoading,
            Array.IndexOf(names, statement.Left),
            Array.IndexOf(names, statement.Right)
        );
        string? fault =
            term.Left < 0 || term.Right < 0
                ? $"{(term.Left < 0 ? statement.Left : statement.Right)} does not load on any factor."
            : term.IsLoading && term.Left == term.Right
                ? $"{statement.Left} is both the factor and one of its items. Give the factor another name."
            : !term.IsLoading && term.Left < Items.Count != term.Right < Items.Count
                ? "'~~' joins two items or two factors, not one of each."
            : term.IsVariance && term.Left < Items.Count && isOrdinal[term.Left]
                ? $"{statement.Left} is ordinal, so its residual variance follows from its loadings and cannot be set."
            : !keys.Add(term.Key)
                ? $"{statement.Left} {(term.IsLoading ? "=~" : "~~")} {statement.Right} is written twice."
            : null;
        written.Add(fault is null ? (term, statement) : throw statement.Refusal(fault));
    }

    private void Visit(int factor, int[] path)
    {
        foreach (
            (Term term, Statement statement) in written.Where(row =>
                row.Term.IsLoading && row.Term.Left == factor && row.Term.Right >= Items.Count
            )
        )
        {
            Visit(
                term.Right,
                path.Contains(term.Right)
                    ? throw statement.Refusal($"{statement.Left} and {statement.Right} load on each other.")
                    : [.. path, factor]
            );
        }

        if (!bottomUp.Contains(factor))
        {
            bottomUp.Add(factor);
        }
    }
}
