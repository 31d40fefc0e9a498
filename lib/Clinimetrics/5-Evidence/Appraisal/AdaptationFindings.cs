namespace Clinimetrics;

/// <summary>Where an adaptation departs from its protocol, and which items must be looked at again.</summary>
internal static class AdaptationFindings
{
    public static Finding StageNotReported(AdaptationStage stage) =>
        new("stage-not-reported", Tr($"Stage {stage.Number} ({stage.Name}) is not reported."));

    public static Finding StageOmitted(AdaptationStage stage) =>
        new("stage-omitted", Tr($"Stage {stage.Number} ({stage.Name}) was left out."));

    public static Finding TooFewPeople(AdaptationStage stage) =>
        new(
            "too-few-people",
            Tr(
                $"Stage {stage.Number} ({stage.Name}) calls for {stage.FewestPeople} or more people, and had "
                    + $"{stage.People}."
            )
        );

    public static Finding NoConsensus(AdaptationItem item, double required) =>
        new(
            "no-consensus",
            Tr(
                $"{item.Name}: {item.Count} of {item.N} rated it 7 or more, short of {100 * required:0.#}%. It "
                    + $"goes back to the translators."
            ),
            item.Name
        );

    public static Finding OnTheLine(AdaptationItem item, double required) =>
        new(
            "on-the-line",
            Tr(
                $"{item.Name}: {item.Count} of {item.N} understood it, exactly {100 * required:0.#}%. It "
                    + $"passes, but is worth a second look."
            ),
            item.Name
        );

    public static Finding NotUnderstood(AdaptationItem item, double required) =>
        new(
            "not-understood",
            Tr(
                $"{item.Name}: {item.Count} of {item.N} understood it, short of {100 * required:0.#}%. It must "
                    + $"be reworded and tested again."
            ),
            item.Name
        );
}
