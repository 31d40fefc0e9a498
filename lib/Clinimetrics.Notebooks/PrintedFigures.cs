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

    /// <param name="isSupplied">Null when there is no data.</param>
    internal PrintedFigures(FigureJudge judge, bool? isSupplied) => (this.judge, this.isSupplied) = (judge, isSupplied);

    public PublishedFigures All => judge.Published;

    /// <summary>A printed value, for a chart of it or a calculation from it.</summary>
    public double this[string id] => All[id].Value;

    /// <summary>Figures computed from the data, a row each.</summary>
    public Table Compare(string title, params IReadOnlyList<(string Id, double? Value)> figures) =>
        ComparisonTables.List(title, Record([.. figures.Select(figure => FromData(figure.Id, figure.Value))]));

    /// <summary>
    /// A table computed from the data, with each printed figure under ours. A cell's id is
    /// "<paramref name="prefix"/>.row.column"; one that the source does not print is left empty, and is not computed.
    /// </summary>
    public Table Table(
        string title,
        string prefix,
        IEnumerable<string> rows,
        params IReadOnlyList<(string Column, Func<string, double?> Value)> columns
    ) =>
        Table(title, prefix, rows, columns.Select(column => column.Column), (row, column) =>
            columns.First(each => each.Column == column).Value(row)
        );

    /// <summary>As above, with one calculation for every row and column, as in a table of correlations.</summary>
    public Table Table(
        string title,
        string prefix,
        IEnumerable<string> rows,
        IEnumerable<string> columns,
        Func<string, string, double?> value
    ) => Grid(title, prefix, rows, columns, value, FromData);

    /// <summary>As above, for a table that follows from exact printed data.</summary>
    public Table RecomputeTable(
        string title,
        string prefix,
        IEnumerable<string> rows,
        IEnumerable<string> columns,
        Func<string, string, double?> value
    ) => Grid(title, prefix, rows, columns, value, FromExact);

    /// <summary>
    /// Figures that follow from exact printed data, such as counts. They must round to what is printed.
    /// </summary>
    public Table Recompute(string title, params IReadOnlyList<(string Id, double? Value)> figures) =>
        ComparisonTables.List(title, Record([.. figures.Select(figure => FromExact(figure.Id, figure.Value))]));

    /// <summary>
    /// Figures that follow from rounded ones. Each formula takes the values of the figures named in <c>From</c>, and is
    /// also tried at the ends of their rounding, so it must rise or fall steadily with each over that short range.
    /// </summary>
    public Table Recompute(
        string title,
        params IReadOnlyList<(string Id, string[] From, Func<double[], double?> Formula)> figures
    ) =>
        ComparisonTables.List(
            title,
            Record([
                .. figures.Select(figure =>
                    WithRounding(figure.Id, Array.ConvertAll(figure.From, id => All[id]), figure.Formula)
                ),
            ])
        );

    /// <summary>The audit of the figures whose ids start in these ways, or of them all.</summary>
    public AuditResult Audit(params IReadOnlyList<string> idPrefixes)
    {
        AuditResult audit = idPrefixes.Count == 0 ? judge.Audit : judge.Audit.About(idPrefixes);
        Record([.. audit.Checks.Select(check => check.Figure).OfType<string>().Distinct().Select(judge.FromPrint)]);
        return audit;
    }

    /// <summary>
    /// The figures whose ids start in these ways, as printed, each with the reason why it cannot be computed.
    /// </summary>
    public Table Unavailable(string title, params IReadOnlyList<string> idPrefixes) =>
        ComparisonTables.Reasons(
            title,
            Record([
                .. All
                    .Figures.Where(figure =>
                        figure.Unavailable is not null
                        && idPrefixes.Any(prefix => figure.Id.StartsWith(prefix, StringComparison.Ordinal))
                    )
                    .Select(figure => judge.FromPrint(figure.Id)),
            ])
        );

    private static LedgerEntry[] Record(LedgerEntry[] entries)
    {
        Journal.Add(entries.Select(entry => new JournalNote(entry)));
        return entries;
    }

    private Table Grid(
        string title,
        string prefix,
        IEnumerable<string> rows,
        IEnumerable<string> columns,
        Func<string, string, double?> value,
        Func<string, double?, LedgerEntry> judged
    )
    {
        string[] rowKeys = [.. rows],
            columnKeys = [.. columns];
        string Id(string row, string column) => $"{prefix}.{row}.{column}";

        // A whole row or column that matches nothing is a slip of the pen.
        IEnumerable<string[]> lines = rowKeys
            .Select(row => Array.ConvertAll(columnKeys, column => Id(row, column)))
            .Concat(columnKeys.Select(column => Array.ConvertAll(rowKeys, row => Id(row, column))));
        if (lines.FirstOrDefault(ids => ids.All(id => All.Find(id) is null)) is [{ } absent, ..])
        {
            throw new InputException(All.Absent(absent));
        }

        LedgerEntry?[][] cells =
        [
            .. rowKeys.Select(row =>
                Array.ConvertAll(columnKeys, column =>
                    All.Find(Id(row, column)) is null ? null : judged(Id(row, column), value(row, column))
                )
            ),
        ];
        Record([.. cells.SelectMany(row => row.OfType<LedgerEntry>())]);
        return ComparisonTables.Grid(title, rowKeys, columnKeys, cells);
    }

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

    private LedgerEntry WithRounding(string id, PublishedFigure[] inputs, Func<double[], double?> formula)
    {
        double[] printed = Array.ConvertAll(inputs, input => input.Value),
            lowering = [.. printed],
            raising = [.. printed];
        double? At(int input, double value) => formula([.. printed[..input], value, .. printed[(input + 1)..]]);
        for (int i = 0; i < inputs.Length; i++)
        {
            (double low, double high) = inputs[i].IsBound
                ? throw new InputException(Tr($"{id} cannot be computed from {inputs[i].Id}, which is only a bound."))
                : inputs[i].Interval;
            (lowering[i], raising[i]) = At(i, low) <= At(i, high) ? (low, high) : (high, low);
        }

        double? value = formula(printed)?.Defined();
        return judge.Recomputed(
            id,
            value,
            new(formula(lowering)?.Defined() ?? value ?? 0, formula(raising)?.Defined() ?? value ?? 0)
        );
    }
}
