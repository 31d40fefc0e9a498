namespace Clinimetrics.Data;

/// <summary>What one column's own cells say of its decimal mark.</summary>
/// <param name="Points">The numbers with a point that can be read one way only.</param>
/// <param name="Commas">The same with a comma.</param>
/// <param name="Ambiguous">The mark of numbers such as 1.234, if there are any.</param>
/// <param name="MayBeTicks">Its commas all stand between rising digits, as those of lists of ticked answers do.</param>
internal sealed record MarksSeen(int Points, int Commas, char? Ambiguous, bool MayBeTicks)
{
    public char? Own =>
        Points > Commas ? '.'
        : Commas > Points ? ','
        : null;
}

/// <summary>
/// Settles the decimal marks of a file. Each column goes by its own numbers, so that one which is not in use cannot
/// spoil another. The rest of the file decides only where those leave a doubt.
/// </summary>
/// <param name="stated">The mark that the user gave.</param>
/// <param name="usual">The mark that goes with this kind of file, if any.</param>
internal sealed class DecimalMarks(char? stated, char? usual)
{
    private long points,
        commas;
    private bool hasTicks,
        hasAny;

    /// <summary>REDCap has a mark for each field, and never a thousands separator.</summary>
    public bool GoByField { get; set; }

    /// <summary>The mark of most numbers. Null when nothing in the file settles it.</summary>
    public char? OfFile =>
        stated
        ?? (
            points > commas ? '.'
            : commas > points || (hasTicks && points == 0) ? ','
            : hasAny ? usual
            : null
        );

    /// <summary>Every column is counted before any is settled.</summary>
    public void Count(MarksSeen column)
    {
        (points, commas) = (points + column.Points, commas + (column.MayBeTicks ? 0 : column.Commas));
        (hasTicks, hasAny) = (hasTicks || column.MayBeTicks, true);
    }

    public char? Of(MarksSeen column)
    {
        if (stated is not null || GoByField)
        {
            return stated ?? column.Own ?? column.Ambiguous ?? OfFile;
        }

        if (column.MayBeTicks && points > commas && usual != ',')
        {
            return '.';
        }

        bool restAgrees = (points > 0) != (commas > 0);
        return column.Own ?? (restAgrees ? OfFile : usual);
    }

    /// <param name="first">The column's first decimal, as it was written.</param>
    /// <param name="numbers">How many numbers it has, with or without decimals.</param>
    public Finding? Doubt(string name, MarksSeen column, string first, int numbers)
    {
        if (stated is not null)
        {
            return null;
        }

        if (column.MayBeTicks && (usual != ',' || column.Commas * 2 <= numbers))
        {
            return CellFindings.TwoTicks(name, column.Commas, first);
        }

        return !GoByField && points != commas && Of(column) != OfFile ? CellFindings.OtherMark(name, first) : null;
    }
}
