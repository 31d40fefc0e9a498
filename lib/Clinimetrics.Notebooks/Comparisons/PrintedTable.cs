using System.Runtime.CompilerServices;
using System.Text.Json;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>One of a study's printed tables, which knows the statistic that belongs to each of its figures.</summary>
public sealed class PrintedTable
{
    private readonly PrintedFigures printed;
    private readonly JsonPlace entry;

    internal PrintedTable(PrintedFigures printed, JsonPlace entry) => (this.printed, this.entry) = (printed, entry);

    /// <summary>The tables that the files in a study's comparisons/ declare, by name.</summary>
    internal static Dictionary<string, JsonPlace> In(string folder)
    {
        Dictionary<string, JsonPlace> tables = [];
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        foreach (
            (string name, JsonPlace entry) in files
                .Order(StringComparer.Ordinal)
                .SelectMany(file => JsonFile.Load(file, "comparisons")["tables"].Members)
        )
        {
            if (!tables.TryAdd(name, entry))
            {
                throw entry.Mistake(Tr($"{tables[name].Source} has a table of this name too."));
            }
        }

        return tables;
    }

    internal Comparison Compare(IReadOnlyList<IResult> results)
    {
        ResultPaths paths = new(results);
        string title = entry["title"].Text;
        bool isExact = entry.Find("exact")?.IsTrue == true;
        LedgerEntry Judged(string id, double? value) => printed.Judge(id, value, isExact);
        Table table = entry.Blame(() =>
            entry.Find("figures") is { } list ? List(title, list, paths, Judged) : Grid(title, paths, Judged)
        );
        return new(table, [.. results.SelectMany(Doubts.In).Distinct()]);
    }

    private static Table List(
        string title,
        JsonPlace figures,
        ResultPaths paths,
        Func<string, double?, LedgerEntry> judged
    )
    {
        LedgerEntry Entry((string Id, JsonPlace Path) figure) =>
            figure.Path.Blame(() => judged(figure.Id, paths.Value(figure.Path.Text)));
        return ComparisonTables.Brief(title, PrintedFigures.Record(figures.Members.Select(Entry)));
    }

    private Table Grid(string title, ResultPaths paths, Func<string, double?, LedgerEntry> judged)
    {
        (OrderedDictionary<string, string> rows, OrderedDictionary<string, string> columns) = (
            Keys(entry["rows"]),
            Keys(entry["columns"])
        );
        double? Value(string row, string column)
        {
            // A row's text may hold {column}, and a column's may hold {row}.
            string Filled(string path) =>
                path.Replace("{row}", rows[row], StringComparison.Ordinal)
                    .Replace("{column}", columns[column], StringComparison.Ordinal);
            return paths.Value(Filled(Filled(entry.Find("path")?.Text ?? "{column}")));
        }

        return printed.Grid(title, new(entry["prefix"].Text, [.. rows.Keys], [.. columns.Keys]), Value, judged);
    }

    private static OrderedDictionary<string, string> Keys(JsonPlace keys) =>
        new(
            keys.Kind == JsonValueKind.Array
                ? keys.Texts.Distinct().Select(key => KeyValuePair.Create(key, key))
                : keys.Members.Select(member => KeyValuePair.Create(member.Key, member.Value.Text))
        );
}

/// <summary>Our figures with the printed ones beside them, and the findings that put ours in doubt.</summary>
public sealed record Comparison(Table Table, IReadOnlyList<Finding> Findings);

/// <summary>Sets results beside a printed table. Each figure also goes into the ledger.</summary>
public static class Comparisons
{
    /// <summary><c>Rasch.RatingScale(function).Beside(thesis.Table("6.3"))</c></summary>
    public static Comparison Beside(this IResult result, PrintedTable table) => table.Compare([result]);

    /// <summary>For a table of several results: <c>(eleven, ten).Beside(thesis.Table("6.2"))</c></summary>
    public static Comparison Beside(this ITuple results, PrintedTable table)
    {
        IResult At(int i) =>
            results[i] as IResult
            ?? throw new InputException(
                Tr($"Only results can stand beside a printed table, and number {i + 1} is none.")
            );
        return table.Compare([.. Enumerable.Range(0, results.Length).Select(At)]);
    }
}
