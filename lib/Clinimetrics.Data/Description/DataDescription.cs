using Clinimetrics.Numerics;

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
    private const int MostValuesListed = 12;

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
        ColumnDescription[] columns = [.. data.Columns.Select(column => Describe(column, missing))];
        HashSet<string> names = [.. data.Names.Select(Spelling.Fold)];
        IEnumerable<Finding> repeated = data
            .Names.GroupBy(name => name)
            .Where(same => same.Count() > 1)
            .Select(same => new Finding(
                "repeated-name",
                Tr($"{same.Count()} columns are named {same.Key}, so none of them can be used by that name."),
                same.Key
            ));
        return new(
            data.Source,
            data.Layout,
            data.RowCount,
            columns,
            [
                .. Data
                    .Instruments.All.Where(known =>
                        known.Items.Count > 0 && known.Items.All(item => names.Contains(item.Name))
                    )
                    .Select(known => known.Id),
            ],
            [
                .. data.Findings,
                .. columns.Where(column => column.Identifier is not null).Select(Identifier),
                .. repeated,
                .. data
                    .Columns.Zip(columns)
                    .Select(pair => Mixed(data, pair.First, pair.Second, missing))
                    .OfType<Finding>(),
            ]
        );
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

    private static ColumnDescription Describe(Column column, MissingCodes missing)
    {
        double[] numbers = Array.FindAll(column.Values, value => !double.IsNaN(value) && !missing.Has(value));
        KeyValuePair<string, int>[] words = column.HasTexts
            ?
            [
                .. Enumerable
                    .Range(0, column.Count)
                    .Select(column.Word)
                    .OfType<string>()
                    .CountBy(word => word)
                    .Where(word => !missing.Has(word.Key)),
            ]
            : [];
        KeyValuePair<double, int>[] values = [.. numbers.CountBy(value => value)];
        int n = numbers.Length + words.Sum(word => word.Value),
            distinct = values.Length + words.Length;
        ColumnKind kind =
            n == 0 ? ColumnKind.Empty
            : words.Length == 0 ? ColumnKind.Numbers
            : numbers.Length == 0 ? ColumnKind.Text
            : ColumnKind.Mixed;
        int coded = Enumerable.Range(0, column.Count).Count(row => !column.IsEmpty(row)) - n;
        ColumnDescription counts = new(
            column.Name,
            column.Label,
            kind,
            n,
            column.Count - n,
            column.DeclaredMissing + coded,
            distinct
        )
        {
            Identifier = Identifiers.KindOf(column),
        };
        return counts.Identifier is not null
            ? counts
            : counts with
            {
                Mean = Moments.Mean(numbers).Defined(),
                Sd = Moments.Sd(numbers).Defined(),
                Minimum = values.Length == 0 ? null : values.Min(value => value.Key),
                Maximum = values.Length == 0 ? null : values.Max(value => value.Key),

                // Words that hardly repeat are free text, which may say anything about anyone.
                Values =
                    distinct > MostValuesListed || words.Length * 2 > n
                        ? []
                        :
                        [
                            .. values
                                .OrderBy(value => value.Key)
                                .Select(value => new ValueCount(
                                    Spelling.Of(value.Key),
                                    column.ValueLabels.GetValueOrDefault(value.Key),
                                    value.Value
                                )),
                            .. words
                                .OrderBy(word => word.Key, StringComparer.Ordinal)
                                .Select(word => new ValueCount(Spelling.Short(word.Key), null, word.Value)),
                        ],
            };
    }

    private static Finding Identifier(ColumnDescription column) =>
        new(
            "identifier",
            Tr(
                $"{column.Name} seems to hold {Words(column.Identifier!.Value)}. Its values are not shown; "
                    + $"remove it before sharing the file."
            ),
            column.Name
        );

    private static Finding? Mixed(Dataset data, Column column, ColumnDescription description, MissingCodes missing)
    {
        int[] rows = description is { Kind: ColumnKind.Mixed, Identifier: null }
            ? [.. Enumerable.Range(0, column.Count).Where(row => column.Word(row) is { } word && !missing.Has(word))]
            : [];
        return rows.Length == 0
            ? null
            : new(
                "mixed-column",
                Tr(
                    $"{column.Name} has numbers, and {rows.Length} cells that are not; the first is in row "
                        + $"{data.RowNumber(rows[0])}. Its summary is of the numbers alone."
                ),
                column.Name
            );
    }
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
