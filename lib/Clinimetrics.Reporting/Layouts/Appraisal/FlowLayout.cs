namespace Clinimetrics.Reporting;

internal sealed class FlowLayout : Layout<Flow>
{
    protected override Presentation Of(Flow flow) =>
        new(flow.Title, [Counts(flow)])
        {
            Basis = flow.IsConsistent ? Tr("Every count follows from the others.") : Tr("Some counts do not add up."),
            Diagrams = [FlowDiagram.Of(flow)],
        };

    private static Table Counts(Flow flow) =>
        Table.Of(
            Tr("Counts"),
            flow.Stages,
            (Tr("Stage"), stage => stage.Label),
            (Tr("Left"), stage => Moved(stage, added: false)),
            (Tr("Joined"), stage => Moved(stage, added: true)),
            (Tr("That makes"), stage => ReferenceEquals(stage, flow.Stages[0]) ? Cell.Empty : stage.Expected),
            (Tr("Given"), stage => ((Cell)stage.Count).FlaggedIf(stage.Count != stage.Expected))
        );

    private static Cell Moved(FlowStage stage, bool added) =>
        stage.Changes.Where(change => change.IsAdded == added).Sum(change => change.Count) is > 0 and int count
            ? count
            : Cell.Empty;
}
