using System.Text;

namespace Clinimetrics.Reporting.Tests;

/// <summary>A page of docs/ that is made from the project's own files.</summary>
internal static class GeneratedPage
{
    public static void MustBe(this StringBuilder page, string name)
    {
        string path = Checkout.PathOf("docs", name);
        if (Environment.GetEnvironmentVariable("CLINIMETRICS_WRITE_DOCS") == "1")
        {
            File.WriteAllText(path, page.ToString());
        }

        Assert.True(
            page.ToString() == File.ReadAllText(path),
            $"docs/{name} is out of date. Run this test with CLINIMETRICS_WRITE_DOCS=1."
        );
    }

    public static void AppendTable(this StringBuilder page, Table table, Func<string, string> first)
    {
        IEnumerable<string>[] lines =
        [
            [table.Title.English, .. table.Headers.Skip(1).Select(header => header.English)],
            table.Headers.Select(_ => "---"),
            .. table.Rows.Select(row => row.Select((cell, j) => j == 0 ? first(cell.ToString()) : cell.ToString())),
        ];
        page.Append('\n')
            .AppendJoin("", lines.Select(cells => $"| {string.Join(" | ", cells)} |\n"))
            .AppendJoin("", table.Notes.Select(note => $"\n{note}\n"));
    }
}
