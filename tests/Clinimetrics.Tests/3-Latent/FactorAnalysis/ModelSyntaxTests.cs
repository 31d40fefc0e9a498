namespace Clinimetrics.Tests;

/// <summary>Expected values are from lavaan 0.6.14's cfa on the same synthetic answers.</summary>
public class ModelSyntaxTests
{
    private const string Plain = "f =~ a + b + c + d";

    private static readonly string[] Digits =
    [
        "323253345313424331524142541322454133123321342321524333453345",
        "334235444143324441532143312342343113435312443524434443352534",
        "433234345432333341514342232511253122234323443542334532353523",
        "332443342232534422533333432232343133235313342522453422534553",
        "543124234333343325533443442412241232443352244422332413525433",
        "332223442433334443333333434433251243343533352343333223535434",
        "312233344533353333433332431322132453424433451323332535543343",
    ];

    private static readonly Responses Answers = Named("a", "b", "c", "d", "x", "y", "z");

    [Theory]
    [InlineData("f =~ NA*a + k*a + k*b + k*c + d; f ~~ 1*f", 4, 2.318217, 0.7878855)]
    [InlineData("f =~ NA*k*a + k*b + start(1)*k*c + d; f ~~ 1*f", 4, 2.318217, 0.7878855)]
    [InlineData("f =~ start(0.5)*a + b + 0.3?c + (-0.3)?d", 2, 2.295375, 0.4792089)]
    [InlineData("f = ~ a + label(\"k\")*b + 'k'*c + d", 3, 2.30262, 0.9701192)]
    [InlineData("f =∼ a + “k #1; +”*b + c(\"k #1; +\")*c + d", 3, 2.30262, 0.9701192)]
    [InlineData("f =~ a + b +\n equal(\"f =~ b\")*c + equal('f=~c')*d", 4, 3.406801, 0.8575096)]
    [InlineData("f =~ a + k*b + m*c + n*d; k == m; m == n", 4, 3.406801, 0.8575096)]
    [InlineData("f =~ a + equal(\"f=~a\")*b + c + d", 3, 2.318093, 1)]
    [InlineData("f =~ a + k*b + c + d; k == 0.5", 3, 6.54921, 0.5)]
    [InlineData("f =~ a + 0.05e+1*b + c + d", 3, 6.54921, 0.5)]
    [InlineData("model <- '\n f\n =~ a + 0.5 *\n b # fixed\n + c + d\n'", 3, 6.54921, 0.5)]
    [InlineData(Plain + "; b ~ ~ equal(\"a~~a\")*b", 3, 2.414029, 0.9089707)]
    [InlineData(Plain + "; f ~~ x", 5, 10.72853, 0.9317099)]
    [InlineData(Plain + "; x +\n y ~~ f", 9, 19.25745, 0.9221334)]
    [InlineData(Plain + "; A ~~ x", 5, 12.5656, 0.9514383)]
    [InlineData(Plain + "; x ~~ y", 10, 14.93941, 0.9584173)]
    [InlineData(Plain + "; g =~ x + y; f ~~ z", 13, 21.2382, 0.8862898)]
    [InlineData(Plain + "; g =~ x + y + z; a ~~ g", 12, 14.19609, 0.885482)]
    public void Each_way_of_writing_gives_lavaans_fit(string model, int df, double chiSquare, double loading) =>
        Matches(Cfa.Fit(Answers, model, CfaEstimator.Ml), df, chiSquare, loading);

    [Theory]
    [InlineData(Plain + "; f ~~ v*f", 0.7716776)]
    [InlineData(Plain + "; f ~~ f", 0.7716776)]
    [InlineData(Plain + "; f ~~ start(2)*f", 0.5456583)]
    [InlineData("f =~ 1*a + b + c + d; f ~~ NA*f + v*f", 0.9584177)]
    public void A_unit_variance_stays_fixed_unless_it_is_freed(string model, double loading)
    {
        var options = new CfaOptions { Estimator = CfaEstimator.Ml, UnitVariances = true };
        Matches(Cfa.Fit(Answers, model, options), 2, 2.295375, loading);
    }

    [Fact]
    public void Ordinal_columns_may_stand_outside_the_factors()
    {
        // With ordered = TRUE and mimic = "Mplus".
        Matches(Cfa.Fit(Answers, Plain + "; a ~~ x; f ~~ y"), 9, 29.02455, 1.061712);
        Assert.Equal(["a", "b", "c", "d", "x"], Cfa.ItemsOf(Plain + "; x ~~ f + A"));
    }

    [Fact]
    public void Odd_names_are_taken_as_they_are_or_in_quotes()
    {
        var answers = Named("patient's pain", "b", "sleep? (h)", "q#4 + 5");
        var result = Cfa.Fit(answers, "f =~ patient's pain + b + sleep? (h) + `q#4 + 5`", CfaEstimator.Ml);
        Matches(result, 2, 2.295375, 0.9584177);
    }

    [Theory]
    [InlineData("f ~ x", "regressions")]
    [InlineData("a ~ 0*1", "intercepts")]
    [InlineData("a | t1", "thresholds")]
    [InlineData("a ~*~ a", "scale factors")]
    [InlineData("g <~ x + y", "formative")]
    [InlineData("m := k^2", "defined parameters")]
    [InlineData("k > 0", "inequality")]
    [InlineData("k == 2*m", "arithmetic")]
    [InlineData("k == m", "label 'm'")]
    [InlineData("group: 1", "several groups")]
    [InlineData("a ~~ c(m, m)*b", "several groups")]
    [InlineData("a ~~ lower(0)*a", "lower()")]
    [InlineData("efa(\"one\")*g =~ x + y + z", "efa()")]
    [InlineData("a ~~ equal(\"f=~z\")*b", "'f=~z'")]
    [InlineData("a ~~ NA*b + 1*b", "contradict")]
    [InlineData("f =~ m*b", "contradict")]
    public void What_is_not_supported_is_refused_by_name(string line, string naming) =>
        Refuses(() => Cfa.Fit(Answers, "f =~ a + k*b + c + d\n" + line, CfaEstimator.Ml), "line 2", naming);

    private static Responses Named(params string[] names) =>
        Responses.FromColumns(names, [.. names.Select((_, j) => Digits[j].Select(char.GetNumericValue).ToArray())]);

    private static void Matches(CfaResult result, int df, double chiSquare, double loading)
    {
        Assert.Equal(df, result.Fit.Df);
        Near(chiSquare, result.Fit.ChiSquare, 1e-4);
        Near(loading, result.Parameter("f=~b").Estimate, 1e-5);
    }
}
