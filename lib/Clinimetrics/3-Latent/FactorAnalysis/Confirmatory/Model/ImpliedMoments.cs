using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The derivative of the items' covariance matrix in one term, which always has the form UV′ + VU′.</summary>
/// <param name="Support">The places where U is not zero: for most terms, one item.</param>
internal sealed record Direction(double[] U, double[] V, int[] Support)
{
    /// <summary>tr(M·(UV′ + VU′)) for a symmetric M.</summary>
    public double Against(double[][] matrix)
    {
        double sum = 0;
        foreach (int a in Support)
        {
            sum += U[a] * Crossproducts.Dot(V, matrix[a]);
        }

        return 2 * sum;
    }
}

/// <summary>
/// The covariances C = E·S·E′ that a model implies, where E holds total effects and S the residual covariances, with
/// their derivatives.
/// </summary>
internal sealed class ImpliedMoments
{
    private readonly FactorModel model;
    private readonly Direction[] reach;
    private Direction[]? directions;

    public ImpliedMoments(FactorModel model, double[] parameters)
    {
        (this.model, Parameters) = (model, parameters);
        int size = model.Names.Length;
        Effects = TotalEffects(model, parameters);
        (Covariances, ResidualVariances, reach) = (
            Crossproducts.Zeros(size, size),
            new double[size],
            new Direction[size]
        );
        foreach (Term term in model.Terms)
        {
            if (term.IsVariance)
            {
                AddProduct(ResidualVariances[term.Left] = term.At(parameters), term.Left, term.Left);
            }
            else if (!term.IsLoading)
            {
                AddProduct(term.At(parameters), term.Left, term.Right);
                AddProduct(term.At(parameters), term.Right, term.Left);
            }
        }

        for (int item = 0; item < model.ItemCount; item++)
        {
            if (model.IsOrdinal[item])
            {
                (ResidualVariances[item], Covariances[item][item]) = (1 - Covariances[item][item], 1);
            }
        }
    }

    public double[] Parameters { get; }

    /// <summary>Effects[from][to], over all variables.</summary>
    public double[][] Effects { get; }

    /// <summary>Over all variables; the items' block comes first.</summary>
    public double[][] Covariances { get; }

    public double[] ResidualVariances { get; }

    /// <summary>One for each of the model's free terms.</summary>
    public Direction[] Directions => directions ??= Array.ConvertAll(model.Free, DirectionOf);

    public Direction DirectionOf(Term term) =>
        term.IsLoading ? Reach(term.Right) with { V = Covariances[term.Left][..model.ItemCount] }
        : term.IsVariance ? Reach(term.Left) with { V = Array.ConvertAll(Reach(term.Left).U, effect => effect / 2) }
        : Reach(term.Left) with { V = Reach(term.Right).U };

    public double[] Gradient(Discrepancy discrepancy)
    {
        double[] gradient = new double[model.ParameterCount];
        for (int s = 0; s < model.Free.Length; s++)
        {
            gradient[model.Free[s].Parameter] += Directions[s].Against(discrepancy.Slope);
        }

        return gradient;
    }

    /// <summary>The discrepancy's Hessian in the parameters, or its expectation under the model.</summary>
    public double[][] Information(Discrepancy discrepancy, bool observed)
    {
        Func<int, int, double> curvature = discrepancy.Curvature(Directions, observed);
        Func<Term, Term, double>? bend = observed ? Bend(discrepancy.Slope) : null;
        double[][] information = Crossproducts.Zeros(model.ParameterCount, model.ParameterCount);
        for (int s = 0; s < model.Free.Length; s++)
        {
            for (int t = 0; t <= s; t++)
            {
                double value = curvature(s, t) + (bend?.Invoke(model.Free[s], model.Free[t]) ?? 0);
                information[model.Free[s].Parameter][model.Free[t].Parameter] += value;
                information[model.Free[t].Parameter][model.Free[s].Parameter] += s == t ? 0 : value;
            }
        }

        return information;
    }

    private static double[][] TotalEffects(FactorModel model, double[] parameters)
    {
        double[][] effects = Crossproducts.Zeros(model.Names.Length, model.Names.Length);
        for (int variable = 0; variable < effects.Length; variable++)
        {
            effects[variable][variable] = 1;
        }

        foreach (int factor in model.BottomUp)
        {
            foreach (Term loading in model.Loadings[factor])
            {
                Crossproducts.AddScaled(effects[factor], loading.At(parameters), effects[loading.Right]);
            }
        }

        return effects;
    }

    /// <summary>tr(slope · ∂²Σ/∂s∂t): what the model's own curvature adds to the Hessian.</summary>
    private Func<Term, Term, double> Bend(double[][] slope)
    {
        double[][] effects = [.. Effects.Select((_, variable) => Reach(variable).U)];
        double[] Pulled(double[] effect, int variable) =>
            variable < model.ItemCount ? slope[variable] : Crossproducts.Times(slope, effect);
        double[][] pulled = [.. effects.Select(Pulled)];
        double OfEffects(int a, int b) => b < model.ItemCount ? pulled[a][b] : Crossproducts.Dot(pulled[a], effects[b]);
        double ThroughFactor(Term s, Term t) =>
            Effects[t.Right][s.Left] is not 0 and double effect
                ? effect * Crossproducts.Dot(pulled[s.Right], Covariances[t.Left])
                : 0;
        double OfLoadings(Term s, Term t) =>
            2
            * ((Covariances[s.Left][t.Left] * OfEffects(s.Right, t.Right)) + ThroughFactor(s, t) + ThroughFactor(t, s));
        double WithCovariance(Term loading, Term term) =>
            (term.IsVariance ? 1 : 2)
            * (
                (Effects[term.Right][loading.Left] * OfEffects(loading.Right, term.Left))
                + (Effects[term.Left][loading.Left] * OfEffects(loading.Right, term.Right))
            );

        return (s, t) =>
            s.IsLoading && t.IsLoading ? OfLoadings(s, t)
            : s.IsLoading ? WithCovariance(s, t)
            : t.IsLoading ? WithCovariance(t, s)
            : 0;
    }

    private Direction Reach(int variable) =>
        reach[variable] ??= new(
            Effects[variable][..model.ItemCount],
            [],
            variable < model.ItemCount
                ? [variable]
                : [.. Enumerable.Range(0, model.ItemCount).Where(item => Effects[variable][item] != 0)]
        );

    private void AddProduct(double value, int first, int second)
    {
        for (int a = 0; a < Covariances.Length; a++)
        {
            if (Effects[first][a] != 0)
            {
                Crossproducts.AddScaled(Covariances[a], value * Effects[first][a], Effects[second]);
            }
        }
    }
}
