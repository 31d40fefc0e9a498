using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>Finds the columns that say whose row it is, and from which visit.</summary>
internal static partial class IdColumns
{
    public static Column[] Among(IReadOnlyList<Column> candidates, Dataset data)
    {
        Column[] named = [.. candidates.Where(column => NamesPerson(column.Name) || NamesVisit(column.Name))];
        return
            named.Any(column => NamesPerson(column.Name)) || candidates.Count == 0 || candidates[0] != data.Columns[0]
            ? named
            : [.. named.Prepend(candidates[0]).Distinct()];
    }

    public static bool NamesPerson(string column) => Person().IsMatch(Words(column));

    public static bool NamesVisit(string column) => Visit().IsMatch(Words(column));

    /// <summary>"PatientID", "patient_id" and "Patient Id" all become "patient id".</summary>
    public static string Words(string name) => Spelling.Fold(Boundary().Replace(name, " "));

    [GeneratedRegex(@"[\W_]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)")]
    private static partial Regex Boundary();

    [GeneratedRegex(
        @"\bid\b|^(patient|subject|participant|record|case|code|row"
            + "|paciente|sujeto|participante|caso|codigo|folio|identificador"
            + "|u?subjid|pid|(patient|record|study|subject|response)id)( (no|nr|number|code))?$"
    )]
    private static partial Regex Person();

    [GeneratedRegex(
        @"^(visit|time|timepoint|time point|wave|event|occasion|side|visita|momento|tiempo|lado"
            + "|event name|redcap (event name|repeat instrument|repeat instance))$"
    )]
    private static partial Regex Visit();
}
