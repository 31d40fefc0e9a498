using System.Collections;
using System.Globalization;
using System.Reflection;

namespace Clinimetrics;

/// <summary>
/// A model of the library, refitted when it is read after a change. Its variables are called x1, x2 and so on.
/// </summary>
internal sealed class FitTally(int[] slots, int people, DesignFit fit) : Tally(slots)
{
    private const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    private readonly double[][] columns = [.. slots.Select(_ => new double[people])];
    private readonly string[] names = [.. slots.Select((_, j) => $"x{j + 1}")];
    private Lazy<IResult?>? result,
        remembered;

    public override void Update(int person, double[] row)
    {
        for (int j = 0; j < columns.Length; j++)
        {
            columns[j][person] = row[Slots[j]];
        }

        result = null;
    }

    public void Remember() => remembered = result;

    /// <summary>After the changes since <see cref="Remember"/> were undone, the fit from before holds again.</summary>
    public void Recall() => result = remembered;

    /// <summary>
    /// A number of the result, by its path in the JSON: "fit/chiSquare", "items/x3/loadings/0". NaN if the model fails.
    /// </summary>
    public double Read(string path) =>
        path.Split('/')
            .Aggregate((object?)(result ??= new(Fit)).Value, (node, step) =>
                node is null ? null : Child(node, step, path)
            ) switch
        {
            null => double.NaN,
            double value => value,
            int count => count,
            IntervalEstimate interval => interval.Estimate ?? double.NaN,
            _ => throw new InputException(Tr($"'{path}' is not a number of the {fit.Analysis} result.")),
        };

    private static object? Child(object node, string step, string path) =>
        node is IEnumerable list
            ? int.TryParse(step, CultureInfo.InvariantCulture, out int index)
                ? list.Cast<object?>().ElementAtOrDefault(index)
                : list.Cast<object>()
                    .FirstOrDefault(element => step.Equals(element.GetType().GetProperty("Name")?.GetValue(element)))
            : (
                node.GetType().GetProperty(step, AnyCase)
                ?? throw new InputException(Tr($"'{path}': the result has no '{step}' there."))
            ).GetValue(node);

    private IResult? Fit()
    {
        double[] seen =
        [
            .. columns
                .Where((_, j) => !fit.Continuous.Contains(j + 1))
                .SelectMany(column => column)
                .Where(double.IsFinite)
                .DefaultIfEmpty(),
        ];
        ValueRange range = new(seen.Min(), seen.Max());
        Responses responses = new(
            [.. names.Select((name, j) => new Item(name, range) { IsContinuous = fit.Continuous.Contains(j + 1) })],
            columns
        );
        try
        {
            return fit.Analysis switch
            {
                "cfa" => Cfa.OneFactor(responses, CfaEstimator.Ulsmv),
                "rasch" => Rasch.RatingScale(responses),
                "axes" => Efa.Fit(
                    responses,
                    new EfaOptions
                    {
                        Factors = fit.Factors,
                        Extraction = Extraction.PrincipalAxes,
                        Deletion = Deletion.Pairwise,
                    }
                ),
                _ => Efa.Fit(
                    responses,
                    new EfaOptions
                    {
                        Factors = fit.Factors,
                        Extraction = Extraction.PrincipalComponents,
                        Rotation = Rotation.Varimax,
                    }
                ),
            };
        }
        catch (InputException)
        {
            // A move can make answers that the model refuses. Its targets are then undefined, and the move is not kept.
            return null;
        }
    }
}
