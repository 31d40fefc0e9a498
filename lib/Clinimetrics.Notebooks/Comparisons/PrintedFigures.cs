using Clinimetrics.Data;
using Clinimetrics.Numerics;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>
/// Sets a notebook's own figures beside a study's printed ones. Each comparison is shown, and goes into the ledger.
/// </summary>
public sealed class PrintedFigures
{
    private readonly FigureJudge judge;
    private readonly bool? isSupplied;
    private readonly Lazy<Dictionary<string, JsonPlace>> tables;

    /// <param name="isSupplied">Null when there is no data.</param>
    /// <param name="comparisons">The folder of the files that say which statistic belongs to which figure.</param>
    internal PrintedFigures(FigureJudge judge, bool? isSupplied, string comparisons = "") =>
        (this.judge, this.isSupplied, tables) = (judge, isSupplied, new(() => PrintedTable.In(comparisons)));

    public PublishedFigures All => judge.Published;

    /// <summary>A printed value, for a chart of it or a calculation from it.</summary>
    public double this[string id] => All[id].Value;

    /// <summary>A printed table by its name in the study's comparisons, for <c>result.Beside(…)</c>.</summary>
    public PrintedTable Table(string name) =>
        tables.Value.TryGetValue(name, out JsonPlace? entry)
            ? new(this, entry)
            : throw new InputException(NameLookup.NoSuch([.. tables.Value.Keys], name, Tr("printed table")));

    /// <summary>Figures computed from the data, a row each.</summary>
    public Table Compare(string title, params IReadOnlyList<(string Id, double? Value)> figures) =>
        ComparisonTables.List(title, Record(figures.Select(figure => FromData(figure.Id, figure.Value))));

    /// <summary>
    /// A table computed from the data, with each printed figure under ours. A cell's id is
    /// "<paramref name="prefix"/>.row.column"; one that the source does not print is left empty, and is not computed.
    /// </summary>
    public Table Table(
        string title,
        string prefix,
        IEnumerable<string> rows,
        params IReadOnlyList<(string Column, Func<string, double?> Value)> columns
    )
    {
        double? Value(string row, string column) => columns.First(each => each.Column == column).Value(row);
        return Table(title, prefix, rows, columns.Select(column => column.Column), Value);
    }

    /// <summary>As above, with one calculation for every row and column, as in a table of correlations.</summary>
    public Table Table(
        string title,
        string prefix,
        IEnumerable<string> rows,
        IEnumerable<string> columns,
        Func<string, string, double?> value
    ) => Grid(title, new(prefix, [.. rows], [.. columns]), value, FromData);

    /// <summary>As above, for a table that follows from exact printed data.</summary>
    public Table RecomputeTable(
        string title,
        string prefix,
        IEnumerable<string> rows,
        IEnumerable<string> columns,
        Func<string, string, double?> value
    ) => Grid(title, new(prefix, [.. rows], [.. columns]), value, FromExact);

    /// <summary>
    /// Figures that follow from exact printed data, such as counts. They must round to what is printed.
    /// </summary>
    public Table Recompute(string title, params IReadOnlyList<(string Id, double? Value)> figures) =>
        ComparisonTables.List(title, Record(figures.Select(figure => FromExact(figure.Id, figure.Value))));

    /// <summary>
    /// Figures that follow from rounded ones. Each formula takes the values of the figures named in <c>From</c>, and is
    /// also tried at the ends of their rounding, so it must rise or fall steadily with each over that short range.
    /// </summary>
    public Table Recompute(
        string title,
        params IReadOnlyList<(string Id, string[] From, Func<double[], double?> Formula)> figures
    )
    {
        LedgerEntry[] entries = Record(figures.Select(figure => WithRounding(figure.Id, figure.From, figure.Formula)));
        return ComparisonTables.List(title, entries);
    }

    /// <summary>The audit of the figures whose ids start in these ways, or of them all.</summary>
    public AuditResult Audit(params IReadOnlyList<string> idPrefixes)
    {
        AuditResult audit = idPrefixes.Count == 0 ? judge.Audit : judge.Audit.About(idPrefixes);
        Record(audit.Checks.Select(check => check.Figure).OfType<string>().Distinct().Select(judge.FromPrint));
        return audit;
    }

    /// <summary>
    /// The figures whose ids start in these ways, as printed, each with the reason why it cannot be computed.
    /// </summary>
    public Table Unavailable(string title, params IReadOnlyList<string> idPrefixes)
    {
        bool IsWanted(PublishedFigure figure) =>
            figure.Unavailable is not null
            && idPrefixes.Any(prefix => figure.Id.StartsWith(prefix, StringComparison.Ordinal));
        LedgerEntry[] entries = Record(All.Figures.Where(IsWanted).Select(figure => judge.FromPrint(figure.Id)));
        return ComparisonTables.Reasons(title, entries);
    }

    /// <summary>Nothing goes into the ledger until every entry has been computed.</summary>
    internal static LedgerEntry[] Record(IEnumerable<LedgerEntry> entries)
    {
        LedgerEntry[] all = [.. entries];
        Journal.Add(all.Select(entry => new JournalNote(entry)));
        return all;
    }

    internal LedgerEntry Judge(string id, double? value, bool isExact) =>
        isExact ? FromExact(id, value) : FromData(id, value);

    internal Table Grid(
        string title,
        FigureGrid grid,
        Func<string, string, double?> value,
        Func<string, double?, LedgerEntry> judged
    )
    {
        RefuseUnprintedLines(grid);
        LedgerEntry? Entry(string row, string column)
        {
            string id = grid.Id(row, column);
            return IsPrinted(id) ? judged(id, value(row, column)) : null;
        }

        LedgerEntry?[] Row(string row) => [.. grid.Columns.Select(column => Entry(row, column))];
        LedgerEntry?[][] cells = [.. grid.Rows.Select(Row)];
        Record(cells.SelectMany(row => row.OfType<LedgerEntry>()));
        return ComparisonTables.Grid(title, grid.Rows, grid.Columns, cells);
    }

    /// <summary>A whole row or column that matches nothing is a slip of the pen.</summary>
    private void RefuseUnprintedLines(FigureGrid grid)
    {
        if (grid.Lines().FirstOrDefault(ids => !ids.Any(IsPrinted)) is [{ } absent, ..])
        {
            throw new InputException(All.Absent(absent));
        }
    }

    private bool IsPrinted(string id) => All.Find(id) is not null;

    private LedgerEntry FromExact(string id, double? value) =>
        judge.Recomputed(id, value?.Defined(), new(value ?? 0, value ?? 0));

    private LedgerEntry FromData(string id, double? value) =>
        isSupplied switch
        {
            true => judge.FromSupplied(id, value?.Defined()),
            false => judge.FromStandIn(id, value?.Defined()),
            null => throw new InputException(
                Tr(
                    $"{id}: these printed figures were opened without a study. Pass it to Notebook.Printed, or "
                        + $"use Recompute."
                )
            ),
        };

    private LedgerEntry WithRounding(string id, string[] from, Func<double[], double?> formula)
    {
        PublishedFigure[] inputs = Array.ConvertAll(from, input => All[input]);
        double[] printed = Array.ConvertAll(inputs, input => input.Value);
        double? At(int input, double value) => formula([.. printed[..input], value, .. printed[(input + 1)..]]);

        // For each input, the end of its rounding that lowers the result, and the end that raises it.
        double[] lowering = [.. printed],
            raising = [.. printed];
        for (int i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].IsBound)
            {
                throw new InputException(Tr($"{id} cannot be computed from {inputs[i].Id}, which is only a bound."));
            }

            (double low, double high) = inputs[i].Interval;
            (lowering[i], raising[i]) = At(i, low) <= At(i, high) ? (low, high) : (high, low);
        }

        double? value = formula(printed)?.Defined();
        double Limit(double[] ends) => formula(ends)?.Defined() ?? value ?? 0;
        return judge.Recomputed(id, value, new(Limit(lowering), Limit(raising)));
    }
}
