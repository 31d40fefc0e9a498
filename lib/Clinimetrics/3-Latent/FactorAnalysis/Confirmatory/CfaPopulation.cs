using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The population that a fitted model describes.</summary>
internal sealed class CfaPopulation
{
    private const int MostAnswers = 200_000_000;
    private static readonly Finding Synthetic = new(
        FindingCodes.Synthetic,
        Tr("These answers are synthetic: they were simulated from a fitted factor model.")
    );

    private readonly CfaResult fit;
    private readonly CholeskyFactor factor;
    private readonly ItemThresholds?[] cuts;

    public CfaPopulation(CfaResult fit)
    {
        this.fit = fit.Convergence.Converged
            ? fit
            : throw new InputException(Tr("A fit that did not converge cannot be simulated from."));
        double[][] implied = Definiteness.Rows(fit.Implied.ToArray());
        factor = CholeskyFactor.Of(implied, 1e-10)
            ?? throw new InputException(
                Tr(
                    $"The fit cannot be simulated from, because its implied matrix is not positive definite: "
                        + $"{Definiteness.Fault(fit.Implied.Names, Estimation.Correlations(implied), null)}."
                )
            );
        cuts = [.. fit.Items.Select(item => fit.Thresholds.FirstOrDefault(thresholds => thresholds.Name == item.Name))];
    }

    public Responses Draw(int rows, SeededRandom random)
    {
        double[][] columns =
            rows >= 1 && rows <= MostAnswers / cuts.Length
                ? Crossproducts.Zeros(cuts.Length, rows)
                : throw new InputException(
                    Tr($"The number of rows to simulate must be from 1 to {MostAnswers / cuts.Length}, not {rows}.")
                );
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

        Item[] items =
        [
            .. fit.Declared.Select(
                (item, j) =>
                    cuts[j] is not null
                        ? item
                        : item with
                        {
                            IsContinuous = true,
                            Values = null,
                            RangeIsDeclared = false,
                            Range = new(columns[j].Min(), columns[j].Max()),
                        }
            ),
        ];
        return new(items, columns, [Synthetic]);
    }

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
