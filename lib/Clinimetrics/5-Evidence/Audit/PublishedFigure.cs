namespace Clinimetrics;

/// <summary>
/// What sort of number a figure is. It decides whether rounding applies, and how closely a stand-in must agree.
/// </summary>
public enum FigureKind
{
    Other,
    Count,
    Percent,
    Mean,
    Sd,

    /// <summary>Medians, quartiles and limits.</summary>
    Quantile,

    /// <summary>Alpha, ICC, correlations and loadings.</summary>
    Coefficient,
    EffectSize,
    Logit,
    MeanSquare,
    FitIndex,

    /// <summary>Test statistics and eigenvalues.</summary>
    Statistic,
    P,
}

/// <summary>One number as a paper prints it, with the interval of the values that would print the same.</summary>
public sealed record PublishedFigure
{
    private readonly PrintedNumber number;

    /// <param name="printed">As in the paper, so that it carries its precision: "0.90", "0,90", "&lt;0.001".</param>
    /// <exception cref="InputException">The text is no number, or the id is one.</exception>
    public PublishedFigure(string id, string printed, FigureKind kind = FigureKind.Other)
    {
        if (string.IsNullOrWhiteSpace(id) || PrintedNumber.Parse(id) is not null)
        {
            throw FigureRefusals.UnusableId(id);
        }

        number = PrintedNumber.Parse(printed) ?? throw FigureRefusals.NotANumber(id, printed);
        if (kind == FigureKind.Count && !double.IsInteger(number.Value))
        {
            throw FigureRefusals.FractionalCount(id, printed);
        }

        (Id, Printed, Kind) = (id, printed, kind);
    }

    public string Id { get; }

    public string Printed { get; }

    public FigureKind Kind { get; }

    /// <summary>Where it stands: "Table 6.2", or a section for a number in the text.</summary>
    public string? Table { get; init; }

    public string? Row { get; init; }

    public string? Column { get; init; }

    /// <summary>True when the generator of a stand-in must never see it.</summary>
    public bool HeldOut { get; init; }

    /// <summary>
    /// Whether a generator aims at it. Null leaves that to the audit. A held-out figure is never a target.
    /// </summary>
    public bool? IsTarget { get; init; }

    /// <summary>Why it cannot be computed, if so.</summary>
    public string? Unavailable { get; init; }

    public string? Note { get; init; }

    /// <summary>The printed number; for "&lt;0.001", the bound.</summary>
    public double Value => number.Value;

    public int Decimals => number.Decimals;

    /// <summary>True for "&lt;0.001" or "&gt;0.05", whose <see cref="Interval"/> is open on one side.</summary>
    public bool IsBound => number.IsBound;

    /// <summary>The values that would be printed so: 0.895 to 0.905 for "0.90". A count is exact.</summary>
    public ValueRange Interval => number.Interval(exact: Kind == FigureKind.Count);

    /// <summary>True when <paramref name="value"/> would be printed as this figure is.</summary>
    public bool Admits(double value) => PrintedNumber.Overlap(Interval, new(value, value));
}
