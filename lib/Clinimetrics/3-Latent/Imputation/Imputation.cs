using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Rules for filling gaps, and their comparison. Items must all point the same way.</summary>
public static class Imputation
{
    /// <summary>
    /// The answers with their gaps filled. Every result computed from them says so, since single imputation makes
    /// the items look more consistent, and the scores more certain, than they are.
    /// </summary>
    /// <exception cref="InputException">The Rasch model cannot be fitted to these answers.</exception>
    public static Responses Fill(Responses responses, ImputationRule rule, ImputationOptions? options = null)
    {
        options = Checked(options);
        double[][] columns = GapFilling.Fill(responses, rule, options)
            ?? throw new InputException(
                Tr(
                    "The Rasch model has no finite estimates for these answers, so it cannot fill their gaps. "
                        + "Fit it to see why, or use the person mean."
                )
            );
        int Gaps(IEnumerable<double> values) => values.Count(double.IsNaN);
        int left = columns.Sum(Gaps),
            filled = Enumerable.Range(0, columns.Length).Sum(j => Gaps(responses[j])) - left;
        Item[] items =
        [
            .. responses.Items.Select(
                (item, j) =>
                    options.Round || Gaps(columns[j]) == Gaps(responses[j])
                        ? item
                        : item with
                        {
                            IsContinuous = true,
                            Values = null,
                        }
            ),
        ];
        return filled == 0
            ? responses
            : new(
                items,
                columns,
                [
                    .. responses.Findings,
                    new(
                        "imputed",
                        Tr(
                            $"{filled} missing answers were imputed ({Name(rule)}), and {left} remain missing. "
                                + $"Imputed answers make precision look better than it is."
                        )
                    ),
                ],
                responses.Instrument,
                responses.Extras
            );
    }

    /// <summary>
    /// Compares the rules by masking. Each replicate hides one answer in a random <paramref name="share"/> of the
    /// complete rows, and each rule, its Rasch model refitted without those answers, puts them back.
    /// </summary>
    /// <param name="items">The items whose answers are hidden; by default, all.</param>
    /// <param name="replication">By default, 100 replicates.</param>
    public static ImputationComparison Compare(
        Responses responses,
        IReadOnlyList<string>? items = null,
        double share = 0.2,
        ImputationOptions? options = null,
        Replication? replication = null
    )
    {
        (options, replication) = (Checked(options), replication ?? new(100));
        int[] masked = [.. (items ?? responses.Names).Select(responses.IndexOf).Distinct().Order()];
        responses.Usable(Deletion.Listwise, out int[] complete);
        int hidden = (int)Math.Round(share * complete.Length);
        if (!(share < 1) || hidden < 1 || masked.Length == 0 || responses.ItemCount < 2)
        {
            throw new InputException(
                Tr(
                    $"Masking needs two or more items, one to hide, and a share below 1 that covers at least "
                        + $"one of the {complete.Length} complete rows."
                )
            );
        }

        ImputationRule[] rules = Enum.GetValues<ImputationRule>();
        (double Error, bool Exact)[][][] errors = replication.Run(random =>
        {
            int[] rows = [.. complete];
            random.Shuffle(rows);
            (int Row, int Column)[] cells =
            [
                .. rows.Take(hidden).Select(row => (row, masked[random.Below(masked.Length)])),
            ];
            double[][] columns = [.. Enumerable.Range(0, responses.ItemCount).Select(j => responses[j].ToArray())];
            Array.ForEach(cells, cell => columns[cell.Column][cell.Row] = double.NaN);
            return Array.ConvertAll(rules, rule =>
                Errors(responses, GapFilling.Fill(new(responses.Items, columns), rule, options), cells)
            );
        });
        ImputationAccuracy[] accuracy =
        [
            .. rules.Select((rule, r) => Accuracy(rule, [.. errors.SelectMany(replicate => replicate[r])])),
        ];
        int all = hidden * replication.Count;
        IEnumerable<Finding> unfilled = accuracy
            .Where(rule => rule.Count < all)
            .Select(rule =>
                Finding.Undefined(
                    Tr($"{all - rule.Count} of {all} hidden answers ({Name(rule.Rule)})"),
                    Tr("too few other answers were left, or the item could not be estimated")
                )
            );
        return new(
            complete.Length,
            hidden,
            [.. masked.Select(j => responses.Names[j])],
            replication.Count,
            replication.Seed,
            options,
            accuracy,
            [.. responses.Findings, .. unfilled]
        );
    }

    private static Phrase Name(ImputationRule rule) =>
        rule switch
        {
            ImputationRule.PersonMean => Tr("person mean"),
            ImputationRule.RaschExpectation => Tr("Rasch expectation", context: "inside a sentence"),
            _ => Tr("item mean"),
        };

    private static ImputationOptions Checked(ImputationOptions? options) =>
        options is null or { LeastAnswered: >= 0 and <= 1 }
            ? options ?? new()
            : throw new InputException(Tr("The share of items that must be answered lies from 0 to 1."));

    private static (double Error, bool Exact)[] Errors(
        Responses truth,
        double[][]? filled,
        (int Row, int Column)[] cells
    ) =>
        filled is null
            ? []
            :
            [
                .. cells
                    .Select(cell =>
                        (
                            Item: truth.Items[cell.Column],
                            Value: filled[cell.Column][cell.Row],
                            True: truth[cell.Column][cell.Row]
                        )
                    )
                    .Where(cell => !double.IsNaN(cell.Value))
                    .Select(cell => (cell.Value - cell.True, GapFilling.Nearest(cell.Item, cell.Value) == cell.True)),
            ];

    private static ImputationAccuracy Accuracy(ImputationRule rule, (double Error, bool Exact)[] all)
    {
        double Mean(Func<(double Error, bool Exact), double> term) => all.Sum(term) / all.Length;
        return new(
            rule,
            all.Length,
            Mean(e => e.Error).Defined(),
            Mean(e => Math.Abs(e.Error)).Defined(),
            Math.Sqrt(Mean(e => e.Error * e.Error)).Defined(),
            Mean(e => e.Exact ? 1 : 0).Defined()
        );
    }
}
