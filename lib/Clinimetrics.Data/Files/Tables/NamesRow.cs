namespace Clinimetrics.Data;

/// <summary>Finds the row that names the columns, under any titles and notes.</summary>
internal static class NamesRow
{
    /// <summary>
    /// The first row that fills more than half of the table's width, unless it is a note on the row after it, or a
    /// patient's under sparser names. When no row has names, the first patient's row is given.
    /// </summary>
    public static (int At, bool HasNames) Find(List<TextRow> head)
    {
        int width = Width(head),
            at = head.FindIndex(row => row.Filled * 2 > width);
        while (at + 1 < head.Count && head[at + 1].Numeric == 0 && IsTitle(head, at, width))
        {
            at++;
        }

        if (!IsPatient(head, at))
        {
            return (at, true);
        }

        while (at > 0 && head[at - 1].Numeric > 0 && IsPatient(head, at - 1))
        {
            at--;
        }

        return at > 0 && IsSparseNames(head, at - 1) ? (at - 1, true) : (at, false);
    }

    /// <summary>The fullest row's, down to the first two rows of numbers. A long footnote does not count.</summary>
    private static int Width(List<TextRow> head)
    {
        int width = head[0].Filled;
        for (int i = 1; i < head.Count; i++)
        {
            width = Math.Max(width, head[i].Filled);
            if (i > 1 && head[i - 1].Numeric > 2 && head[i].Numeric > 2)
            {
                break;
            }
        }

        return width;
    }

    private static bool IsTitle(List<TextRow> head, int at, int width)
    {
        (TextRow row, TextRow next) = (head[at], head[at + 1]);
        bool isApart = next.Number > row.Number + 1;
        if (next.Cells.Distinct().Count(cell => cell.Length > 0) < next.Filled || Exports.Of(row, next) is not null)
        {
            return false;
        }

        if (width == 1)
        {
            return isApart && head.Exists(later => later.Numeric > 0);
        }

        Likeness likeness = Likeness.Of(head, at + 1);
        if (next.Filled > row.Filled + (row.Cells[0] == "" ? 1 : 0))
        {
            return !likeness.IsPatient;
        }

        bool coversTable = likeness.IsHeading && likeness.Unlike == likeness.Telling && next.Filled * 2 > width;
        bool hasFigures = row.Numeric > 0 && !Likeness.NumbersItems(row) && row.Numeric < row.Filled;
        bool hasBetterNames = Identifiers(next) > Identifiers(row) && Phrases(next) <= Phrases(row);
        return coversTable && (hasBetterNames || (Identifiers(next) >= Identifiers(row) && (isApart || hasFigures)));
    }

    /// <summary>The cells that are spelled as only names are: id, q1, ases_pain.</summary>
    private static int Identifiers(TextRow row) =>
        row.Cells.Count(cell =>
            cell.Length > 0
            && char.IsLetter(cell[0])
            && !cell.Contains(' ')
            && (char.IsAsciiDigit(cell[^1]) || cell.Contains('_') || IdColumns.NamesPerson(cell))
        );

    private static int Phrases(TextRow row) => row.Cells.Count(cell => cell.Contains(' '));

    private static bool IsPatient(List<TextRow> head, int at)
    {
        TextRow row = head[at];
        if (row.Numeric == row.Filled || (row.Numeric * 2 > row.Filled && !Likeness.NumbersItems(row)))
        {
            return true;
        }

        if (at == head.Count - 1)
        {
            return row.Numeric > 0 && !Likeness.NumbersItems(row);
        }

        // Words alone above a row of numbers are names, which spares an ordinary file the comparison.
        bool isPlainHeader =
            row.Numeric == 0
            && head.ElementAtOrDefault(at + 1)?.Numeric * 2 > row.Filled
            && !Array.Exists(row.Cells, cell => CellReader.IsMarker(cell));
        if (isPlainHeader || Likeness.Of(head, at) is not { IsPatient: true } likeness)
        {
            return false;
        }

        return row.Numeric > 0 ? likeness.Alike > likeness.Unlike : likeness.Alike * 2 > row.Filled;
    }

    /// <summary>
    /// A note's few words stand together at the left. Names reach further, or have gaps between them.
    /// </summary>
    private static bool IsSparseNames(List<TextRow> head, int at)
    {
        TextRow row = head[at];
        int reach = Array.FindLastIndex(row.Cells, cell => cell != "") + 1;
        bool isSpread = reach > row.Filled || row.Filled * 2 >= head[at + 1].Filled || Identifiers(row) > 1;
        return row.Filled > 1 && isSpread && Likeness.Of(head, at).Alike == 0;
    }
}
