namespace Clinimetrics.Data.Tests;

public sealed class ExplorerTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_scale_without_an_item_is_what_dropping_it_gives_on_the_same_people()
    {
        var study = Study.Load(MadeUpStudy.Write(scratch, people: 120));
        var given = study.Visit("pre").Responses("s");
        var answers = Responses.FromColumns(
            given.Names,
            [
                .. given.Names.Select(name =>
                    given[name].Select((value, row) => name == "q2" && row < 30 ? double.NaN : value).ToArray()
                ),
            ],
            new(0, 3)
        );
        var explored = ItemExplorer.Of(answers, study.Grouping("g"));
        var fewer = answers.Complete().Drop("q2");
        Assert.Equal((90, 5), (explored.Without("q2").N, explored.Without("q2").ItemCount));
        Near(explored.Reliability["q2"].AlphaIfDeleted.Value, explored.Without("q2").Alpha);
        Near(Cfa.OneFactor(fewer).Fit.ChiSquare.Value, explored.Without("q2").ChiSquare);
        Assert.Equal(Dif.Of(answers, study.Grouping("g")).Item("q6").McFaddenChange, explored.Summary.Items[5].Dif);

        var compared = FitComparison.Of(("all", Cfa.OneFactor(answers)), ("fewer", Cfa.OneFactor(answers.Drop("q2"))));
        Assert.Equal([(9, 90), (5, 120)], compared.Fits.Select(fit => (fit.Df.Value, fit.N.Value)));
        HasFinding(compared, "different-people");
        Refuses(() => FitComparison.Of(("a", explored), ("b", explored.Descriptives)), "can be compared");
    }

    [Fact]
    public void Continuous_pain_enters_the_CFA_as_it_is_and_the_Rasch_model_in_classes()
    {
        var explored = ItemExplorer.Of(
            Study
                .Load(Checkout.PathOf("notebooks", "data", "shoulder"))
                .Visit("baseline")
                .Responses(Instruments.AsesP)
                .Subscale("total")
        );
        Assert.Equal(
            ("ases_pain_reversed", false, "ases_pain_classes"),
            (explored.Cfa.Items[0].Name, explored.Cfa.Items[0].IsOrdinal, explored.Rasch.Items[0].Name)
        );
        Assert.Equal(explored.Rasch.Items[0].Infit, explored.Summary.Items[0].Infit);
        HasFinding(explored, "in-classes", "ases_pain_classes");
    }
}
