using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Complete answers, counted once by group and total score, so that the regressions cost the same for any number of
/// rows.
/// </summary>
internal sealed class DifSample
{
    private const int MostBands = 6,
        PersonsInABand = 25;

    private readonly Stratum[] strata;

    /// <summary>By column, stratum and category.</summary>
    private readonly int[][][] counts;
    private readonly double[][] categories;

    public DifSample(Responses complete, Grouping grouping)
    {
        (Responses, Name) = (complete, grouping.Name);
        int[] present = [.. grouping.Codes.Distinct().Order()];
        if (present.Length < 2)
        {
            throw new InputException(
                $"DIF needs two or more groups, but {grouping.Name} has {present.Length} among the {complete.RowCount} people with a group and every answer."
                    + complete.WhyNoRows()
            );
        }

        if (present.Length > 2 && present.Length > Math.Min(50, complete.RowCount / 3))
        {
            throw new InputException(
                Tr(
                    $"{grouping.Name} has {present.Length} different values among {complete.RowCount} people, "
                        + $"which are too many groups. Cut it into a few classes first."
                )
            );
        }

        Groups =
        [
            .. present.Select(code => new DifGroup(
                grouping.Levels[code],
                grouping.Codes.Count(other => other == code)
            )),
        ];
        CodedAnswers answers = CodedAnswers.Of(complete);
        double[] totals = Array.ConvertAll(complete.Sums(), Ranks.WithoutNoise),
            sorted = [.. totals.Order()];
        double mean = Moments.Mean(totals),
            sd = Moments.Sd(totals);
        int bands = Math.Clamp(Groups.Min(group => group.N) / PersonsInABand, 3, MostBands);
        double[] cuts =
        [
            .. Enumerable.Range(1, bands - 1).Select(band => sorted[(int)((long)band * sorted.Length / bands)]),
        ];
        var members = Enumerable
            .Range(0, totals.Length)
            .GroupBy(row => (Group: Array.IndexOf(present, grouping.Codes[row]), Total: totals[row]))
            .OrderBy(rows => rows.Key)
            .ToArray();
        strata =
        [
            .. members.Select(rows => new Stratum(
                rows.Key.Group,
                rows.Key.Total,
                cuts.Count(cut => rows.Key.Total > cut),
                Predictors(sd > 0 ? (rows.Key.Total - mean) / sd : 0, rows.Key.Group)
            )),
        ];
        categories = answers.Categories;
        counts = Array.ConvertAll(categories, legal => Array.ConvertAll(strata, _ => new int[legal.Length]));
        for (int s = 0; s < members.Length; s++)
        {
            foreach (int row in members[s])
            {
                ReadOnlySpan<short> places = answers.Row(row);
                for (int j = 0; j < places.Length; j++)
                {
                    counts[j][s][places[j]]++;
                }
            }
        }
    }

    public Responses Responses { get; }

    public string Name { get; }

    public DifGroup[] Groups { get; }

    /// <summary>The item's cells, with the categories that occur numbered afresh.</summary>
    public (OrdinalCell[] Cells, int Categories) Cells(int column)
    {
        int[] used =
        [
            .. Enumerable.Range(0, categories[column].Length).Where(k => counts[column].Any(stratum => stratum[k] > 0)),
        ];
        return (
            [
                .. strata
                    .SelectMany(
                        (stratum, s) =>
                            used.Select((k, place) => new OrdinalCell(stratum.Predictors, place, counts[column][s][k]))
                    )
                    .Where(cell => cell.Count > 0),
            ],
            used.Length
        );
    }

    public (string Group, double[] Categories)[] Unused(int column) =>
        [
            .. Groups
                .Select(
                    (group, g) =>
                        (group.Name, Categories: categories[column].Where((_, k) => !IsChosen(column, k, g)).ToArray())
                )
                .Where(entry => entry.Categories.Length > 0),
        ];

    public DifMean[] Means(int column) =>
        [
            .. Enumerable
                .Range(0, strata.Length)
                .GroupBy(s => (strata[s].Group, strata[s].Band))
                .Select(band =>
                {
                    int n = band.Sum(s => counts[column][s].Sum());
                    double totals = band.Sum(s => strata[s].Total * counts[column][s].Sum()),
                        answers = band.Sum(s =>
                            counts[column][s].Zip(categories[column], (count, value) => count * value).Sum()
                        );
                    return new DifMean(Groups[band.Key.Group].Name, n, totals / n, answers / n);
                }),
        ];

    private bool IsChosen(int column, int category, int group) =>
        strata.Index().Any(entry => entry.Item.Group == group && counts[column][entry.Index][category] > 0);

    /// <summary>The standardised total, an indicator for each group but the first, and their products.</summary>
    private double[] Predictors(double total, int group)
    {
        double[] indicators = [.. Enumerable.Range(1, Groups.Length - 1).Select(g => g == group ? 1.0 : 0)];
        return [total, .. indicators, .. indicators.Select(indicator => indicator * total)];
    }

    private sealed record Stratum(int Group, double Total, int Band, double[] Predictors);
}
