namespace Clinimetrics;

/// <summary>Builds the instrument of a plain sum scale.</summary>
internal static class SummedInstrument
{
    private const string Total = "total";

    public static Instrument Of(
        string id,
        ValueRange answers,
        IReadOnlyList<(string Name, IReadOnlyList<string> Items)> subscales,
        IReadOnlyList<string> reverse,
        bool? higherIsBetter
    )
    {
        string[] names =
        [
            .. subscales.SelectMany(subscale => subscale.Items).Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        bool addsTotal =
            subscales.Count > 1
            && !subscales.Any(subscale => subscale.Name.Equals(Total, StringComparison.OrdinalIgnoreCase));
        (string Name, IReadOnlyList<string> Items)[] scales = addsTotal
            ? [.. subscales, (Total, names)]
            : [.. subscales];
        if (
            subscales.Count == 0
            || subscales.Any(subscale => subscale.Items.Count == 0)
            || answers.Minimum >= answers.Maximum
        )
        {
            throw new InputException(
                Tr($"{id} needs at least one item in each subscale, and a range from a lower to a higher answer.")
            );
        }

        if (
            scales
                .Select(scale => (IEnumerable<string>)scale.Items)
                .Append(scales.Select(scale => scale.Name).Concat(names))
                .SelectMany(list => list.GroupBy(name => name, StringComparer.OrdinalIgnoreCase))
                .FirstOrDefault(name => name.Count() > 1) is
            { } repeated
        )
        {
            throw new InputException(Tr($"{id} uses the name '{repeated.Key}' twice."));
        }

        HashSet<int> turned = [.. reverse.Select(name => NameLookup.IndexOf(names, name, Tr("item")))];
        int[][] slots = [.. scales.Select(scale => scale.Items.Select(name => NameLookup.Find(names, name)).ToArray())];
        bool whole = double.IsInteger(answers.Minimum) && double.IsInteger(answers.Maximum);
        return new(id, id)
        {
            Items = [.. names.Select(name => new Item(name, answers) { IsContinuous = !whole })],
            Labels = answers is (0, 1) ? names.ToDictionary(name => name, _ => AnswerLabels.YesNo) : [],
            Formulas =
            [
                .. scales.Select(
                    (scale, s) =>
                        new Formula(
                            scale.Name,
                            slots[s],
                            [
                                new ReverseStep([
                                    .. slots[s]
                                        .Select(slot =>
                                            turned.Contains(slot) ? answers.Minimum + answers.Maximum : double.NaN
                                        ),
                                ]),
                                new SumStep(slots[s].Length),
                            ]
                        )
                ),
            ],
            Scores =
            [
                .. scales.Select(scale => new ScoreDefinition(
                    scale.Name,
                    scale.Name,
                    new(answers.Minimum * scale.Items.Count, answers.Maximum * scale.Items.Count),
                    higherIsBetter
                )
                {
                    Items = scale.Items,
                    Parts =
                        subscales.Count > 1 && scale.Name == Total
                            ? [.. subscales.Select(part => part.Name).Where(part => part != Total)]
                            : [],
                }),
            ],
            Sets =
            [
                .. scales.Select(
                    (scale, s) =>
                        (
                            scale.Name,
                            (IReadOnlyList<SetMember>)
                                [.. slots[s].Select(slot => new SetMember(names[slot], turned.Contains(slot)))]
                        )
                ),
            ],
            WholeScale = scales.Length == 1 ? scales[0].Name : Total,
        };
    }
}
