namespace Clinimetrics;

/// <summary>What was found out about a file while reading it. What does not apply to its format is null.</summary>
/// <param name="Format">CSV, TSV, Excel workbook, SPSS, Stata 118 and so on.</param>
public sealed record FileLayout(string Format)
{
    /// <summary>REDCap or Qualtrics, when the file is one of their exports.</summary>
    public string? Export { get; init; }

    public string? Encoding { get; init; }

    public string? Separator { get; init; }

    /// <summary>Null when no number has decimals.</summary>
    public string? DecimalMark { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Every sheet of the workbook.</summary>
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>The row with the columns' names, counted from 1. Rows above it were taken for a title.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>The markers for an empty cell that occur, such as NA.</summary>
    public IReadOnlyList<string> EmptyMarkers { get; init; } = [];

    /// <summary>One line on what was detected.</summary>
    public Phrase InWords()
    {
        static Phrase Sign(string sign) => sign switch
        {
            "," => new Phrase("comma", "coma"),
            "." => new Phrase("point", "punto"),
            ";" => new Phrase("semicolon", "punto y coma"),
            "\t" => new Phrase("tab", "tabulador"),
            _ => $"'{sign}'",
        };
        Phrase?[] parts =
        [
            Export is { } export ? Phrase.Of($"{Format} from {export}", $"{Format} de {export}") : Format,
            Sheet is { } sheet ? Phrase.Of($"sheet: {sheet} (of {string.Join(", ", Sheets!)})", $"hoja: {sheet} (de {string.Join(", ", Sheets!)})") : null,
            Encoding is { } encoding ? Phrase.Of($"encoding: {encoding}", $"codificación: {encoding}") : null,
            Separator is { } separator ? Phrase.Of($"separator: {Sign(separator)}", $"separador: {Sign(separator)}") : null,
            DecimalMark is { } mark ? Phrase.Of($"decimal mark: {Sign(mark)}", $"marca decimal: {Sign(mark)}") : null,
            HeaderRow > 1 ? Phrase.Of($"names in row {HeaderRow}", $"nombres en la fila {HeaderRow}") : null,
            EmptyMarkers.Count > 0
                ? Phrase.Of($"read as empty: {string.Join(' ', EmptyMarkers)}", $"leído como vacío: {string.Join(' ', EmptyMarkers)}")
                : null,
        ];
        return Phrase.Join("; ", parts.OfType<Phrase>());
    }
}
