using System.Globalization;

namespace Clinimetrics.Data;

/// <content>What can be settled only once the whole file is read.</content>
internal sealed partial class ColumnBuilder
{
    /// <summary>Builds all the columns of one file.</summary>
    public static Column[] Build(IReadOnlyList<ColumnBuilder> columns)
    {
        MarksSeen?[] seen = new MarksSeen?[columns.Count];
        for (int j = 0; j < seen.Length; j++)
        {
            if (columns[j].marks is not null && (seen[j] = columns[j].CountMarks()) is { } marks)
            {
                columns[j].Cells.Marks.Count(marks);
            }
        }

        return [.. columns.Select((column, j) => column.Build(seen[j]))];
    }

    /// <param name="gone">The places of the rows to take out, in order.</param>
    public void Remove(List<int> gone)
    {
        void Close<T>(T[]? cells)
        {
            for (int i = gone.Count - 1; i >= 0; i--)
            {
                if (gone[i] < cells?.Length)
                {
                    Array.Copy(cells, gone[i] + 1, cells, gone[i], cells.Length - gone[i] - 1);
                    cells[^1] = default!;
                }
            }
        }

        Close(small);
        Close(numbers);
        Close(texts);
        Close(marks);
        doubts?.Remove(gone);
        Count -= gone.Count;
        HasCells = Enumerable.Range(0, Count).Any(row => !IsEmpty(row));
    }

    private static char SignOf(Mark mark) => mark is Mark.Point or Mark.PointOrThousands ? '.' : ',';

    /// <summary>+, ++, +/- and the like, beside which a dash is a result too.</summary>
    private static bool IsPlusSign(string? text) =>
        text is ['+' or '±' or '-' or '(', ..] && text.AsSpan().ContainsAny('+', '±') && text.All("+±-–/() ".Contains);

    private Column Build(MarksSeen? seen)
    {
        double[] values =
            numbers is null ? Widened(Count)
            : numbers.Length == Count ? numbers
            : numbers[..Count];
        if (texts is not null || marks is not null)
        {
            Array.Resize(ref texts, Count);
        }

        List<Finding> notes = [];
        doubts?.Settle(name, cells, values, ref texts, notes);
        if (seen is not null)
        {
            SettleMarks(seen, values, notes);
        }

        if (hasDashes && !Array.Exists(texts!, IsPlusSign))
        {
            EmptyDashes();
        }

        bool hasTexts = texts is not null && Array.Exists(texts, text => text is not null);
        Column column = new(name, values, hasTexts ? texts : null)
        {
            Label = Label,
            ValueLabels = ValueLabels,
            DeclaredMissing = declaredMissing,
            Notes = notes,
        };
        (small, numbers, texts, marks) = ([], null, null, null);
        return column;
    }

    private void EmptyDashes()
    {
        for (int row = 0; row < Count; row++)
        {
            if (texts![row] is { } text && CellReader.IsDash(text))
            {
                cells.MarkersSeen.Add(text);
                (texts[row], declaredMissing) = (null, declaredMissing + 1);
            }
        }
    }

    private MarksSeen? CountMarks()
    {
        (int points, int commas, char? ambiguous) = (0, 0, null);
        (bool allRise, bool allHalves) = (true, true);
        for (int row = 0; row < Math.Min(Count, marks!.Length); row++)
        {
            if (marks[row] == Mark.Point)
            {
                points++;
            }
            else if (marks[row] == Mark.Comma)
            {
                commas++;
                allRise = allRise && HasRisingDigits(row);
                allHalves = allHalves && Number(row) % 1 == 0.5;
            }
            else if (marks[row] != Mark.None)
            {
                ambiguous = SignOf(marks[row]);
            }
        }

        bool mayBeTicks = points == 0 && allRise && !allHalves;
        return points + commas == 0 && ambiguous is null ? null : new(points, commas, ambiguous, mayBeTicks);
    }

    private bool HasRisingDigits(int row) =>
        Written(row, Number(row)) is var text
        && (text is [>= '0' and <= '9', ',', '1', '0'] || (text is [>= '0' and <= '9', ',', _] && text[2] > text[0]));

    /// <summary>A number whose decimal mark is not the column's is no number, and stays the text that it was.</summary>
    private void SettleMarks(MarksSeen seen, double[] values, List<Finding> notes)
    {
        char? own = cells.Marks.Of(seen);
        bool isDottedId = IsId && !Array.TrueForAll(values, value => double.IsNaN(value) || double.IsInteger(value));
        (int first, int count) = (-1, 0);
        for (int row = 0; row < Count; row++)
        {
            count += double.IsNaN(values[row]) ? 0 : 1;
            if (row >= marks!.Length || marks[row] == Mark.None)
            {
                continue;
            }

            bool isOwn = SignOf(marks[row]) == own;
            first = first < 0 && isOwn ? row : first;
            if (!isOwn || isDottedId)
            {
                texts![row] = cells.Pooled(Written(row, values[row]));
                values[row] = isOwn ? values[row] : double.NaN;
            }
        }

        if (first >= 0 && !IsId && cells.Marks.Doubt(name, seen, Written(first, values[first]), count) is { } doubt)
        {
            notes.Add(doubt);
        }
    }

    /// <summary>A number with a decimal mark, as the file has it.</summary>
    private string Written(int row, double value)
    {
        string format = marks![row] >= Mark.PointOrThousands ? "F3" : "0.0##############";
        return TextAt(row) ?? value.ToString(format, CultureInfo.InvariantCulture).Replace('.', SignOf(marks[row]));
    }
}
