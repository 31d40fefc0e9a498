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
        SeededRandom random = new(1);
        double[] parameters = new double[model.ParameterCount];
        foreach (Term term in model.Free)
        {
            parameters[term.Parameter] = (term.IsLoading || term.IsVariance ? 0.3 : 0.1) + (0.9 * random.Uniform());
        }

        ImpliedMoments implied = new(model, parameters);
        double[][] information = implied.Information(
            new SquaredResiduals(
                implied.Covariances,
                SquaredResiduals.UnitWeights(model.IsOrdinal),
                implied.Covariances
            ),
            observed: false
        );
        if (model.Df >= 0 && CholeskyFactor.Of(information, 1e-11) is not null)
        {
            return;
        }

        string count =
            model.Df < 0
                ? $"it has {model.ParameterCount} free parameters for {model.MomentCount} sample moments, and "
                : "";
        throw new InputException(
            Tr(
                $"The model is not identified: {count}no data could determine "
                    + $"{Undetermined(model, information)}. A factor needs a scale and three items, or two and a "
                    + $"correlation with another factor; a bifactor model needs orthogonal factors."
            )
        );
    }

    /// <summary>The parameters that take part in the directions in which an information matrix is flat.</summary>
    public static string Undetermined(FactorModel model, double[][] information)
    {
        double[] scale = [.. information.Select((row, i) => row[i] > 0 ? 1 / Math.Sqrt(row[i]) : 0)];
        int[] involved = Definiteness
            .WeakestDirection([
                .. information.Select((row, i) => row.Select((value, j) => value * scale[i] * scale[j]).ToArray()),
            ])
            .Involved;
        string[] names =
        [
            .. involved
                .Take(MostNamed)
                .Order()
                .Select(parameter => model.NameOf(model.Free.First(term => term.Parameter == parameter))),
        ];
        return string.Join(", ", names) + (involved.Length > MostNamed ? ", …" : "");
    }
}
