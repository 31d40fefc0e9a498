namespace Clinimetrics.Reporting;

internal sealed class ChangeLayout : Layout<ChangeResult>
{
    protected override Presentation Of(ChangeResult result)
    {
        (Phrase, ChangeSummary)[] rows = [.. ChangeViews.Rows(result)];
        Plot[] forest = rows.Length > 1 ? [ChangeViews.Forest(rows)] : [];
        return new(
            Tr($"Responsiveness of {result.Called()}"),
            [.. ChangeViews.Tables(rows, result.Options.Confidence), .. ChangeViews.Meaning(result)]
        )
        {
            Basis = Phrase.Of($"n = {result.N}. {ChangeViews.Basis(result.Options)}"),
            Plots = result.N == 0 ? [] : [Distribution(result), .. forest, .. AnchorViews.Plots(result)],
        };
    }

    private static Plot Distribution(ChangeResult result) =>
        new(Tr("Distribution of change"), ChangeViews.Change, Tr("Patients"), [Bars.Of(Histogram.Of(result.Changes))])
        {
            Guides = result.Detectable is { Sdc: var sdc }
                ? [new(-sdc, Tr("−SDC"), Vertical: true), new(sdc, Tr("+SDC"), Vertical: true)]
                : [new(0, Vertical: true)],
        };
}

internal sealed class ChangesLayout : Layout<ChangeResults>
{
    protected override Presentation Of(ChangeResults result)
    {
        (Phrase, ChangeSummary)[] rows = [.. result.Scores.SelectMany(ChangeViews.Rows)];
        ChangeOptions options = result.Scores[0].Options;
        return new(
            Tr("Responsiveness"),
            [.. ChangeViews.Tables(rows, options.Confidence), .. result.Scores.SelectMany(ChangeViews.Meaning)]
        )
        {
            Basis = ChangeViews.Basis(options),
            Plots = [ChangeViews.Forest(rows), .. result.Scores.SelectMany(AnchorViews.Plots)],
        };
    }
}
