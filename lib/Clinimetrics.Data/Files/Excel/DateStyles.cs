using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>
/// Tells the cell styles that show a number as a date or a time. That is how "2-3" ends up in a sheet.
/// </summary>
internal static partial class DateStyles
{
    /// <summary>For each cell style of this part, whether it is one.</summary>
    public static bool[] Read(WorkbookPackage package, string styles)
    {
        Dictionary<string, string> custom = [];
        foreach (Dictionary<string, string> format in package.Elements(styles, "numFmts", "numFmt"))
        {
            custom.TryAdd(format.GetValueOrDefault("numFmtId", ""), format.GetValueOrDefault("formatCode", ""));
        }

        IEnumerable<string> ids = package
            .Elements(styles, "cellXfs", "xf")
            .Select(style => style.GetValueOrDefault("numFmtId", "0"));
        return [.. ids.Select(id => custom.TryGetValue(id, out string? code) ? IsDateCode(code) : IsBuiltInDate(id))];
    }

    private static bool IsDateCode(string code) => Literals().Replace(code, "").Any("dmyhsDMYHS".Contains);

    private static bool IsBuiltInDate(string id) =>
        Spelling.Number(id) is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    [GeneratedRegex(@"""[^""]*""|\[[^\[\]]*\]|[\\_*].|Standard|Estándar")]
    private static partial Regex Literals();
}
