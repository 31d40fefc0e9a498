using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>What a column's name suggests that it is for, in English and Spanish.</summary>
internal static partial class ColumnRoles
{
    public static bool NamesGroup(string column) => Group().IsMatch(IdColumns.Words(column));

    public static bool NamesAnchor(string column) => AnchorName().IsMatch(IdColumns.Words(column));

    [GeneratedRegex(
        @"^(age|edad)$|\b(sex|gender|male|female|sexo|genero|(age|edad) ?(band|group|grp|cat|class)\w*|over \d+"
            + @"|group|grupo|arm|treatment|tratamiento|language|idioma|country|pais|site|centre|center|centro"
            + @"|education|diagnosis|diagnostico|side|lado)\b"
    )]
    private static partial Regex Group();

    [GeneratedRegex(@"\b(anchor|ancla|success|gro?c|pgic|gpe|transition|improved|improvement|mejoria|global change)\b")]
    private static partial Regex AnchorName();
}
