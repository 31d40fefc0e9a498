using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>What is known about a score, for reading one patient's result.</summary>
/// <param name="Sem">The standard error of measurement, in the units of the score.</param>
public sealed record PatientOptions(double Sem)
{
    /// <summary>The score's legal values, at which intervals are cut off.</summary>
    public ValueRange? Range { get; init; }

    /// <summary>The minimal important change; its sign is ignored.</summary>
    public double? Mic { get; init; }

    public bool LowerIsBetter { get; init; }
}

/// <summary>One patient's score with its margins of error.</summary>
/// <param name="Within68">Score ± 1 SEM.</param>
/// <param name="Within95">Score ± 1.96 SEM.</param>
/// <param name="Retest68">
/// Score ± √2 SEM: where a second measurement falls two times in three if nothing has changed.
/// </param>
/// <param name="Retest95">Score ± the smallest detectable change.</param>
public sealed record PatientScore(
    double Score,
    PatientOptions Options,
    ValueRange Within68,
    ValueRange Within95,
    ValueRange Retest68,
    ValueRange Retest95,
    double Sdc,
    PatientChange? Change
) : IResult
{
    public IReadOnlyList<Finding> Findings => [];
}

/// <param name="Change">After minus before.</param>
/// <param name="ReliableChangeIndex">
/// Jacobson and Truax's index: change / (√2 SEM). Beyond ±1.96, the change is reliable.
/// </param>
/// <param name="IsImportant">
/// Whether the change, in either direction, reaches the minimal important change; null without one.
/// </param>
public sealed record PatientChange(
    double After,
    double Change,
    double ReliableChangeIndex,
    double P,
    ReliableChange Verdict,
    bool? IsImportant
);

public enum ReliableChange
{
    WithinError,
    Improved,
    Worsened,
}

public static partial class Responsiveness
{
    /// <summary>
    /// One patient's score ± its measurement error and, with a later score, whether the change is larger than error
    /// explains.
    /// </summary>
    public static PatientScore OnePatient(double score, PatientOptions options, double? after = null)
    {
        CheckSem(options.Sem);
        ValueRange legal = options.Range ?? new(double.MinValue, double.MaxValue);
        if (Array.FindIndex([score, after ?? score], value => !legal.Contains(value)) is >= 0 and int which)
        {
            throw new InputException(
                FormattableString.Invariant(
                    $"The score {(which == 0 ? score : after)} is not a number{(options.Range is null ? "" : $" from {legal}")}."
                )
            );
        }

        double sdc = SmallestDetectable(options.Sem),
            errorOfChange = Math.Sqrt(2) * options.Sem;
        ValueRange Around(double margin) =>
            new(Math.Max(legal.Minimum, score - margin), Math.Min(legal.Maximum, score + margin));
        PatientChange ChangeTo(double later)
        {
            double change = Ranks.WithoutNoise(later - score);
            ReliableChange verdict =
                Math.Abs(change) <= sdc ? ReliableChange.WithinError
                : (change < 0) == options.LowerIsBetter ? ReliableChange.Improved
                : ReliableChange.Worsened;
            return new(
                later,
                change,
                change / errorOfChange,
                Tails.NormalTwoSided(change / errorOfChange),
                verdict,
                options.Mic is { } mic ? Math.Abs(change) >= Math.Abs(mic) : null
            );
        }

        return new(
            score,
            options,
            Around(options.Sem),
            Around(MeasurementError.Z95 * options.Sem),
            Around(errorOfChange),
            Around(sdc),
            sdc,
            after is { } second ? ChangeTo(second) : null
        );
    }
}
