using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>How a sheet shows a number, as far as that changes its meaning.</summary>
/// <param name="IsDate">A date or a time. That is how "2-3" ends up in a sheet.</param>
/// <param name="Pattern">Digits and literals alone, as in 000 or "P"00, which may spell an id.</param>
internal sealed partial record NumberFormat(bool IsDate = false, bool IsPercent = false, string? Pattern = null)
{
    public static NumberFormat General { get; } = new();

    public static NumberFormat OfCode(string code)
    {
        string signs = Literals().Replace(code, "");
        bool isPattern = signs.Contains('0') && signs.All("0.- ".Contains) && !code.AsSpan().ContainsAny("[_*");
        return new(signs.Any("dmyhsDMYHS".Contains), signs.Contains('%'), isPattern ? code : null);
    }

    /// <summary>One of the formats that Excel knows by number.</summary>
    public static NumberFormat BuiltIn(string id) =>
        Spelling.Number(id) switch
        {
            2 => new(Pattern: "0.00"),
            9 or 10 => new(IsPercent: true),
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => new(IsDate: true),
            _ => General,
        };

    [GeneratedRegex(@"""[^""]*""|\[[^\[\]]*\]|[\\_*].|Standard|Estándar")]
    private static partial Regex Literals();
}
