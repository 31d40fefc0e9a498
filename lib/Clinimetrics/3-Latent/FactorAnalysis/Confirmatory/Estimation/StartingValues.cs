using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Points to start a search from, best guess first. They depend on the model and the moments alone.</summary>
internal static class StartingValues
{
    private const int RandomStarts = 4;

    public static IEnumerable<double[]> Of(FactorModel model, double[][] sample)
    {
        (Dictionary<Term, double> loadings, double[][] correlations) = PrincipalAxes(model, sample);
        yield return Unstandardised(model, sample, loadings, correlations);

        // Then uncorrelated factors and even loadings. A shared item leans the way that it does on the largest of its
        // factors.
        ILookup<int, Term> ofIndicator = loadings.Keys.ToLookup(term => term.Right);
        double Even(Term term) =>
            Math.CopySign(
                0.7 / Math.Sqrt(ofIndicator[term.Right].Count()),
                loadings[ofIndicator[term.Right].MaxBy(other => model.Loadings[other.Left].Length)!]
            );
        yield return Unstandardised(model, sample, loadings.Keys.ToDictionary(term => term, Even), null);

        for (int start = 0; start < RandomStarts; start++)
        {
            SeededRandom random = new(1, start);
            double Jittered(Term term) => Math.Clamp(loadings[term] + random.Normal(0, 0.25), -0.9, 0.9);
            yield return Unstandardised(model, sample, loadings.Keys.ToDictionary(term => term, Jittered), null);
        }
    }

    /// <summary>
    /// A start for each factor in which its variance is below zero. No search gets there by itself, since the loadings
    /// blow up on the way.
    /// </summary>
    public static IEnumerable<double[]> WithNegativeVariance(FactorModel model, double[][] sample)
    {
        double[] usual = Of(model, sample).First();
        double[] Start(int factor)
        {
            double[] start = [.. usual];
            foreach (Term term in model.Free)
            {
                start[term.Parameter] =
                    term.IsVariance && term.Left < model.ItemCount ? 2 * sample[term.Left][term.Left]
                    : term.Left == factor && (term.IsLoading || term.IsVariance) ? -usual[term.Parameter] / 2
                    : usual[term.Parameter];
            }

            return start;
        }

        return model.Factors.Where(factor => model.Variances[factor] is { IsFree: true }).Select(Start);
    }

    /// <summary>
    /// Each factor as the first axis of what the larger ones leave of its indicators' correlations; it then joins the
    /// matrix itself.
    /// </summary>
    private static (Dictionary<Term, double> Loadings, double[][] Correlations) PrincipalAxes(
        FactorModel model,
        double[][] sample
    )
    {
        int size = model.Names.Length;
        double[][] r = Crossproducts.Zeros(size, size),
            explained = Crossproducts.Zeros(size, size),
            observed = Estimation.Correlations(sample);
        for (int item = 0; item < observed.Length; item++)
        {
            observed[item].CopyTo(r[item], 0);
        }

        Dictionary<Term, double> loadings = [];
        foreach (int factor in LargestFirst(model))
        {
            int[] own = Array.ConvertAll(model.Loadings[factor], term => term.Right);
            double[][] left = Array.ConvertAll(own, a => Array.ConvertAll(own, b => r[a][b] - explained[a][b]));
            double[] axis = FirstAxis(left);
            Join(r, factor, own, axis);
            for (int a = 0; a < own.Length; a++)
            {
                loadings[model.Loadings[factor][a]] = axis[a];
                for (int b = 0; b < own.Length; b++)
                {
                    explained[own[a]][own[b]] += axis[a] * axis[b];
                }
            }
        }

        return (loadings, r);
    }

    /// <summary>The factors of items alone by their size, and then those of other factors from the bottom up.</summary>
    private static IEnumerable<int> LargestFirst(FactorModel model)
    {
        bool IsFirstOrder(int factor) => model.Loadings[factor].All(term => term.Right < model.ItemCount);
        return model.BottomUp.OrderByDescending(factor => IsFirstOrder(factor) ? model.Loadings[factor].Length : 0);
    }

    /// <summary>
    /// Enters a factor's correlations: its loadings with its own indicators, and through them with the rest.
    /// </summary>
    private static void Join(double[][] r, int factor, int[] own, double[] axis)
    {
        for (int other = 0; other < r.Length; other++)
        {
            double[] withOwn = Array.ConvertAll(own, a => r[a][other]);
            double slope = Crossproducts.Dot(axis, withOwn) / Crossproducts.Dot(axis, axis);
            r[factor][other] = r[other][factor] = Math.Clamp(slope, -0.9, 0.9);
        }

        for (int a = 0; a < own.Length; a++)
        {
            r[factor][own[a]] = r[own[a]][factor] = axis[a];
        }
    }

    private static double[] FirstAxis(double[][] block)
    {
        // A row's largest entry stands in for its communality, and the shift makes the largest eigenvalue the dominant
        // one.
        const double shift = 0.5;
        for (int a = 0; a < block.Length; a++)
        {
            block[a][a] = 0;
            block[a][a] = shift + (block.Length == 1 ? 0.8 : Math.Max(block[a].Max(), -block[a].Min()));
        }

        double[] axis = block.MaxBy(row => Crossproducts.Dot(row, row))!;
        double length = 1;
        for (int iteration = 0; iteration < 25; iteration++)
        {
            length = Math.Sqrt(Crossproducts.Dot(axis, axis));
            axis = Crossproducts.Times(block, Array.ConvertAll(axis, value => value / length));
        }

        double scale = Math.CopySign(Math.Sqrt(Math.Max(length - shift, 0.05)) / length, axis[0]);
        return Array.ConvertAll(axis, value =>
            Math.CopySign(Math.Clamp(Math.Abs(value * scale), 0.02, 0.95), value * scale)
        );
    }

    private static double[] Unstandardised(
        FactorModel model,
        double[][] sample,
        Dictionary<Term, double> loadings,
        double[][]? correlations
    )
    {
        double[] unexplained = [.. model.Names.Select(_ => 1.0)];
        foreach ((Term term, double loading) in loadings)
        {
            unexplained[term.Right] = Math.Max(0.1, unexplained[term.Right] - (loading * loading));
        }

        double[] sd = StandardDeviations(model, sample, loadings, unexplained);
        double[] start = new double[model.ParameterCount];
        foreach (Term term in model.Free)
        {
            (int a, int b) = (term.Left, term.Right);
            start[term.Parameter] =
                term.IsLoading ? loadings[term] * sd[b] / sd[a]
                : term.IsVariance ? unexplained[a] * sd[a] * sd[a]
                : Math.Max(a, b) >= model.ItemCount && correlations is not null && unexplained[a] + unexplained[b] == 2
                    ? 0.8 * correlations[a][b] * sd[a] * sd[b]
                : 0;
        }

        return start;
    }

    /// <summary>
    /// By variable. A factor's follows from whatever fixes its scale, and is negative where that turns it around.
    /// </summary>
    private static double[] StandardDeviations(
        FactorModel model,
        double[][] sample,
        Dictionary<Term, double> loadings,
        double[] unexplained
    )
    {
        double[] sd = [.. model.Names.Select((_, j) => j < model.ItemCount ? Math.Sqrt(sample[j][j]) : 1)];
        foreach (int factor in model.BottomUp)
        {
            if (Array.Find(model.Loadings[factor], term => !term.IsFree && term.Value != 0) is { } marker)
            {
                double loading = Math.CopySign(Math.Max(0.2, Math.Abs(loadings[marker])), loadings[marker]);
                sd[factor] = loading * sd[marker.Right] / marker.Value;
            }
            else if (model.Variances[factor] is { IsFree: false, Value: > 0 } variance)
            {
                sd[factor] = Math.Sqrt(variance.Value / unexplained[factor]);
            }
        }

        return sd;
    }
}
