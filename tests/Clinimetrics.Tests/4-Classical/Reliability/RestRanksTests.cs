namespace Clinimetrics.Tests;

public class RestRanksTests
{
    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(0.2, false)]
    public void Every_route_gives_Spearmans_correlation_with_the_mean_of_the_other_answers(double gaps, bool continuous)
    {
        var data = FactorData.Draw(200, 1, gaps, continuous ? ["a1"] : []);
        var result = Reliability.Of(data, new() { Deletion = Deletion.Pairwise });
        foreach (var item in data.Names)
        {
            var others = data.Names.Where(other => other != item);
            double Rest(int row) => others.Select(other => data[other][row]).Where(double.IsFinite).Average();
            var rest = Enumerable.Range(0, 200).Select(Rest).ToArray();
            Near(Correlation.Spearman(data[item], rest).Estimate!.Value, result[item].RestSpearman);
        }
    }
}
