using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting.Tests;

public class CatalogueTests
{
    private const string Introduction = """
        # Catalogue of instruments

        This page is generated from the definitions in `data-schema/instruments/`; `clinimetrics instruments ID` prints the same for one.
        Labels are our own, not the questionnaires' wording. A rule reads from left to right, and a sum or mean needs every value unless it says otherwise.
        [Instruments](instruments.md) explains scoring and how to add a definition.

        """;

    [Fact]
    public void The_catalogue_page_is_what_the_definitions_generate()
    {
        StringBuilder page = new(Introduction);
        Append(page, Instruments.All.Catalogue(), id => $"[`{id}`](#{id})");
        foreach (var instrument in Instruments.All)
        {
            var shown = instrument.Present();
            page.Append("\n## ").Append(instrument.Id).Append("\n\n**").Append(instrument.Name).Append(".** ").Append(shown.Basis).Append('\n');
            page.AppendJoin("", shown.Findings.Select(finding => $"\n> {finding.Message}\n"));
            foreach (var table in shown.Tables)
            {
                Append(page, table, name => $"`{name}`");
            }
        }

        string path = Checkout.PathOf("docs", "catalogue.md");
        if (Environment.GetEnvironmentVariable("CLINIMETRICS_WRITE_CATALOGUE") == "1")
        {
            File.WriteAllText(path, page.ToString());
        }

        Assert.True(page.ToString() == File.ReadAllText(path), "docs/catalogue.md is out of date. Run this test with CLINIMETRICS_WRITE_CATALOGUE=1.");
    }

    private static void Append(StringBuilder page, Table table, Func<string, string> first)
    {
        IEnumerable<string>[] lines =
        [
            [table.Title.English, .. table.Headers.Skip(1).Select(header => header.English)],
            table.Headers.Select(_ => "---"),
            .. table.Rows.Select(row => row.Select((cell, j) => j == 0 ? first(cell.ToString()) : cell.ToString())),
        ];
        page.Append('\n').AppendJoin("", lines.Select(cells => $"| {string.Join(" | ", cells)} |\n")).AppendJoin("", table.Notes.Select(note => $"\n{note}\n"));
    }
}
