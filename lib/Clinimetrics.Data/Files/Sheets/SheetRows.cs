using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>The first column of a merged range. Rows count from 1, and columns from 0.</summary>
internal sealed record MergedCells(int Column, int FirstRow, int LastRow);

/// <summary>The rows of a sheet of any format. A cell that is merged down its rows counts for each of them.</summary>
internal abstract partial class SheetRows : RowSource
{
    private readonly Dictionary<int, List<MergedCells>> mergesByFirstRow = [];
    private readonly Dictionary<int, (int LastRow, GridCell Cell)> mergesByColumn = [];
    private readonly List<GridCell> cells = [];

    public override bool SumsUp
    {
        get
        {
            (int summing, int numbers) = (0, 0);
            foreach (GridCell cell in cells)
            {
                summing += cell.SumsUp ? 1 : 0;
                numbers += !cell.SumsUp && cell.Kind == GridKind.Number ? 1 : 0;
            }

            return summing > numbers;
        }
    }

    public sealed override bool Next()
    {
        cells.Clear();
        while (ReadRow())
        {
            if (cells.Count > 0)
            {
                FillMerged();
                Width = cells.Count;
                return true;
            }
        }

        return false;
    }

    public override string Text(int cell) => cells[cell].AsText();

    public override void AddTo(ReadOnlySpan<ColumnBuilder> columns)
    {
        for (int j = 0; j < Width; j++)
        {
            GridCell cell = cells[j];
            if (cell.IsFormula && (cell.Kind == GridKind.Typed || Math.Abs(cell.Number) > 0))
            {
                columns[j].Cells.HasFormulaResults = true;
            }

            cell.AddTo(columns[j]);
        }
    }

    /// <summary>True for a formula over a range of its own column that ends above it, or for a table's total.</summary>
    protected bool IsSummary(string formula, int column)
    {
        string letters = SheetNotation.Letters(column);
        bool IsAbove(Match range) =>
            range.Groups["column"].Value == letters && Spelling.Number(range.Groups["last"].Value) < Number;
        return formula.StartsWith("SUBTOTAL(", StringComparison.Ordinal)
            || (formula.Contains(':') && ColumnRange().Matches(formula).Any(IsAbove));
    }

    /// <summary>Sets the next row's number and puts its cells. False after the last row.</summary>
    protected abstract bool ReadRow();

    protected void Put(int column, GridCell cell)
    {
        if (cell.Kind == GridKind.Empty)
        {
            return;
        }

        while (cells.Count <= column)
        {
            cells.Add(default);
        }

        cells[column] = cell;
    }

    /// <summary>Call it no later than the range's first row is read.</summary>
    protected void Merge(MergedCells range)
    {
        if (range.LastRow > range.FirstRow && range.Column >= 0)
        {
            mergesByFirstRow.TryAdd(range.FirstRow, []);
            mergesByFirstRow[range.FirstRow].Add(range);
        }
    }

    [GeneratedRegex(
        @"(?<![A-Z!])\$?(?<column>[A-Z]{1,3})\$?[0-9]+:\.?\$?\k<column>\$?(?<last>[0-9]+)(?<![!'][$A-Z0-9:]+)"
    )]
    private static partial Regex ColumnRange();

    private void FillMerged()
    {
        foreach ((int column, (int lastRow, GridCell cell)) in mergesByColumn)
        {
            if (Number <= lastRow)
            {
                Put(column, cell with { IsMerged = true });
            }
        }

        if (mergesByFirstRow.Remove(Number, out List<MergedCells>? starting))
        {
            foreach (MergedCells range in starting)
            {
                mergesByColumn[range.Column] = (range.LastRow, cells.ElementAtOrDefault(range.Column));
            }
        }
    }
}
