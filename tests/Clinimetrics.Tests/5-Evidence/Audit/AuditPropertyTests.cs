using System.Globalization;

namespace Clinimetrics.Tests;

public class AuditPropertyTests
{
    [Fact]
    public void Nothing_is_flagged_in_tables_computed_from_data_and_rounded()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var audit = Audit.Of(new SimulatedPaper(seed).Published);
            Assert.Empty(audit.Flags.Select(flag => $"seed {seed}, {flag.Rule}: {flag.Arithmetic}"));
            Assert.Empty(audit.Notes);
            Assert.Empty(audit.Discrepancies);
            Assert.Empty(audit.Findings);
            Assert.Equal(Audit.Rules.Order(), audit.Checks.Select(check => check.Rule).Distinct().Order());
        }
    }

    [Fact]
    public void An_error_planted_in_any_recomputed_figure_is_flagged_there()
    {
        var rules = new HashSet<string>();
        for (var seed = 0; seed < 10; seed++)
        {
            var paper = new SimulatedPaper(seed).Published;
            foreach (var check in Audit.Of(paper).Checks.Where(check => check.Recomputed is not null))
            {
                var figure = paper[check.Figure!];
                var planted = Misprinted(figure);
                var figures = paper.Figures.Select(other => other == figure ? planted : other);
                var relations = paper.Relations.Where(relation => relation.Rule == check.Rule);
                var audit = Audit.Of(new PublishedFigures("planted", figures, relations));
                Assert.True(
                    audit.Flags.Any(flag => flag.Figure == figure.Id),
                    $"seed {seed}: {planted.Printed} passed for {check.Arithmetic}"
                );
                Assert.All(audit.Flags, flag => Assert.Contains(figure.Id, flag.Figures));
                rules.Add(check.Rule);
            }
        }

        // The other rules only bound a figure; AuditTests plants their errors.
        Assert.Equal(["grid", "largest-sd", "largest-statistic", "order", "range"], Audit.Rules.Except(rules).Order());
    }

    // The error's size owes nothing to the audit's own interval: 15% and 0.3, or two people.
    private static PublishedFigure Misprinted(PublishedFigure figure)
    {
        var wrong =
            figure.Kind == FigureKind.Count
                ? figure.Value + 2
                : (figure.Value * 1.15) + Math.CopySign(figure.Decimals == 0 ? 2 : 0.3, figure.Value);
        return new(figure.Id, wrong.ToString($"F{figure.Decimals}", CultureInfo.InvariantCulture), figure.Kind);
    }
}
