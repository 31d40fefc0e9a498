namespace Clinimetrics.Data;

/// <summary>The places of a column's cells that may not mean what they seem to, by the kind of doubt.</summary>
internal sealed class ColumnDoubts
{
    public List<int> Percents { get; } = [];

    public List<int> Merged { get; } = [];

    /// <summary>Programs that write formulas without calculating them save 0 as the result.</summary>
    public List<int> ZeroFormulas { get; } = [];

    /// <param name="gone">The places of rows that are taken out, in order.</param>
    public void Remove(List<int> gone)
    {
        foreach (List<int> places in (List<int>[])[Percents, Merged, ZeroFormulas])
        {
            places.RemoveAll(place => gone.BinarySearch(place) >= 0);
            for (int i = 0; i < places.Count; i++)
            {
                places[i] -= ~gone.BinarySearch(places[i]);
            }
        }
    }

    /// <summary>A 0 is surely no result when the workbook asks to be calculated and no formula has another.</summary>
    public void Settle(string column, CellReader cells, double[] values, ref string?[]? texts, List<Finding> notes)
    {
        if (Percents.Count > 0)
        {
            notes.Add(CellFindings.Percents(column, Percents.Count, values[Percents[0]]));
        }

        if (Merged.Count > 0)
        {
            notes.Add(CellFindings.Merged(column, Merged.Count));
        }

        if (ZeroFormulas.Count > 0 && cells.AwaitsCalculation && !cells.HasFormulaResults)
        {
            texts ??= new string?[values.Length];
            foreach (int row in ZeroFormulas)
            {
                (values[row], texts[row]) = (double.NaN, GridCell.Uncalculated.Text);
            }
        }
        else if (ZeroFormulas.Count > 0 && (cells.AwaitsCalculation || !cells.HasFormulaResults))
        {
            notes.Add(CellFindings.ZeroFormulas(column, ZeroFormulas.Count));
        }
    }
}
