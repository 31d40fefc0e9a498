using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting.Tests;

public class CodebookTests
{
    private const string Introduction = """
        # The studies' codebooks

        What each study's files must hold for [`reproduce --data`](ledger.md#your-own-data). This page is generated from the `study.json` of each
        folder in `notebooks/data/`. Every file also has an `id` column, and an empty cell is a gap. The [catalogue](catalogue.md) has each
        instrument's items and legal answers.

        """;

    [Fact]
    public void The_codebooks_are_what_the_study_files_generate()
    {
        StringBuilder page = new(Introduction);
        foreach (
            var design in Directory
                .GetFiles(Checkout.PathOf("notebooks", "data"), "design.json", SearchOption.AllDirectories)
                .Select(Path.GetDirectoryName)
                .Order(StringComparer.Ordinal)
        )
        {
            var study = Study.Load(design!);
            string VisitOf(string column) =>
                string.Join(
                    ", ",
                    study.Visits.Where(visit => visit.Data.Names.Contains(column)).Select(visit => visit.Name)
                );
            page.Append("\n## ").Append(Path.GetFileName(design)).Append("\n\n").Append(study.Title).Append(".\n");
            page.AppendTable(
                Table.Of(
                    "Scale",
                    study
                        .Visits.SelectMany(visit => visit.Scales.Select(scale => (Visit: visit.Name, Scale: scale)))
                        .GroupBy(each => (each.Scale.Name, each.Scale.Columns[0])),
                    ("", given => given.Key.Name),
                    ("Visits", given => string.Join(", ", given.Select(each => each.Visit))),
                    ("Items", given => given.First().Scale.Columns.Count),
                    ("Columns", given => $"`{given.First().Scale.Columns[0]}` … `{given.First().Scale.Columns[^1]}`")
                ),
                name => $"`{name}`"
            );
            var variables = study
                .Codebook()
                .Columns.Where(entry => entry.Scale is null)
                .Select(entry => (entry.Name, entry.Label, entry.Legal))
                .Concat(
                    study.Groups.Select(group =>
                        (
                            group.Name,
                            Label: (Phrase?)group.Label,
                            Legal: (Phrase?)string.Join(", ", group.Grouping.Levels)
                        )
                    )
                )
                .Where(variable => VisitOf(variable.Name) != "")
                .DistinctBy(variable => variable.Name);
            page.AppendTable(
                Table.Of(
                    "Column",
                    variables,
                    ("", each => each.Name),
                    ("Visits", each => VisitOf(each.Name)),
                    ("Meaning", each => each.Label ?? ""),
                    ("Values", each => each.Legal ?? "")
                ),
                name => $"`{name}`"
            );
        }

        page.MustBe("codebooks.md");
    }
}
