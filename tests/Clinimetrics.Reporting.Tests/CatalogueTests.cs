using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting.Tests;

public class CatalogueTests
{
    private const string Introduction =
        "# Catalogue of instruments\n\n"
        + "This page is generated from the definitions in `data-schema/instruments/`; "
        + "`clinimetrics instruments ID` prints the same for one.\n"
        + "Labels are our own, not the questionnaires' wording. "
        + "A rule reads from left to right, and a sum or mean needs every value unless it says otherwise.\n"
        + "[Instruments](instruments.md) explains scoring and how to add a definition.\n";

    [Fact]
    public void The_catalogue_page_is_what_the_definitions_generate()
    {
        StringBuilder page = new(Introduction);
        page.AppendTable(Instruments.All.Catalogue(), id => $"[`{id}`](#{id})");
        foreach (var instrument in Instruments.All)
        {
            var shown = instrument.Present();
            page.Append("\n## ")
                .Append(instrument.Id)
                .Append("\n\n**")
                .Append(instrument.Name)
                .Append(".** ")
                .Append(shown.Basis)
                .Append('\n');
            page.AppendJoin("", shown.Findings.Select(finding => $"\n> {finding.Message}\n"));
            foreach (var table in shown.Tables)
            {
                page.AppendTable(table, name => $"`{name}`");
            }
        }

        page.MustBe("catalogue.md");
    }
}
