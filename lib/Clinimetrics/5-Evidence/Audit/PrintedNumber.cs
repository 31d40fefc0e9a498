using System.Globalization;
using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>A number as print shows it: with a fixed count of decimals, and perhaps only as a bound.</summary>
internal sealed partial record PrintedNumber(double Value, int Decimals, string Comparison)
{
    public bool IsBound => Comparison.Length > 0;

    /// <summary>
    /// Takes a decimal point or comma, a typographic minus and a trailing percent sign. Null for anything else.
    /// </summary>
    public static PrintedNumber? Parse(string text)
    {
        Match match = Pattern().Match(text);
        if (!match.Success)
        {
            return null;
        }

        string decimals = match.Groups["decimals"].Value,
            sign = match.Groups["sign"].Value;
        double size = double.Parse($"0{match.Groups["whole"].Value}.{decimals}0", CultureInfo.InvariantCulture);
        return new(sign is "" or "+" ? size : 0 - size, decimals.Length, match.Groups["comparison"].Value);
    }

    /// <summary>
    /// True when two intervals share a value. Ends that differ by floating-point noise alone count as touching.
    /// </summary>
    public static bool Overlap(ValueRange a, ValueRange b) =>
        AtMost(a.Minimum, b.Maximum) && AtMost(b.Minimum, a.Maximum);

    public ValueRange Interval(bool exact)
    {
        double half = exact ? 0 : 0.5 * Math.Pow(10, -Decimals);
        return Comparison switch
        {
            "" => new(Value - half, Value + half),
            "<" => new(double.NegativeInfinity, exact ? Value - 1 : Value),
            ">" => new(exact ? Value + 1 : Value, double.PositiveInfinity),
            "≤" or "<=" => new(double.NegativeInfinity, Value + half),
            _ => new(Value - half, double.PositiveInfinity),
        };
    }

    public override string ToString() => Comparison + Value.ToString($"F{Decimals}", CultureInfo.InvariantCulture);

    private static bool AtMost(double a, double b) =>
        a <= b || a - b <= 1e-11 * Math.Max(1, Math.Min(Math.Abs(a), Math.Abs(b)));

    [GeneratedRegex(
        @"^\s*(?<comparison><=|>=|[<>≤≥])?\s*(?<sign>[-+−–])?\s*"
            + @"(?=[.,]?[0-9])(?<whole>[0-9]{0,15})([.,](?<decimals>[0-9]{1,12}))?\s*%?\s*$"
    )]
    private static partial Regex Pattern();
}
