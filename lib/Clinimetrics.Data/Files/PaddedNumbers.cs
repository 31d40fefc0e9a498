namespace Clinimetrics.Data;

/// <summary>Spells the numbers that a statistical file shows with leading zeros, such as the id 007.</summary>
internal static class PaddedNumbers
{
    /// <summary>Null where the number needs no zeros to fill the width.</summary>
    public static string? Spell(double number, int width) =>
        width > 1
        && number >= 0
        && double.IsInteger(number)
        && Spelling.Of(number) is var digits
        && digits.Length < width
            ? digits.PadLeft(width, '0')
            : null;
}
