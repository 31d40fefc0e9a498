using System.Numerics.Tensors;

namespace Clinimetrics;

/// <summary>Draws a stand-in's first answers from its latent model.</summary>
internal static class LatentStart
{
    /// <summary>For each column and person, the place of the value among the column's values.</summary>
    public static int[][] Draw(StandInDesign design, SeededRandom random)
    {
        Dictionary<string, double[]> traits = [],
            ownParts = [];
        List<double[]>? drawn = design.UncorrelatedNoise ? [] : null;
        foreach ((string name, IReadOnlyDictionary<string, double> weights) in design.Traits)
        {
            traits[name] = Mix(name, weights, traits, Noise(design.People, random, drawn));
        }

        List<int[]> places = [];
        foreach (DesignColumn column in design.Columns)
        {
            double[] own = Noise(design.People, random, column.KeepsCounts ? null : drawn);
            if (column.Repeats is { } earlier)
            {
                double[] before = ownParts.GetValueOrDefault(earlier)
                    ?? throw DesignRefusals.RepeatsNoEarlierColumn(column);
                own = Correlated(own, before, column.Stability);
            }

            ownParts[column.Name] = own;
            places.Add(Cut(column, Mix(column.Name, column.Traits, traits, own)));
        }

        return [.. places];
    }

    /// <summary>Fresh noise, blended with earlier noise so that the two correlate by <paramref name="r"/>.</summary>
    private static double[] Correlated(double[] noise, double[] earlier, double r) =>
        [.. noise.Zip(earlier, (fresh, old) => (r * old) + (Math.Sqrt(1 - (r * r)) * fresh))];

    /// <summary>A standard normal variable, as places among the column's values.</summary>
    private static int[] Cut(DesignColumn column, double[] normal)
    {
        double[] latent = Array.ConvertAll(normal, z => column.Direction * z);
        return column.Shares is { } shares
            ? ByShares(latent, shares)
            : Array.ConvertAll(latent, z => Nearest(column.Values, column.Mean + (column.Sd * z)));
    }

    /// <param name="drawn">
    /// Earlier draws to be uncorrelated with, or null. Only people − 1 can be so at once; the oldest then gives way.
    /// </param>
    private static double[] Noise(int people, SeededRandom random, List<double[]>? drawn)
    {
        double[] draws = Numerics.Moments.Centered([.. Enumerable.Range(0, people).Select(_ => random.Normal())]);
        foreach (double[] earlier in drawn?.TakeLast(people - 2) ?? [])
        {
            TensorPrimitives.MultiplyAdd<double>(
                earlier,
                -TensorPrimitives.Dot<double>(earlier, draws) / (people - 1),
                draws,
                draws
            );
        }

        TensorPrimitives.Divide(draws, Numerics.Moments.Sd(draws), draws);
        drawn?.Add(draws);
        return draws;
    }

    /// <summary>The weighted traits, with as much of the variable's own part as brings its variance to 1.</summary>
    private static double[] Mix(
        string name,
        IReadOnlyDictionary<string, double> weights,
        Dictionary<string, double[]> traits,
        double[] own
    )
    {
        double[] shared = new double[own.Length];
        foreach ((string trait, double weight) in weights)
        {
            double[] values = traits.GetValueOrDefault(trait)
                ?? throw DesignRefusals.UnknownTrait(name, trait, traits.Keys);
            TensorPrimitives.MultiplyAdd<double>(values, weight, shared, shared);
        }

        double variance = Numerics.Moments.Variance(shared),
            rest = Math.Sqrt(Math.Max(0, 1 - variance)),
            scale = Math.Sqrt(Math.Max(1, variance));
        return [.. shared.Zip(own, (common, unique) => (common / scale) + (rest * unique))];
    }

    private static int Nearest(IReadOnlyList<double> values, double wanted) =>
        Enumerable.Range(0, values.Count).MinBy(place => Math.Abs(values[place] - wanted));

    private static int[] ByShares(double[] latent, IReadOnlyList<double> shares)
    {
        int[] places = new int[latent.Length];
        double total = shares.Sum(),
            upTo = shares[0];
        int place = 0;
        foreach ((int rank, int person) in Enumerable.Range(0, latent.Length).OrderBy(person => latent[person]).Index())
        {
            while ((rank + 0.5) / latent.Length > upTo / total)
            {
                upTo += shares[++place];
            }

            places[person] = place;
        }

        return places;
    }
}
