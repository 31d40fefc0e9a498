namespace Clinimetrics.Reporting;

internal sealed class GraQolLayout : Layout<GraQolResult>
{
    private static readonly Phrase[] Names =
    [
        Tr("Translation and back-translation"),
        Tr("Pilot test of the adaptation"),
        Tr("Validation of the weights"),
        Tr("Structural validity"),
        Tr("Convergent validity"),
        Tr("Validation of cut-off points"),
        Tr("Discrimination between populations"),
        Tr("Internal consistency"),
        Tr("Test–retest reliability"),
        Tr("Inter-rater reliability"),
        Tr("Responsiveness"),
    ];

    protected override Presentation Of(GraQolResult result)
    {
        Phrase band = result.Band switch
        {
            GraQolBand.Poor => Tr("poor"),
            GraQolBand.Acceptable => Tr("acceptable"),
            _ => Tr("satisfactory"),
        };
        Table criteria = Table
            .Of(
                Tr("Criteria"),
                result.Criteria,
                (Tr("Study"), entry => Names[(int)entry.Criterion]),
                (Tr("Points"), entry => Cell.Number(entry.Points, 0))
            )
            .WithNote(
                Tr(
                    "2: done. 0: not done, or not known. A dash: does not apply. Development is poor below "
                        + "50% and satisfactory above 70%. The index counts studies, whatever they found."
                )
            );
        return new($"GraQol: {result.Name}", [criteria])
        {
            Basis = Tr($"Index {result.Index:F1}%: {band} development."),
        };
    }
}
