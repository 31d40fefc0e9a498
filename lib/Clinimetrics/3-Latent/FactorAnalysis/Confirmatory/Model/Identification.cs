using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// A model is identified when the derivatives of its moments have full rank at parameter values in general position.
/// </summary>
internal static class Identification
{
    private const int MostNamed = 10;

    public static void Check(FactorModel model)
    {
        ImpliedMoments implied = new(model, InGeneralPosition(model));
        double[][] weights = SquaredResiduals.UnitWeights(model.IsOrdinal);
        SquaredResiduals perfectFit = new(implied.Covariances, weights, implied.Covariances);
        double[][] information = implied.Information(perfectFit, observed: false);
        if (model.Df < 0 || CholeskyFactor.Of(information, 1e-11) is null)
        {
            throw ModelRefusals.NotIdentified(model, Undetermined(model, information));
        }
    }

    /// <summary>The parameters that take part in the directions in which an information matrix is flat.</summary>
    public static string Undetermined(FactorModel model, double[][] information)
    {
        double[] scale = [.. information.Select((row, i) => row[i] > 0 ? 1 / Math.Sqrt(row[i]) : 0)];
        double[] Scaled(double[] row, int i) => [.. row.Select((value, j) => value * scale[i] * scale[j])];
        int[] involved = Definiteness.WeakestDirection([.. information.Select(Scaled)]).Involved;
        string Name(int parameter) => model.NameOf(model.Free.First(term => term.Parameter == parameter));
        IEnumerable<string> names = involved.Take(MostNamed).Order().Select(Name);
        return string.Join(", ", names) + (involved.Length > MostNamed ? ", …" : "");
    }

    private static double[] InGeneralPosition(FactorModel model)
    {
        SeededRandom random = new(1);
        double[] parameters = new double[model.ParameterCount];
        foreach (Term term in model.Free)
        {
            parameters[term.Parameter] = (term.IsLoading || term.IsVariance ? 0.3 : 0.1) + (0.9 * random.Uniform());
        }

        return parameters;
    }
}
