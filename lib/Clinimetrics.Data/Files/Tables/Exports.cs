namespace Clinimetrics.Data;

/// <summary>Knows the exports of survey programs by their first rows.</summary>
internal static class Exports
{
    public const string Qualtrics = "Qualtrics",
        SurveyMonkey = "SurveyMonkey",
        SoSci = "SoSci Survey",
        Redcap = "REDCap";

    /// <summary>The program that writes this second header under these names, if any does.</summary>
    public static string? Of(TextRow names, TextRow second)
    {
        bool Has(string name) =>
            Array.Exists(names.Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));

        // A row of questions has words where a person's row has a date or a number.
        bool HasWordUnder(string name) =>
            Array.IndexOf(names.Cells, name) is >= 0 and int j
            && second.Cell(j) is not "" and var cell
            && !cell.AsSpan().ContainsAnyInRange('0', '9');

        if (
            IsImportIds(second)
            || (Has("ResponseId") && HasWordUnder("StartDate"))
            || (names.Cells[0] == "V1" && second.Cells[0] == "ResponseID")
        )
        {
            return Qualtrics;
        }

        if (HasWordUnder("CASE") && (Has("QUESTNNR") || Has("STARTED")))
        {
            return SoSci;
        }

        bool hasCollector = Has("Collector ID") || Has("CollectorID") || Has("collector_id");
        return hasCollector && second.Cell(0) == "" && second.Cell(1) == "" ? SurveyMonkey : null;
    }

    public static bool IsImportIds(TextRow row) =>
        Array.Exists(row.Cells, cell =>
            cell.StartsWith("{\"ImportId\"", StringComparison.Ordinal)
            || cell.StartsWith("{'ImportId'", StringComparison.Ordinal)
        );

    public static bool IsRedcap(TextRow names) =>
        Array.Exists(names.Cells, name =>
            name.StartsWith("redcap_", StringComparison.Ordinal)
            || name.EndsWith("_complete", StringComparison.Ordinal)
            || name == "Complete?"
        );
}
