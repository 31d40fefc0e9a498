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

    public static bool NamesSite(string column) => Site().IsMatch(Words(column));

    /// <summary>The column most surely named as the patient's id. That of a site, a rater or a form is none.</summary>
    public static Column? PersonAmong(IEnumerable<Column> columns) =>
        columns
            .Where(column =>
                NamesPerson(column.Name) && !OtherId().IsMatch(Words(column.Name)) && !NamesSite(column.Name)
            )
            .MinBy(column =>
                Patient().IsMatch(Words(column.Name)) ? 0
                : Words(column.Name) == "id" ? 1
                : 2
            );

    /// <summary>A number for each row, from 0, that rows share when they are alike in all these columns.</summary>
    public static int[] Keys(IReadOnlyList<Column> columns)
    {
        Dictionary<string, int> known = new(StringComparer.OrdinalIgnoreCase);
        int[] keys = new int[columns[0].Count];
        for (int row = 0; row < keys.Length; row++)
        {
            string key = columns is [var only]
                ? only.Text(row) ?? ""
                : string.Join('\n', columns.Select(column => column.Text(row)));
            keys[row] = known.TryAdd(key, known.Count) ? known.Count - 1 : known[key];
        }

        return keys;
    }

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

    [GeneratedRegex("patient|subj|participant|record|paciente|sujeto|^pid$")]
    private static partial Regex Patient();

    [GeneratedRegex(@"^(id )?(site|cent(er|re|ro)|hospital|clinic|clinica)( ?(id|no|code|number))?$")]
    private static partial Regex Site();

    [GeneratedRegex(
        @"^(code|codigo|row)$|\b(rater|observer|therapist|surgeon|doctor|nurse|interviewer|evaluador|medico"
            + "|group|grupo|arm|treatment|visit|visita|event|wave|item|question|form|survey|collector|family|household"
            + @"|cluster|school|class|ward|country|region|language|diagnosis)\b"
    )]
    private static partial Regex OtherId();

    [GeneratedRegex(
        @"^(visit|time|timepoint|time point|wave|event|occasion|side|visita|momento|tiempo|lado"
            + "|event name|redcap (event name|repeat instrument|repeat instance))$"
    )]
    private static partial Regex Visit();
}
