using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting.Tests;

public class CodebookTests
{
    private const string Introduction =
        "# The studies' codebooks\n\n"
        + "What each study's files must hold for [`reproduce --data`](ledger.md#your-own-data). "
        + "This page is generated from the `study.json` of each\n"
        + "folder in `notebooks/data/`. Every file also has an `id` column, and an empty cell is a gap. "
        + "The [catalogue](catalogue.md) has each\n"
        + "instrument's items and legal answers. Your names and codes may differ:\n"
        + "[`clinimetrics draft FILE --for STUDY`](studies.md#a-draft-for-one-of-the-books-studies) maps them.\n";

    [Fact]
    public void The_codebooks_are_what_the_study_files_generate()
    {
        StringBuilder page = new(Introduction);
        var designs = Directory.GetFiles(
            Checkout.PathOf("notebooks", "data"),
            "design.json",
            SearchOption.AllDirectories
        );
        foreach (var folder in designs.Select(Path.GetDirectoryName).Order(StringComparer.Ordinal))
        {
            var study = Study.Load(folder!);
            page.Append("\n## ").Append(Path.GetFileName(folder)).Append("\n\n").Append(study.Title).Append(".\n");
            page.AppendTable(Scales(study), name => $"`{name}`");
            page.AppendTable(Variables(study), name => $"`{name}`");
        }

        page.MustBe("codebooks.md");
    }

    private static Table Scales(Study study) =>
        Table.Of(
            "Scale",
            study
                .Visits.SelectMany(visit => visit.Scales.Select(scale => (Visit: visit.Name, Scale: scale)))
                .GroupBy(each => (each.Scale.Name, each.Scale.Columns[0])),
            ("", given => given.Key.Name),
            ("Visits", given => string.Join(", ", given.Select(each => each.Visit))),
            ("Items", given => given.First().Scale.Columns.Count),
            ("Columns", given => $"`{given.First().Scale.Columns[0]}` … `{given.First().Scale.Columns[^1]}`")
        );

    private static Table Variables(Study study)
    {
        string VisitsOf(string column) =>
            string.Join(
                ", ",
                study.Visits.Where(visit => visit.Data.Names.Contains(column)).Select(visit => visit.Name)
            );
        var plain = study.Codebook().Columns.Where(entry => entry.Scale is null);
        (string Name, Phrase? Label, Phrase? Legal)[] variables =
        [
            .. plain.Select(entry => (entry.Name, entry.Label, entry.Legal)),
            .. study.Groups.Select(group => (group.Name, group.Label, string.Join(", ", group.Grouping.Levels))),
        ];
        return Table.Of(
            "Column",
            variables.Where(variable => VisitsOf(variable.Name) != "").DistinctBy(variable => variable.Name),
            ("", each => each.Name),
            ("Visits", each => VisitsOf(each.Name)),
            ("Meaning", each => each.Label ?? ""),
            ("Values", each => each.Legal ?? "")
        );
    }
}
