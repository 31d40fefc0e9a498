namespace Clinimetrics.Data;

/// <summary>What was read from a file, before anything is scored or analysed.</summary>
/// <param name="Instruments">The built-in instruments whose columns are all there under their own names.</param>
public sealed record DataDescription(
    string Source,
    FileLayout? Layout,
    int Rows,
    IReadOnlyList<ColumnDescription> Columns,
    IReadOnlyList<string> Instruments,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The checked items' distributions, gaps, floor and ceiling; null when no items were named.</summary>
    public DescriptivesResult? Items { get; init; }

    /// <summary>
    /// The same for the instrument's scores; null without an instrument, or for a choice among its items.
    /// </summary>
    public DescriptivesResult? Scores { get; init; }

    /// <summary>
    /// Describes the file, and then checks and describes the selected items and their instrument's scores.
    /// </summary>
    public static DataDescription WithItems(Dataset data, ItemSelection selection, DescriptivesOptions? options = null)
    {
        DataDescription file = Of(data, selection.MissingCodes);
        DescriptivesResult items = Descriptives.Of(data.Responses(selection), options);
        DescriptivesResult? scores = selection is { Instrument: not null, Items: null, Reverse: [] }
            ? Descriptives.Of(Scoring.Score(data, selection).AsResponses(), options)
            : null;
        return file with
        {
            Items = items,
            Scores = scores,
            Findings = [.. file.Findings.Union(items.Findings).Union(scores?.Findings ?? [])],
        };
    }

    /// <summary>
    /// Counts and summarises each column, and warns of those that look like direct identifiers. Their values are left
    /// out.
    /// </summary>
    public static DataDescription Of(Dataset data, IReadOnlyList<string>? missingCodes = null)
    {
        MissingCodes missing = new(missingCodes);
        ColumnDescription[] columns = [.. data.Columns.Select(column => ColumnSummary.Of(column, missing))];
        Finding[] findings = [.. data.Findings, .. Notes(data, columns), .. Warnings(data, columns, missing)];
        return new(data.Source, data.Layout, data.RowCount, columns, InstrumentsIn(data), findings);
    }

    internal static Phrase Words(IdentifierKind kind) =>
        kind switch
        {
            IdentifierKind.Name => Tr("people's names"),
            IdentifierKind.Email => Tr("e-mail addresses"),
            IdentifierKind.Telephone => Tr("telephone numbers"),
            IdentifierKind.BirthDate => Tr("birth dates"),
            IdentifierKind.RecordNumber => Tr("record or identity numbers"),
            _ => Tr("addresses or locations"),
        };

    private static string[] InstrumentsIn(Dataset data)
    {
        HashSet<string> names = [.. data.Names.Select(Spelling.Fold)];
        bool IsThere(Instrument known) => known.Items.Count > 0 && known.Items.All(item => names.Contains(item.Name));
        return [.. Data.Instruments.All.Where(IsThere).Select(known => known.Id)];
    }

    /// <summary>A note may quote a cell, so an identifier's are left out.</summary>
    private static IEnumerable<Finding> Notes(Dataset data, ColumnDescription[] columns) =>
        data.Columns.Where((_, j) => columns[j].Identifier is null).SelectMany(column => column.Notes);

    private static IEnumerable<Finding> Warnings(Dataset data, ColumnDescription[] columns, MissingCodes missing)
    {
        foreach (ColumnDescription column in columns)
        {
            if (column.Identifier is { } kind)
            {
                yield return DescriptionFindings.Identifier(column.Name, Words(kind));
            }
        }

        foreach ((string name, int count) in data.Names.CountBy(name => name).Where(same => same.Value > 1))
        {
            yield return DescriptionFindings.RepeatedName(name, count);
        }

        foreach ((Column column, ColumnDescription description) in data.Columns.Zip(columns))
        {
            if (description is { Kind: ColumnKind.Mixed, Identifier: null })
            {
                int[] rows = RowsWithWords(column, missing);
                yield return DescriptionFindings.MixedColumn(column.Name, rows.Length, data.RowNumber(rows[0]));
            }
        }
    }

    private static int[] RowsWithWords(Column column, MissingCodes missing) =>
        [.. Enumerable.Range(0, column.Count).Where(row => column.Word(row) is { } word && !missing.Has(word))];
}

public enum ColumnKind
{
    Empty,
    Numbers,
    Text,
    Mixed,
}

/// <param name="N">The cells that have a value.</param>
/// <param name="CodedMissing">
/// Those among the missing that hold a marker, a missing code, or a value that the file declares missing.
/// </param>
public sealed record ColumnDescription(
    string Name,
    string? Label,
    ColumnKind Kind,
    int N,
    int Missing,
    int CodedMissing,
    int Distinct
)
{
    public IdentifierKind? Identifier { get; init; }

    public double? Mean { get; init; }

    public double? Sd { get; init; }

    public double? Minimum { get; init; }

    public double? Maximum { get; init; }

    /// <summary>Each value with its count, when there are few.</summary>
    public IReadOnlyList<ValueCount> Values { get; init; } = [];
}

public sealed record ValueCount(string Value, string? Label, int Count);
