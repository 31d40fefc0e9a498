using static Clinimetrics.Tests.RaschData;

namespace Clinimetrics.Tests;

public class ImputationTests
{
    [Fact]
    public void The_person_mean_fills_rows_with_enough_answers_and_says_so()
    {
        var filled = Imputation.Fill(Typed("123. 3... 01.."), ImputationRule.PersonMean);
        Assert.Equal([2, double.NaN, 0.5], filled["d"].ToArray());
        Assert.Contains(
            "3 missing answers were imputed (person mean), and 3 remain",
            Assert.Single(filled.Findings).Message.English,
            StringComparison.Ordinal
        );
        Assert.Equal(1, Imputation.Fill(Typed("123. 01.."), ImputationRule.PersonMean, new() { Round = true })["d"][1]);
    }

    [Fact]
    public void The_person_mean_allows_for_items_with_other_ranges()
    {
        // 1 of 0–4 is a quarter of the way, which on 0–10 is 2.5.
        static Responses OneAnswer(string item, double answer, double highest) =>
            Responses.FromColumns([item], [new[] { answer }], new(0, highest));
        var answers = OneAnswer("a", 1, 4).Join(OneAnswer("b", double.NaN, 10));
        Near(2.5, Imputation.Fill(answers, ImputationRule.PersonMean)["b"][0]);
    }

    [Fact]
    public void The_Rasch_rule_gives_the_models_expected_answer()
    {
        var answers = Changed(Small, (row, j, value) => row == 3 && j == 2 ? double.NaN : value);
        var fit = Fit(answers, RaschModel.PartialCredit, RaschEstimator.Cml);
        Near(
            fit.Expected("c", fit.Persons[3].Measure!.Value),
            Imputation.Fill(answers, ImputationRule.RaschExpectation)["c"][3]
        );
    }

    [Fact]
    public void Masking_shows_the_person_means_bias_on_a_hard_item()
    {
        var answers = Simulated(8, 300, 1);
        var rules = Imputation.Compare(answers, ["i7"], replication: new(30)).Rules.ToDictionary(rule => rule.Rule);
        var gap = Enumerable.Range(0, 7).Average(j => answers[j].Average()) - answers["i7"].Average();
        Near(gap, rules[ImputationRule.PersonMean].Bias, 0.05);
        Near(0, rules[ImputationRule.RaschExpectation].Bias, 0.08);
        Assert.Equal(ImputationRule.RaschExpectation, rules.Values.MinBy(rule => rule.Rmse)!.Rule);
        Refuses(() => Imputation.Compare(Typed("1. .1")), "0 complete rows");
    }
}
