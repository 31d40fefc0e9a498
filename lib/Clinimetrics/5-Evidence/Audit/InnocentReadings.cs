using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Turns a failed check into a note where an ordinary way of reporting explains it.</summary>
internal static class InnocentReadings
{
    /// <summary>The share of a sample that may plausibly lack one variable without the paper saying so.</summary>
    private const double MostMissing = 0.10;

    /// <summary>
    /// A figure that a judgement calls contradicted is not excused, since its reader knows more than the rules.
    /// </summary>
    public static Trial[] Apply(PublishedFigures published, IEnumerable<Trial> trials)
    {
        HashSet<string?> judged = [.. published.Judgements.SelectMany(judgement => judgement.Figures)];
        bool IsOpen(Trial trial) => !trial.Claim.Holds && !judged.Contains(trial.Check.Figure);

        Trial[] read = [.. trials.Select(trial => IsOpen(trial) ? OnItsOwn(trial) : trial)];
        Dictionary<string, Quantity> mended = Mended(read);
        return [.. read.Select(trial => IsOpen(trial) && trial.Reading is null ? BesideOthers(trial, mended) : trial)];
    }

    /// <summary>
    /// The claim with a number of people that fits it: up to a tenth fewer, who may lack the variable, or one more, who
    /// may be in none of the printed groups. A relation that is <c>complete</c> allows no other number.
    /// </summary>
    public static Claim WithOtherDenominator(
        RelationInputs inputs,
        Quantity tested,
        Quantity stated,
        double implied,
        Func<Quantity, Quantity> derive
    )
    {
        Claim claim = Claim.Equal(tested, derive(stated));
        if (inputs.Switch("complete") || claim.Holds || double.IsNaN(implied))
        {
            return claim;
        }

        double plausible = Math.Clamp(implied, Math.Ceiling(stated.Value * (1 - MostMissing)), stated.Value + 1);
        double[] sizes = [Math.Round(plausible), Math.Floor(plausible), Math.Ceiling(plausible)];
        int fitting = Array.FindIndex(sizes, size => Claim.Equal(tested, derive(size)).Holds);
        return fitting < 0 ? claim : claim with { Reading = AuditFindings.OtherDenominator(sizes[fitting], stated) };
    }

    private static Trial OnItsOwn(Trial trial)
    {
        if (trial.Reading is { } given)
        {
            return Explained(trial, given);
        }

        if (trial.Retry(number => number.OrCutOff()) is { Holds: true } cutOff)
        {
            // The nearest count or step may be another one now, so the arithmetic shown is the one that agrees.
            bool isNearest = cutOff.Bound is not null && cutOff.Allowed == cutOff.Derived.Interval;
            AuditCheck check = isNearest
                ? cutOff.ToCheck(trial.Check.Rule, trial.Check.Label) with
                {
                    Recomputed = cutOff.Derived.Value.Defined(),
                }
                : trial.Check;
            return Explained(trial with { Check = check }, AuditFindings.DigitsCutOff());
        }

        return trial.Claim.Reading is { } other ? Explained(trial, other) : trial;
    }

    /// <summary>
    /// The recomputed value of each flagged figure that rests on no other flagged one. Two figures that each contradict
    /// the other thus cannot excuse one another.
    /// </summary>
    private static Dictionary<string, Quantity> Mended(Trial[] trials)
    {
        Trial[] failed = [.. trials.Where(trial => trial.Check is { IsConsistent: false, Figure: not null })];
        HashSet<string> flagged = [.. failed.Select(trial => trial.Check.Figure!)];
        return failed
            .Where(trial => trial.Check.Recomputed is not null && !trial.Inputs.Any(flagged.Contains))
            .DistinctBy(trial => trial.Check.Figure)
            .ToDictionary(trial => trial.Check.Figure!, trial => trial.Claim.Derived.Short());
    }

    private static Trial BesideOthers(Trial trial, Dictionary<string, Quantity> mended)
    {
        string[] wrong = [.. trial.Inputs.Where(mended.ContainsKey)];
        Quantity Read(Quantity number) => number.Figures is [string id] && wrong.Contains(id) ? mended[id] : number;
        return wrong.Length > 0 && trial.Retry(Read) is { Holds: true }
            ? Explained(trial, AuditFindings.BesideAFlaggedFigure(wrong.Select(id => mended[id])))
            : trial;
    }

    private static Trial Explained(Trial trial, Phrase reading) =>
        trial with
        {
            Check = trial.Check with { IsConsistent = true, IsExplained = true, Note = reading },
        };
}
