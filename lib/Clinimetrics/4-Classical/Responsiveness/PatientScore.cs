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
        foreach (double value in new[] { score, after ?? score })
        {
            if (!legal.Contains(value))
            {
                throw ChangeRefusals.IllegalScore(value, options.Range);
            }
        }

        double sdc = SmallestDetectable(options.Sem);
        ValueRange Around(double margin) =>
            new(Math.Max(legal.Minimum, score - margin), Math.Min(legal.Maximum, score + margin));
        return new(
            score,
            options,
            Around(options.Sem),
            Around(MeasurementError.Z95 * options.Sem),
            Around(ErrorOfChange(options.Sem)),
            Around(sdc),
            sdc,
            after is { } later ? JudgeChange(score, later, options) : null
        );
    }

    private static PatientChange JudgeChange(double before, double after, PatientOptions options)
    {
        double change = Ranks.WithoutNoise(after - before);
        double index = change / ErrorOfChange(options.Sem);
        ReliableChange verdict =
            Math.Abs(change) <= SmallestDetectable(options.Sem) ? ReliableChange.WithinError
            : (change < 0) == options.LowerIsBetter ? ReliableChange.Improved
            : ReliableChange.Worsened;
        bool? isImportant = options.Mic is { } mic ? Math.Abs(change) >= Math.Abs(mic) : null;
        return new(after, change, index, Tails.NormalTwoSided(index), verdict, isImportant);
    }

    private static double ErrorOfChange(double sem) => Math.Sqrt(2) * sem;
}
