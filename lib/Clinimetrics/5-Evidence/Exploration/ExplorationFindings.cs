namespace Clinimetrics;

/// <summary>What a reader must know of several analyses that are run, or shown, together.</summary>
internal static class ExplorationFindings
{
    public static Phrase ReliabilityName => Tr("Internal consistency");

    public static Phrase CfaName => Tr("The CFA");

    public static Phrase RaschName => Tr("The Rasch model");

    public static Phrase DifName(string grouping) => Tr($"DIF by {grouping}");

    /// <summary>What a result is called before each of its findings.</summary>
    public static Phrase Heading(IResult result) =>
        result switch
        {
            ReliabilityResult => ReliabilityName,
            CfaResult => Tr("CFA"),
            DifResult dif => DifName(dif.Group),
            _ => "Rasch",
        };

    public static Finding Refused(Phrase analysis, InputException refusal) =>
        new(Attempts.NotRun, Tr($"{analysis} could not be run. {refusal.Text}"));

    public static Finding Failed(Phrase analysis, Exception fault) =>
        new(
            "failed",
            Tr(
                $"{analysis} failed through a fault in Clinimetrics, not in your data: {fault.GetType().Name}: "
                    + $"{fault.Message}"
            )
        );

    public static Finding TakenInClasses(string item, string classes) =>
        new(
            "in-classes",
            Tr(
                $"Alpha, the Rasch model and DIF take {item} in classes, as {classes}. The factor analyses "
                    + $"take it as it is."
            ),
            item
        );

    public static Finding NoCategories(IReadOnlyCollection<string> items) =>
        new(
            Attempts.NotRun,
            Tr($"The Rasch model and DIF need answer categories, and were left out because of {Spelling.Some(items)}.")
        );

    public static Finding TooLongToRefit(int mostItems) =>
        new(
            Attempts.NotRun,
            Tr(
                $"With more than {mostItems} items the models are not refitted without each. Drop an item and "
                    + $"explore again to see that."
            )
        );

    public static Finding DifferentPeople() =>
        new(
            "different-people",
            Tr(
                "These fits rest on different numbers of people, so part of any difference may come from who "
                    + "is in them."
            )
        );
}
