namespace Clinimetrics.Data;

/// <summary>A table's names, and where its data start.</summary>
/// <param name="Row">The row of the names; null when the file has none.</param>
/// <param name="LastRow">The last row that is not data.</param>
internal sealed record Header(string[] Names, int? Row, int LastRow)
{
    /// <summary>How many rows are looked at.</summary>
    public const int Sample = 60;

    /// <summary>The questions' texts, where the file has a row of them.</summary>
    public string?[] Labels { get; init; } = [];

    public string? Export { get; init; }

    /// <summary>The first column only numbers or names the rows, as R and pandas write it.</summary>
    public bool HasRowNames { get; init; }

    /// <summary>What was guessed, and must be said.</summary>
    public Finding? Guess { get; init; }

    /// <param name="separator">Null for a sheet.</param>
    public static Header Find(Func<RowSource> open, string source, int? stated, char? separator)
    {
        List<TextRow> head = Head(open, stated);
        if (stated is { } row && head.FirstOrDefault()?.Number != row)
        {
            throw TableRefusals.EmptyHeader(source, row);
        }

        if (head.Count == 0)
        {
            throw TableRefusals.Empty(source);
        }

        (int at, bool hasNames) = stated is null ? NamesRow.Find(head) : (0, true);
        if (!hasNames)
        {
            // Taking a patient's row for the header would lose that patient without a word.
            return separator == Separators.Spaces
                ? Numbered(head[at], source)
                : throw TableRefusals.NoHeader(source, head[at]);
        }

        Header header = OfExport(head, at) ?? OfTwoRows(head, at, source) ?? Of(head[at]);
        if (head.Find(each => each.Number > header.LastRow) is { } first && IsRule(first))
        {
            header = header with { LastRow = first.Number };
        }

        header = Exports.IsRedcap(head[at]) ? header with { Export = header.Export ?? Exports.Redcap } : header;
        return RowNames.Apply(header, head[at], head.FindAll(each => each.Number > header.LastRow), separator, source);
    }

    /// <summary>
    /// Dashes alone, which underline the names or stand for no unit. A person's row would start with one dash.
    /// </summary>
    private static bool IsRule(TextRow row) =>
        row.Numeric == 0
        && row.Cells[0] != "-"
        && Array.TrueForAll(row.Cells, cell => !cell.AsSpan().ContainsAnyExcept('-'));

    private static Header Of(TextRow names) => new(names.Cells, names.Number, names.Number);

    private static Header Labelled(TextRow names, TextRow labels) =>
        new(names.Cells, names.Number, labels.Number)
        {
            Labels = Array.ConvertAll(labels.Cells, cell => cell == "" ? null : cell),
        };

    private static Header Numbered(TextRow first, string source) =>
        new([.. first.Cells.Select((_, j) => $"V{j + 1}")], null, first.Number - 1)
        {
            Guess = TableFindings.NoHeader(source, first.Cells.Length),
        };

    /// <summary>The first rows, from the stated one on.</summary>
    private static List<TextRow> Head(Func<RowSource> open, int? stated)
    {
        using RowSource rows = open();
        List<TextRow> head = rows.Take(1);
        while (stated is not null && head is [var first] && first.Number < stated)
        {
            head = rows.Take(1);
        }

        head.AddRange(rows.Take(Sample));
        return head;
    }

    /// <summary>Below its names, Qualtrics writes the questions, its import ids, or both.</summary>
    private static Header? OfExport(List<TextRow> head, int at)
    {
        if (at + 1 == head.Count)
        {
            return null;
        }

        (TextRow names, TextRow second) = (head[at], head[at + 1]);
        if (at + 2 < head.Count && Exports.IsImportIds(head[at + 2]))
        {
            return Labelled(names, second) with { LastRow = head[at + 2].Number, Export = Exports.Qualtrics };
        }

        string? export = Exports.Of(names, second);
        Header? header = export switch
        {
            null => null,
            Exports.SurveyMonkey => TwoLevels.Join(names, second),
            _ when Exports.IsImportIds(second) => Of(names) with { LastRow = second.Number },
            _ => Labelled(names, second),
        };
        return header is null ? null : header with { Export = export };
    }

    /// <summary>Names with their questions or parts under them, or with their headings above.</summary>
    private static Header? OfTwoRows(List<TextRow> head, int at, string source)
    {
        TextRow names = head[at];
        if (
            at + 2 < head.Count
            && head[at + 1] is var second
            && (second.Numeric == 0 || second.Cell(0) is "" || second.Cell(0) == names.Cell(0))
            && Likeness.Of(head, at + 1) is { IsHeading: true } likeness
        )
        {
            if (FillsGaps(second, names, head[(at + 2)..]))
            {
                return TwoLevels.Join(names, second);
            }

            if (second.Numeric == 0 && likeness.Unlike > 1 && likeness.Unlike * 2 >= likeness.Telling)
            {
                return Labelled(names, second) with { Guess = TableFindings.LabelsRow(source, second.Number) };
            }
        }

        if (at == 0 || head[at - 1] is not { Numeric: 0, Filled: > 1 } above || above.Number != names.Number - 1)
        {
            return null;
        }

        bool hasNamesakes = names.Cells.Distinct().Count(cell => cell != "") < names.Filled;
        return hasNamesakes || Likeness.NumbersItems(names) || FillsGaps(above, names, head[(at + 1)..])
            ? TwoLevels.Join(above, names)
            : null;
    }

    /// <summary>True when this row has a cell for a column of data that the names leave blank.</summary>
    private static bool FillsGaps(TextRow row, TextRow names, List<TextRow> data) =>
        Enumerable
            .Range(0, row.Cells.Length)
            .Any(j => row.Cells[j] != "" && names.Cell(j) == "" && data.Exists(each => each.Cell(j) != ""));
}
