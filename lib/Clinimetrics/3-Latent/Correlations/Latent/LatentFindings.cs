using System.Globalization;

namespace Clinimetrics;

/// <summary>What a reader must know about a polychoric matrix, and about anything fitted to it.</summary>
internal static class LatentFindings
{
    public const string EmptyCell = "empty-cell";
    public const string PerfectCorrelation = "perfect-correlation";

    public static List<Finding> Of(LatentCorrelations correlations)
    {
        List<Finding> findings = OfMargins(correlations.Usable, correlations.Margins);
        for (int pair = 0; pair < correlations.Pairs.Length; pair++)
        {
            (int a, int b) = correlations.Places[pair];
            if (
                !correlations.Margins[a].IsConstant
                && !correlations.Margins[b].IsConstant
                && OfPair(correlations, pair) is { } finding
            )
            {
                findings.Add(finding);
            }
        }

        return findings;
    }

    public static List<Finding> OfMargins(Responses usable, Margin[] margins)
    {
        // An undeclared range is that of the ordinal items alone: a 0–100 scale beside them does not give them 101
        // categories.
        double lowest = double.PositiveInfinity,
            highest = double.NegativeInfinity;
        foreach (Margin margin in margins)
        {
            if (margin is OrdinalMargin { Count: > 0 } ordinal)
            {
                (lowest, highest) = (
                    Math.Min(lowest, ordinal.Categories[0]),
                    Math.Max(highest, ordinal.Categories[^1])
                );
            }
        }

        List<Finding> findings = [];
        for (int j = 0; j < margins.Length; j++)
        {
            Item item = usable.Items[j];
            if (margins[j].IsConstant)
            {
                findings.Add(Finding.ConstantItem(item.Name));
            }
            else if (
                margins[j] is OrdinalMargin ordinal
                && Unused(item, item.RangeIsDeclared ? item.Range : new(lowest, highest), ordinal.Categories)
                    is { } unused
            )
            {
                findings.Add(
                    new(
                        FindingCodes.UnusedCategory,
                        Tr(
                            $"Nobody in the analysis answered {unused} to {item.Name}. Only the categories in "
                                + $"use are modelled."
                        ),
                        item.Name
                    )
                );
            }
        }

        return findings;
    }

    public static Finding? OfPair(LatentCorrelations correlations, int place)
    {
        LatentPair pair = correlations.Pairs[place];
        string a = correlations.Usable.Names[correlations.Places[place].First],
            b = correlations.Usable.Names[correlations.Places[place].Second];
        return double.IsNaN(pair.Rho) ? ObservedCorrelations.Undefined(a, b, pair.N)
            : pair.IsAtBound
                ? new(
                    PerfectCorrelation,
                    Tr(
                        $"The correlation of {a} and {b} runs to its limit and is set to {pair.Rho}. It has no "
                            + $"standard error, and tests that rest on it are unreliable. Merge sparse categories, "
                            + $"or drop one of the two."
                    )
                )
            : pair.IsCorrected
                ? new(
                    EmptyCell,
                    Tr(
                        $"The 2 × 2 table of {a} and {b} has an empty cell. It was given half a person, "
                            + $"keeping the margins."
                    )
                )
            : pair.RemoteRows > 0
                ? new(
                    "remote-answers",
                    Tr(
                        $"In {pair.RemoteRows} row(s) the answers to {a} and {b} are all but impossible at "
                            + $"their correlation, and do not weigh on it. They may be entry errors."
                    )
                )
            : null;
    }

    /// <summary>The categories without an answer as text, or null when all are used.</summary>
    private static string? Unused(Item item, ValueRange range, double[] used)
    {
        const int mostListed = 8;
        double count = item.Values?.Count ?? (range.Maximum - range.Minimum + 1);
        if (used.Length >= count)
        {
            return null;
        }

        IEnumerable<double> legal = item.Values
            ?? Enumerable.Range(0, (int)Math.Min(count, used.Length + mostListed)).Select(step => range.Minimum + step);
        return string.Join(
                ", ",
                legal.Except(used).Take(mostListed).Select(value => value.ToString(CultureInfo.InvariantCulture))
            ) + (count - used.Length > mostListed ? ", …" : "");
    }
}
