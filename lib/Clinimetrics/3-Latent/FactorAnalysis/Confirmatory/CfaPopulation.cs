using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The population that a fitted model describes.</summary>
internal sealed class CfaPopulation
{
    private const int MostAnswers = 200_000_000;

    private readonly CfaResult fit;
    private readonly CholeskyFactor factor;
    private readonly ItemThresholds?[] cuts;

    public CfaPopulation(CfaResult fit)
    {
        this.fit = fit.Convergence.Converged ? fit : throw CfaRefusals.NotConverged();
        double[][] implied = Definiteness.Rows(fit.Implied.ToArray());
        factor = CholeskyFactor.Of(implied, 1e-10)
            ?? throw CfaRefusals.ImpliedNotPositiveDefinite(
                Definiteness.WhyNotFactored(fit.Implied.Names, implied, null)
            );
        cuts = [.. fit.Items.Select(item => fit.Thresholds.FirstOrDefault(thresholds => thresholds.Name == item.Name))];
    }

    public Responses Draw(int rows, SeededRandom random)
    {
        if (rows < 1 || rows > MostAnswers / cuts.Length)
        {
            throw CfaRefusals.RowsOutOfRange(rows, MostAnswers / cuts.Length);
        }

        double[][] columns = Crossproducts.Zeros(cuts.Length, rows);
        double[] independent = new double[cuts.Length];
        for (int row = 0; row < rows; row++)
        {
            for (int item = 0; item < cuts.Length; item++)
            {
                independent[item] = random.Normal();
            }

            double[] latent = factor.Times(independent);
            for (int item = 0; item < cuts.Length; item++)
            {
                columns[item][row] = cuts[item] is { } thresholds
                    ? Answer(thresholds, latent[item])
                    : fit.Items[item].Mean.GetValueOrDefault() + latent[item];
            }
        }

        Item[] items = [.. fit.Declared.Select((item, j) => cuts[j] is null ? Continuous(item, columns[j]) : item)];
        return new(items, columns, [CfaFindings.Synthetic()]);
    }

    /// <summary>Normal values keep to neither the declared categories nor the declared range.</summary>
    private static Item Continuous(Item declared, double[] drawn) =>
        declared with
        {
            IsContinuous = true,
            Values = null,
            RangeIsDeclared = false,
            Range = new(drawn.Min(), drawn.Max()),
        };

    private static double Answer(ItemThresholds item, double latent)
    {
        int category = 0;
        while (category < item.Thresholds.Count && latent > item.Thresholds[category])
        {
            category++;
        }

        return item.Categories[category];
    }
}
