using MathNet.Numerics.LinearAlgebra;

namespace Clinimetrics.Tests;

public class EfaTests
{
    private static readonly Responses Data = FactorData.Reference;
    private static readonly EfaOptions Ml = new() { Extraction = Extraction.MaximumLikelihood, Factors = 2 };

    [Fact]
    public void Components_and_suitability_match_psych()
    {
        // psych 2.2.9: KMO, cortest.bartlett and principal; R's varimax with eps = 1e-14.
        var result = Efa.Fit(Data);
        Near(0.801008, result.Kmo, 1e-6);
        Near(0.7657586, result.Item("a1").Kmo, 1e-6);
        Near(611.4938, result.Bartlett.ChiSquare, 1e-4);
        Near(1.429646, result.Eigenvalues[1], 1e-6);
        Assert.Equal([0.8330952, 0.1329951], result.Item("a1").Loadings, (a, b) => Math.Abs(a - b) < 1e-6);
        Near((3.167748 + 1.429646) / 8, result.Factors[1].CumulativeShare, 1e-6);
    }

    // R 4.2: factanal, then varimax, promax (of the loadings, and of the normalised loadings) and GPArotation's
    // oblimin. SPSS's form is its target, the normalised varimax loadings to the fourth, worked in R.
    [Theory]
    [InlineData(Rotation.Varimax, true, PromaxStyle.Spss, 0.8246622, 0.1397798)]
    [InlineData(Rotation.Oblimin, true, PromaxStyle.Spss, 0.8682077, -0.07300533)]
    [InlineData(Rotation.Oblimin, false, PromaxStyle.Spss, 0.8531442, -0.040923)]
    [InlineData(Rotation.Promax, true, PromaxStyle.R, 0.8772879, -0.08621405)]
    [InlineData(Rotation.Promax, true, PromaxStyle.Psych, 0.876873, -0.08836414)]
    [InlineData(Rotation.Promax, true, PromaxStyle.Spss, 0.8631613, -0.06279138)]
    public void Rotated_likelihood_factors_match_R(
        Rotation rotation,
        bool normalise,
        PromaxStyle style,
        double first,
        double second
    )
    {
        var result = Efa.Fit(
            Data,
            Ml with
            {
                Rotation = rotation,
                KaiserNormalization = normalise,
                PromaxStyle = style,
            }
        );
        var item = result.Item("a1");
        Assert.Equal([first, second], item.Loadings, (a, b) => Math.Abs(a - b) < 1e-6);
        Near(6.353095, result.Fit!.ChiSquare, 1e-5);
        Near(1 - 0.300394, item.Loadings.Zip(item.Structure, (pattern, structure) => pattern * structure).Sum(), 1e-6);
    }

    [Fact]
    public void Principal_axes_come_within_their_tolerance_of_psychs_limit() =>
        Near(0.699377, Efa.Fit(Data, Ml with { Extraction = Extraction.PrincipalAxes }).Item("a1").Communality, 0.003);

    [Fact]
    public void Polychoric_factors_recover_the_population()
    {
        var result = Efa.Fit(
            FactorData.Draw(20_000, 2),
            Ml with
            {
                Correlation = CorrelationMethod.Polychoric,
                Rotation = Rotation.Oblimin,
            }
        );
        Assert.All(result.Items.Index(), item =>
            Assert.Equal([0, FactorData.Loadings[item.Index]], item.Item.Loadings.Order(), (a, b) =>
                Math.Abs(a - b) < 0.03
            )
        );
        Near(FactorData.FactorCorrelation, result.FactorCorrelations[0, 1], 0.02);
    }

    [Fact]
    public void The_likelihoods_and_the_rotations_derivatives_hold_numerically()
    {
        const double step = 1e-5;
        var r = Matrix<double>.Build.DenseOfArray(Efa.Fit(Data).Correlations.ToArray());
        MaximumLikelihoodFactors.Profile At(int item, double shift) =>
            new(r, 2, [.. Enumerable.Range(0, 8).Select(j => -0.5 - (0.05 * j) + (j == item ? shift : 0))]);
        for (var i = 0; i < 8; i++)
        {
            Near((At(i, step).Value - At(i, -step).Value) / (2 * step), At(i, 0).Gradient[i], 1e-8);
            Assert.All(Enumerable.Range(0, 8), j =>
                Near((At(i, step).Gradient[j] - At(i, -step).Gradient[j]) / (2 * step), At(i, 0).Hessian(i, j), 1e-7)
            );
        }

        var (pattern, nudge) = (
            r.SubMatrix(0, 8, 0, 3),
            Matrix<double>.Build.Dense(8, 3, (a, b) => (a, b) == (4, 1) ? step : 0)
        );
        Near(
            (Rotations.Quartimin(pattern + nudge).Value - Rotations.Quartimin(pattern - nudge).Value) / (2 * step),
            Rotations.Quartimin(pattern).Gradient[4, 1],
            1e-8
        );
    }

    [Theory]
    [InlineData(Extraction.PrincipalComponents, Rotation.Varimax)]
    [InlineData(Extraction.PrincipalAxes, Rotation.Promax)]
    [InlineData(Extraction.MaximumLikelihood, Rotation.Oblimin)]
    public void The_order_of_rows_and_columns_and_the_threads_change_nothing(Extraction extraction, Rotation rotation)
    {
        var options = new EfaOptions
        {
            Extraction = extraction,
            Rotation = rotation,
            Factors = 3,
            Deletion = Deletion.Pairwise,
        };
        var usual = Efa.Fit(FactorData.Mixed, options, new(20) { Threads = 1 });
        var shuffled = Efa.Fit(FactorData.Mixed.Shuffled(9), options, new(20) { Threads = 3 });
        Assert.All(usual.Items, item =>
            Assert.Equal(item.Loadings, shuffled.Item(item.Name).Loadings, (a, b) => Math.Abs(a - b) < 1e-5)
        );
        Assert.Equal(usual.Parallel!.Percentiles, shuffled.Parallel!.Percentiles);
    }

    [Fact]
    public void Parallel_analysis_finds_two_factors_and_none_in_noise()
    {
        var options = new EfaOptions { Retention = Retention.Parallel };
        Assert.Equal(
            2,
            Efa.Fit(Data, options with { Correlation = CorrelationMethod.Polychoric }, new(50)).Factors.Count
        );
        Assert.Equal(2, Efa.Fit(Efa.Fit(Data).Correlations, 300, options, new(50)).Factors.Count);
        var noise = Responses.FromColumns(
            FactorData.Names,
            [.. FactorData.Names.Select((name, j) => (IReadOnlyList<double>)FactorData.Draw(300, 50 + j)[name])]
        );
        HasFinding(Efa.Fit(noise, options, new(50)), "no-factor");
    }

    [Theory]
    [InlineData(Extraction.PrincipalAxes)]
    [InlineData(Extraction.MaximumLikelihood)]
    public void A_Heywood_case_names_its_item(Extraction extraction)
    {
        // One factor needs a communality of 0.8 × 0.8 / 0.5 = 1.28 for x.
        var matrix = new NamedMatrix(
            ["x", "y", "z"],
            new[,]
            {
                { 1, 0.8, 0.8 },
                { 0.8, 1, 0.5 },
                { 0.8, 0.5, 1 },
            }
        );
        Assert.Equal(
            "x",
            HasFinding(Efa.Fit(matrix, 200, new() { Extraction = extraction, Factors = 1 }), FindingCodes.Heywood).Item
        );
    }

    [Fact]
    public void A_singular_matrix_is_explained_and_never_smoothed()
    {
        var doubled = Data.Join(Responses.FromColumns(["copy"], [Data["b3"]]));
        var result = Efa.Fit(doubled, new() { Extraction = Extraction.PrincipalAxes, Factors = 2 });
        HasFinding(result, FindingCodes.NotPositiveDefinite, "b3, copy are linearly dependent");
        Assert.Equal((null, null), (result.Kmo, result.Bartlett.ChiSquare));
        Near(1, result.Correlations["b3", "copy"]);
        Refuses(() => Efa.Fit(doubled, Ml), "b3, copy");
        HasFinding(Efa.Fit(Data.Where(row => row < 7)), FindingCodes.NotPositiveDefinite, "8 items and only 7 people");
    }

    [Fact]
    public void Impossible_requests_are_refused()
    {
        Refuses(() => Efa.Fit(Data.Recoded("b2", _ => 1)), "constant", "b2");
        Refuses(() => Efa.Fit(Data, new() { Factors = 9 }), "1 to 8");
        Refuses(() => Efa.Fit(Data, Ml with { Factors = 5 }), "too few");

        static EfaResult OfMatrix(double upper, double lower, double lastDiagonal = 1)
        {
            double[,] values =
            {
                { 1, upper },
                { lower, lastDiagonal },
            };
            return Efa.Fit(new NamedMatrix(["x", "y"], values), 50);
        }

        Refuses(() => OfMatrix(0.3, 0.4), "not symmetric", "x and y");
        Refuses(() => OfMatrix(0.3, 0.3, lastDiagonal: 2), "y has 2");
        Refuses(() => OfMatrix(1.3, 1.3), "outside");
    }

    [Fact]
    public void Correspondence_analysis_matches_MASS_and_its_own_definitions()
    {
        // MASS 7.3: mca(nf = 2)$d².
        var result = Mca.Fit(Data);
        Assert.Equal([0.4032159, 0.2031917], result.Dimensions.Select(dimension => dimension.Inertia), (a, b) =>
            Math.Abs(a - b) < 1e-7
        );
        Near(3, result.Inertias.Sum());
        Near(1, result.Persons.Average(person => person.Scores[0] * person.Scores[0]));
        Near(
            result.Persons.Where(person => Data["b1"][person.Row] == 3).Average(person => person.Scores[1]),
            result.Items[4].Categories[3].Coordinates[1]
        );
        Near(100, result.Items.Sum(item => item.Categories.Max(category => category.Points)));
        Assert.Empty(result.Findings);

        var shuffled = Mca.Fit(Data.Shuffled(4)).Items.Single(item => item.Name == "a1");
        Assert.Equal(result.Items[0].Categories[0].Coordinates, shuffled.Categories[0].Coordinates, (a, b) =>
            Math.Abs(a - b) < 1e-9
        );
        HasFinding(Mca.Fit(Data.Reverse("b2")), "disordered-categories", "b2");
        Refuses(() => Mca.Fit(FactorData.Mixed), "a1 is continuous");
    }
}
