using Clinimetrics.Numerics;
using MathNet.Numerics;

namespace Clinimetrics;

/// <summary>Counts of one categorical variable within the groups of another.</summary>
/// <param name="Counts">Counts[category][group].</param>
public sealed record CrossTable(
    string Name,
    string GroupedBy,
    int N,
    IReadOnlyList<string> Categories,
    IReadOnlyList<string> Groups,
    IReadOnlyList<IReadOnlyList<int>> Counts,
    ChiSquareTest? ChiSquare,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <summary>Pearson's χ² without continuity correction.</summary>
/// <param name="CramersV">√(χ² / (n · (the smaller side − 1))), from 0 to 1.</param>
/// <param name="FisherP">Fisher's exact two-sided p, for a 2 × 2 table.</param>
public sealed record ChiSquareTest(
    double ChiSquare,
    int Df,
    double P,
    double CramersV,
    double SmallestExpected,
    double? FisherP
);

public static partial class KnownGroups
{
    /// <summary>
    /// Compares a categorical variable between groups: χ² = Σ (observed − expected)² / expected, as SPSS's CROSSTABS
    /// and R's <c>chisq.test(correct = FALSE)</c>. Categories and groups that nobody is in are shown and take no part
    /// in the test.
    /// </summary>
    public static CrossTable Compare(Grouping categories, Grouping groups)
    {
        CheckRows(categories.Name, categories.Codes.Count, groups);
        int[][] counts = [.. categories.Levels.Select(_ => new int[groups.Levels.Count])];
        (int Category, int Group)[] offered =
        [
            .. categories.Codes.Zip(groups.Codes).Where(row => row.First >= 0 || row.Second >= 0),
        ];
        foreach ((int category, int group) in offered.Where(row => row.Category >= 0 && row.Group >= 0))
        {
            counts[category][group]++;
        }

        int n = counts.Sum(row => row.Sum());
        ChiSquareTest? test = Contingency.Pearson(counts);
        List<Finding> findings = offered.Length > n ? [Finding.RowsDropped(offered.Length - n, offered.Length)] : [];
        findings.InsertRange(0, groups.Doubts().Union(categories.Doubts()));
        if (test is null)
        {
            findings.Add(GroupFindings.NoChiSquare(categories.Name));
        }
        else if (test.SmallestExpected < 5)
        {
            findings.Add(GroupFindings.SmallExpectedCount(categories.Name, test.SmallestExpected));
        }

        return new(categories.Name, groups.Name, n, categories.Levels, groups.Levels, counts, test, findings);
    }
}

internal static class Contingency
{
    /// <summary>Null unless two rows and two columns have counts.</summary>
    public static ChiSquareTest? Pearson(int[][] table)
    {
        int[][] rows = [.. table.Where(row => row.Sum() > 0)];
        int[] kept =
        [
            .. Enumerable.Range(0, rows.Length == 0 ? 0 : rows[0].Length).Where(c => rows.Any(row => row[c] > 0)),
        ];
        if (rows.Length < 2 || kept.Length < 2)
        {
            return null;
        }

        rows = [.. rows.Select(row => Array.ConvertAll(kept, c => row[c]))];
        double[] across = [.. rows.Select(row => (double)row.Sum())],
            down = [.. kept.Select((_, c) => (double)rows.Sum(row => row[c]))];
        double n = across.Sum(),
            chiSquare = 0;
        for (int r = 0; r < rows.Length; r++)
        {
            for (int c = 0; c < kept.Length; c++)
            {
                double expected = across[r] * down[c] / n;
                chiSquare += Math.Pow(rows[r][c] - expected, 2) / expected;
            }
        }

        int df = (rows.Length - 1) * (kept.Length - 1);
        return new(
            chiSquare,
            df,
            Tails.ChiSquareUpper(chiSquare, df),
            Math.Sqrt(chiSquare / n / (Math.Min(rows.Length, kept.Length) - 1)),
            across.Min() * down.Min() / n,
            df == 1 ? Fisher(rows[0][0], (int)across[0], (int)down[0], (int)n) : null
        );
    }

    /// <summary>The probability of the tables with these margins that are no more likely than the one seen.</summary>
    private static double Fisher(int seen, int row, int column, int n)
    {
        double LogChance(int x) =>
            SpecialFunctions.BinomialLn(column, x)
            + SpecialFunctions.BinomialLn(n - column, row - x)
            - SpecialFunctions.BinomialLn(n, row);
        int lowest = Math.Max(0, row + column - n);
        double limit = LogChance(seen) + 1e-7;
        IEnumerable<double> chances = Enumerable.Range(lowest, Math.Min(row, column) - lowest + 1).Select(LogChance);
        return Math.Min(1, chances.Where(chance => chance <= limit).Sum(Math.Exp));
    }
}
