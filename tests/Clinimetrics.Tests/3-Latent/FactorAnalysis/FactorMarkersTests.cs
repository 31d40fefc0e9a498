namespace Clinimetrics.Tests;

public class FactorMarkersTests
{
    /// <summary>Two unrelated pairs. A pair that correlates r is one component, with loadings √((1 + r) / 2).</summary>
    private static readonly EfaResult Fit = Efa.Fit(
        new NamedMatrix(
            ["a", "b", "c", "d"],
            new[,]
            {
                { 1, 0.8, 0, 0 },
                { 0.8, 1, 0, 0 },
                { 0, 0, 1, 0.4 },
                { 0, 0, 0.4, 1 },
            }
        ),
        100,
        new()
        {
            Extraction = Extraction.PrincipalComponents,
            Rotation = Rotation.Varimax,
            Factors = 2,
        }
    );

    [Fact]
    public void A_marker_brings_its_factor_to_the_front_with_its_share()
    {
        Assert.Equal(1, Fit.FactorOf("c", "d"));
        var turned = Fit.InOrderOf("c");
        Near(Math.Sqrt(0.7), turned.Item("d").Loadings[0]);
        Near(Math.Sqrt(0.9), turned.Item("a").Structure[1]);
        Near(1.4 / 4, turned.Factors[0].CumulativeShare);
        Near(3.2 / 4, turned.Factors[1].CumulativeShare);
    }

    [Fact]
    public void Two_markers_of_one_factor_lose_no_factor_and_a_third_is_refused()
    {
        Near(Math.Sqrt(0.9), Fit.InOrderOf("c", "d").Item("a").Loadings[1]);
        Refuses(() => Fit.InOrderOf("a", "b", "c"), "more markers");
    }
}
