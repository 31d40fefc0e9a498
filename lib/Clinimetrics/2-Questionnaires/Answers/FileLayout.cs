namespace Clinimetrics;

/// <summary>What was found out about a file while reading it. What does not apply to its format is null.</summary>
/// <param name="Format">CSV, TSV, Excel workbook, SPSS, Stata 118 and so on.</param>
public sealed record FileLayout(string Format)
{
    /// <summary>REDCap, Qualtrics, SurveyMonkey or SoSci Survey, when the file is one of their exports.</summary>
    public string? Export { get; init; }

    public string? Encoding { get; init; }

    public string? Separator { get; init; }

    /// <summary>That of most numbers; a column may have its own. Null when no number has decimals.</summary>
    public string? DecimalMark { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Every sheet of the workbook.</summary>
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>
    /// The row with the columns' names, counted from 1. Rows above it were taken for a title or headings.
    /// </summary>
    public int? HeaderRow { get; init; }

    /// <summary>The markers for an empty cell that occur, such as NA.</summary>
    public IReadOnlyList<string> EmptyMarkers { get; init; } = [];

    /// <summary>One line on what was detected.</summary>
    public Phrase InWords()
    {
        static Phrase Sign(string sign) =>
            sign switch
            {
                "," => Tr("comma"),
                "." => Tr("point"),
                ";" => Tr("semicolon"),
                " " => Tr("spaces"),
                "\t" => Tr("tab"),
                _ => $"'{sign}'",
            };
        Phrase?[] parts =
        [
            Export is { } export ? Tr($"{Format} from {export}") : Format,
            Sheet is { } sheet ? Tr($"sheet: {sheet} (of {string.Join(", ", Sheets!)})") : null,
            Encoding is { } encoding ? Tr($"encoding: {encoding}") : null,
            Separator is { } separator ? Tr($"separator: {Sign(separator)}") : null,
            DecimalMark is { } mark ? Tr($"decimal mark: {Sign(mark)}") : null,
            HeaderRow > 1 ? Tr($"names in row {HeaderRow}") : null,
            EmptyMarkers.Count > 0 ? Tr($"read as empty: {string.Join(' ', EmptyMarkers)}") : null,
        ];
        return Phrase.Join("; ", parts.OfType<Phrase>());
    }
}
