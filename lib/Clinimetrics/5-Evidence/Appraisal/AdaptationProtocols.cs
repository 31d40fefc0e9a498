namespace Clinimetrics;

/// <summary>Each protocol's stages in order, with the fewest people that it asks for.</summary>
internal static class AdaptationProtocols
{
    private static readonly (Phrase Name, int? FewestPeople)[] Iqola =
    [
        (Tr("Forward translation"), 2),
        (Tr("Reconciliation"), null),
        (Tr("Back-translation"), 2),
        (Tr("Comparison with the original"), null),
        (Tr("Committee review"), null),
        (Tr("Pilot test"), null),
    ];

    private static readonly (Phrase Name, int? FewestPeople)[] Ispor =
    [
        (Tr("Preparation"), null),
        (Tr("Forward translation"), 2),
        (Tr("Reconciliation"), null),
        (Tr("Back-translation"), 1),
        (Tr("Review of the back-translation"), null),
        (Tr("Harmonisation"), null),
        (Tr("Cognitive debriefing"), 5),
        (Tr("Review of the debriefing"), null),
        (Tr("Proofreading"), null),
        (Tr("Final report"), null),
    ];

    public static IReadOnlyList<(Phrase Name, int? FewestPeople)> Stages(this AdaptationProtocol protocol) =>
        protocol == AdaptationProtocol.Iqola ? Iqola : Ispor;
}
