namespace Clinimetrics;

/// <summary>The wording of the refusals to fit a Rasch model, or to work from a fit.</summary>
internal static class RaschRefusals
{
    public static InputException ExtremeScoreOutOfRange() =>
        new(Tr("The move of an extreme score must be above 0 and at most 0.5."));

    public static InputException NoIterations() => new(Tr("The number of iterations must be at least 1."));

    public static InputException BiasCorrectionOfCml() =>
        new(Tr("The bias correction is for JML; CML has no such bias."));

    public static InputException GroupOfOtherLength(Grouping group, Responses responses) =>
        new(Tr($"{group.Name} has {group.Codes.Count} rows, but the answers have {responses.RowCount}."));

    /// <param name="cause">Follows the sentence, so it starts with a space.</param>
    public static InputException NoCompleteRows(Phrase cause) =>
        new(Tr($"A Rasch model with listwise deletion needs complete rows.{cause}"));

    public static InputException Continuous(string item, Instrument instrument) =>
        new(
            Tr(
                $"{item} is continuous, and this analysis needs answer categories. Choose a subscale without "
                    + $"it (--subscale); {instrument.Id} has {string.Join(", ", instrument.Subscales)}."
            )
        );

    public static InputException NotACategory(string item, double value) =>
        new(Tr($"{item}: {value} is not one of its answer categories."));

    public static InputException TooManyCategories(string item, int categories, int most) =>
        new(
            Tr(
                $"{item} makes a scale of {categories} categories, and a Rasch model takes up to {most}. If it "
                    + $"is no item, name those that are (--items)."
            )
        );

    /// <param name="only">The one item that varies, or null when none does.</param>
    public static InputException TooFewItems(CodedAnswers answers, string? only)
    {
        Phrase needed = Tr(
            "A Rasch model needs two or more items that vary among people who have neither the lowest nor the "
                + "highest possible score."
        );
        Phrase found = only is null
            ? Tr($"These answers ({answers.RowCount} rows, {answers.Items.Count} items) have none.")
            : Tr($"These answers ({answers.RowCount} rows, {answers.Items.Count} items) have only {only}.");
        return new(Phrase.Of($"{needed} {found}"));
    }

    public static InputException NoCommonScale(IEnumerable<string> apart) =>
        new(
            Tr(
                $"Nobody with a score between the extremes answered both one of {string.Join(", ", apart)} and "
                    + $"one of the other items, so they have no common scale. Analyse them apart, or anchor an item "
                    + $"of each set."
            )
        );

    public static InputException ThresholdsUndetermined() =>
        new(
            Tr(
                "These answers do not determine all the thresholds: too few people used some categories. "
                    + "Merge categories, or use the rating scale model."
            )
        );

    public static InputException NoCurve(string item) =>
        new(Tr($"{item} has no curve in this model, because its answers do not vary enough to estimate it."));

    public static InputException NotConverged() =>
        new(Tr("The model did not converge, so it cannot be refitted to replicates."));

    public static InputException TooFewReplicates(int fewest) => new(Tr($"Limits need at least {fewest} replicates."));

    public static InputException NoPersonsToSimulate() =>
        new(
            Tr("To simulate new persons, their number must be at least 1, and the fit must have measured two or more.")
        );

    public static InputException ThresholdsNotFinite(string item) =>
        new(Tr($"{item} needs one or more thresholds, all finite."));

    /// <param name="place">Counted from 1.</param>
    public static InputException MeasureNotFinite(int place) => new(Tr($"Measure {place} is not a finite number."));
}
