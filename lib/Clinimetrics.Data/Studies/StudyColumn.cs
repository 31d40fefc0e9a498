namespace Clinimetrics.Data;

/// <summary>A column of one of the study's tables, with what the study file says of it.</summary>
internal sealed record StudyColumn(
    Dataset Data,
    Column Column,
    StudyVariable? Variable,
    IReadOnlyList<string> MissingCodes
)
{
    /// <summary>The study's name for it, where that is not the file's.</summary>
    public string? MappedName { get; init; }

    /// <summary>It is there, and someone has a value in it.</summary>
    public static bool IsFilled(Column? column) =>
        column is not null && Enumerable.Range(0, column.Count).Any(row => !column.IsEmpty(row));

    public double[] Numbers()
    {
        if (Column.ValueLabels.Count == 0)
        {
            return [.. Data.Numbers(Column, MissingCodes, doubts: null)];
        }

        ColumnCheck check = new(Data, MissingCodes, new BadCells());
        string[] words = [.. Column.ValueLabels.Values];
        double[] values = check.Read(Column, null, new([.. Column.ValueLabels.Keys], [words]));
        check.Bad.ThrowIfAny();
        return values;
    }

    /// <summary>What is doubtful about the column's numbers. Its words are not looked at.</summary>
    public IEnumerable<Finding> Doubts()
    {
        MissingCodes codes = new MissingCodes(MissingCodes).For(Column);
        double[] values = Array.ConvertAll(Column.Values, value => codes.Has(value) ? double.NaN : value);
        IEnumerable<Finding> far = Variable is { Range: not null } or { Codes: not [] }
            ? []
            : SuspectCodes.Far(Data, [(Column, values)]);
        return [.. Column.Notes, .. SuspectCodes.Labelled(Data, Column, values, Column.ValueLabels), .. far];
    }

    /// <summary>
    /// Without an order of its own, a variable whose codes are words keeps the order in which they are declared.
    /// </summary>
    public Grouping Grouping(IReadOnlyList<string>? order = null)
    {
        string[] codes = [.. Variable?.Codes.Select(code => code.Code) ?? []];
        bool hasWords = codes.Any(code => Spelling.Number(code) is null);
        Grouping groups = ColumnGroups.Of(Data, Column, new(MissingCodes), order ?? (hasWords ? codes : null));
        return MappedName is null ? groups : groups.With(MappedName, []);
    }
}
