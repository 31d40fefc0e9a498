using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Differential item functioning.</summary>
public static class Dif
{
    private const int SmallGroup = 30;

    /// <summary>
    /// Fits three proportional odds regressions to each item: on the total score (the item included), then also on the
    /// group (uniform DIF), then also on their product (non-uniform DIF). Complete rows are used. Compared with R's
    /// ordinal::clm and MASS::polr.
    /// </summary>
    /// <exception cref="InputException">
    /// An item is continuous, or there are fewer than two items or two groups.
    /// </exception>
    public static DifResult Of(Responses responses, Grouping group, DifOptions? options = null)
    {
        options ??= new();
        Tails.CheckConfidence(options.Confidence);
        if (
            group.Codes.Count != responses.RowCount
            || responses.ItemCount < 2
            || !(options.Criterion > 0 && options.Criterion < 1)
        )
        {
            throw new InputException(
                responses.ItemCount < 2 ? "DIF needs two or more items, to match people on their total."
                : group.Codes.Count != responses.RowCount
                    ? $"{group.Name} has {group.Codes.Count} rows, but the answers have {responses.RowCount}."
                : "The criterion is a change in R², between 0 and 1."
            );
        }

        Responses complete = responses.Usable(Deletion.Listwise, out int[] rows);
        List<Finding> findings = [.. complete.Findings];
        int[] known = [.. Enumerable.Range(0, rows.Length).Where(i => group.Codes[rows[i]] >= 0)];
        if (known.Length < rows.Length)
        {
            findings.Add(
                new(
                    FindingCodes.RowsDropped,
                    Tr(
                        $"{rows.Length - known.Length} of {rows.Length} complete rows were left out because "
                            + $"they have no {group.Name}."
                    )
                )
            );
        }

        DifSample sample = new(complete.Rows(known), group.Rows(known.Select(i => rows[i])));
        findings.AddRange(
            sample
                .Groups.Where(level => level.N < SmallGroup)
                .Select(level => new Finding(
                    "small-sample",
                    Tr(
                        $"{group.Name} = {level.Name} has only {level.N} people, so the tests can find little "
                            + $"and their p values are rough."
                    )
                ))
        );
        DifItem[] items = [.. Enumerable.Range(0, complete.ItemCount).Select(j => Test(sample, j, options, findings))];
        DifTest[] uniform = Holm(items, item => item.Uniform),
            nonUniform = Holm(items, item => item.NonUniform),
            total = Holm(items, item => item.Total);
        return new(
            known.Length,
            group.Name,
            sample.Groups,
            options,
            [
                .. items.Select(
                    (item, j) => item with { Uniform = uniform[j], NonUniform = nonUniform[j], Total = total[j] }
                ),
            ],
            findings
        );
    }

    private static DifItem Test(DifSample sample, int column, DifOptions options, List<Finding> findings)
    {
        Item item = sample.Responses.Items[column];
        (OrdinalCell[] cells, int categories) = sample.Cells(column);
        int contrasts = sample.Groups.Length - 1;
        OrdinalRegression? Fit(int predictors) =>
            categories < 2 ? null : OrdinalRegression.Fit(cells, categories, predictors);
        OrdinalRegression? none = Fit(0),
            score = Fit(1),
            shifted = Fit(1 + contrasts),
            crossed = Fit(1 + (2 * contrasts));
        DifTest Between(OrdinalRegression? smaller, OrdinalRegression? larger, int df)
        {
            double? gain = larger?.LogLikelihood - smaller?.LogLikelihood is { } rise ? Math.Max(0, rise) : null;
            return new(
                2 * gain,
                df,
                Tails.ChiSquareUpper(2 * gain ?? double.NaN, df).Defined(),
                null,
                gain / -none?.LogLikelihood
            );
        }

        findings.AddRange(
            categories < 2 ? [Finding.ConstantItem(item.Name)] : Warnings(sample, column, score, shifted, crossed)
        );
        DifTest total = Between(score, crossed, 2 * contrasts);
        double z = Tails.NormalCritical(options.Confidence);
        IntervalEstimate OddsRatio(int g) =>
            shifted is { IsFinite: true, Coefficients: var beta, StandardErrors: var se }
                ? IntervalEstimate.Of(
                    Math.Exp(beta[g]),
                    Math.Exp(beta[g] - (z * se[g])),
                    Math.Exp(beta[g] + (z * se[g]))
                )
                : IntervalEstimate.Undefined;
        return new(
            item.Name,
            item.Label,
            Between(score, shifted, contrasts),
            Between(shifted, crossed, contrasts),
            total,
            total.McFaddenChange is { } change ? change >= options.Criterion : null,
            Enumerable.Range(1, contrasts).ToDictionary(g => sample.Groups[g].Name, OddsRatio),
            sample.Means(column)
        );
    }

    private static IEnumerable<Finding> Warnings(DifSample sample, int column, params OrdinalRegression?[] models)
    {
        string name = sample.Responses.Names[column];
        if (models.Contains(null))
        {
            yield return Finding.Undefined(
                Tr($"Some tests of {name}"),
                Tr("the total score does not vary within a group"),
                name
            );
        }
        else if (models.Any(model => !model!.IsFinite))
        {
            yield return new(
                "separation",
                Tr(
                    $"The total score and the group predict some answers to {name} perfectly, so a coefficient "
                        + $"is infinite. Its χ² are limits, and their p values rough."
                ),
                name
            );
        }

        if (models[0]?.Coefficients[0] < 0)
        {
            yield return new(
                FindingCodes.NegativeItem,
                Tr($"{name} falls as the total rises. Check whether it should be reversed; it was left as it is."),
                name
            );
        }

        if (sample.Unused(column) is { Length: > 0 } unused)
        {
            Phrase where = Phrase.Join(
                "; ",
                unused.Select(entry =>
                    Phrase.Of($"{RaschFindings.Listed(entry.Categories)} ({sample.Name} = {entry.Group})")
                )
            );
            yield return new(
                FindingCodes.UnusedCategory,
                Tr(
                    $"{name}: nobody chose category {where}. The regressions use the categories that occur in "
                        + $"any group."
                ),
                name
            );
        }
    }

    private static DifTest[] Holm(DifItem[] items, Func<DifItem, DifTest> which)
    {
        DifTest[] tests = [.. items.Select(which)];
        int[] order =
        [
            .. Enumerable.Range(0, tests.Length).Where(j => tests[j].P is not null).OrderBy(j => tests[j].P),
        ];
        double adjusted = 0;
        foreach ((int rank, int j) in order.Index())
        {
            adjusted = Math.Min(1, Math.Max(adjusted, (order.Length - rank) * tests[j].P!.Value));
            tests[j] = tests[j] with { AdjustedP = adjusted };
        }

        return tests;
    }
}
