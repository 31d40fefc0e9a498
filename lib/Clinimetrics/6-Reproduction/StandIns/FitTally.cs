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

    private static readonly EfaOptions Axes = new()
    {
        Extraction = Extraction.PrincipalAxes,
        Deletion = Deletion.Pairwise,
    };
    private static readonly EfaOptions Components = new()
    {
        Extraction = Extraction.PrincipalComponents,
        Rotation = Rotation.Varimax,
    };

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
    public double Read(string path)
    {
        object? node = (result ??= new(Fit)).Value;
        foreach (string step in path.Split('/'))
        {
            node = node is null ? null : Child(node, step, path);
        }

        return node switch
        {
            null => double.NaN,
            double value => value,
            int count => count,
            IntervalEstimate interval => interval.Estimate ?? double.NaN,
            _ => throw DesignRefusals.PathToNoNumber(path, fit),
        };
    }

    private static object? Child(object node, string step, string path)
    {
        if (node is IEnumerable list)
        {
            return Element(list.Cast<object>(), step);
        }

        PropertyInfo property = node.GetType().GetProperty(step, AnyCase)
            ?? throw DesignRefusals.BrokenPath(path, step);
        return property.GetValue(node);
    }

    /// <summary>By its place, from 0, or else by its name.</summary>
    private static object? Element(IEnumerable<object> list, string step) =>
        int.TryParse(step, CultureInfo.InvariantCulture, out int index)
            ? list.ElementAtOrDefault(index)
            : list.FirstOrDefault(element => step.Equals(element.GetType().GetProperty("Name")?.GetValue(element)));

    private IResult? Fit()
    {
        Responses responses = AsResponses();
        try
        {
            return fit.Analysis switch
            {
                "cfa" => Cfa.OneFactor(responses, CfaEstimator.Ulsmv),
                "rasch" => Rasch.RatingScale(responses),
                "axes" => Efa.Fit(responses, Axes with { Factors = fit.Factors }),
                _ => Efa.Fit(responses, Components with { Factors = fit.Factors }),
            };
        }
        catch (InputException)
        {
            // A move can make answers that the model refuses. Its targets are then undefined, and the move is not kept.
            return null;
        }
    }

    /// <summary>The variables share the range that the ordinal ones span.</summary>
    private Responses AsResponses()
    {
        bool IsContinuous(int j) => fit.Continuous.Contains(j + 1);
        IEnumerable<double> ordinal = columns.Where((_, j) => !IsContinuous(j)).SelectMany(column => column);
        double[] seen = [.. ordinal.Where(double.IsFinite).DefaultIfEmpty()];
        ValueRange range = new(seen.Min(), seen.Max());
        return new([.. names.Select((name, j) => new Item(name, range) { IsContinuous = IsContinuous(j) })], columns);
    }
}
