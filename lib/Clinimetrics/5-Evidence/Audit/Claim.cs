using System.Globalization;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>What a rule makes of one figure: the interval in which the other figures put it.</summary>
/// <param name="Tested">
/// The figure under test; null when the paper does not print it, so that there is nothing to check.
/// </param>
internal sealed record Claim(Quantity? Tested, Quantity Derived, ValueRange Allowed)
{
    /// <summary>Null when the figure is recomputed, else how the derived number bounds it.</summary>
    public Phrase? Bound { get; init; }

    /// <summary>Shown only when the claim fails.</summary>
    public Phrase? Note { get; init; }

    /// <summary>An innocent reading, known to the rule, under which a failed claim holds.</summary>
    public Phrase? Reading { get; init; }

    /// <summary>False when the arithmetic has no answer, such as a division by zero.</summary>
    public bool IsDefined =>
        Allowed.Minimum <= Allowed.Maximum
        && !double.IsPositiveInfinity(Allowed.Minimum)
        && !double.IsNegativeInfinity(Allowed.Maximum)
        && (double.IsFinite(Allowed.Minimum) || double.IsFinite(Allowed.Maximum));

    public bool Holds => Tested is null || PrintedNumber.Overlap(Tested.Interval, Allowed);

    public static Claim Equal(Quantity? tested, Quantity derived) => new(tested, derived, derived.Interval);

    public static Claim AtMost(Quantity? tested, Quantity limit) =>
        new(tested, limit, new(double.NegativeInfinity, limit.High)) { Bound = Tr("at most ") };

    public static Claim AtLeast(Quantity? tested, Quantity limit) =>
        new(tested, limit, new(limit.Low, double.PositiveInfinity)) { Bound = Tr("at least ") };

    /// <summary>
    /// The figure lies within the interval of <paramref name="span"/>, whose text is the whole argument.
    /// </summary>
    public static Claim Between(Quantity? tested, Quantity span) =>
        new(tested, span with { Value = double.NaN }, span.Interval) { Bound = "" };

    /// <summary>Of several readings of one figure, the first that agrees, or else the first.</summary>
    public static Claim FirstThatHolds(Claim[] readings) => Array.Find(readings, claim => claim.Holds) ?? readings[0];

    public AuditCheck ToCheck(string rule, string label)
    {
        Quantity tested = Tested!;
        return new(
            rule,
            label,
            tested.Figures is [string id, ..] ? id : null,
            tested.Text.English,
            Bound is null ? Derived.Value.Defined() : null,
            Allowed.Minimum.Defined(),
            Allowed.Maximum.Defined(),
            Holds,
            Arithmetic(tested),
            [.. tested.Figures.Union(Derived.Figures)]
        )
        {
            Note = Holds ? null : Note,
        };
    }

    private static Phrase Number(double value, int decimals)
    {
        string text =
            double.IsFinite(value)
                ? (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture)
            : value > 0 ? "∞"
            : "-∞";
        return Phrase.Numeral(text);
    }

    private Phrase Arithmetic(Quantity tested)
    {
        bool whole = double.IsInteger(Derived.Value) && Derived.Low == Derived.High;
        int decimals = whole ? 0 : Math.Min(14, (tested.Printed?.Decimals ?? 2) + 1);
        Phrase value = Number(Derived.Value, decimals),
            low = Number(Derived.Low, decimals),
            high = Number(Derived.High, decimals);
        bool plain = Derived.IsLiteral || double.IsNaN(Derived.Value);
        Phrase sum = plain ? Derived.Text : Phrase.Of($"{Derived.Text} = {value}");
        Phrase spread = low == high || Bound?.English == "" ? "" : Tr($" ({low} to {high} with rounding)");
        return Tr($"{Bound}{sum}{spread}; printed {tested.Text}");
    }
}
