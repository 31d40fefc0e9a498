namespace Clinimetrics.Reporting;

internal sealed class FlowLayout : Layout<Flow>
{
    private const double MainWidth = 250,
        SideWidth = 350,
        SideX = 370,
        Gap = 24,
        GroupWidth = 165;

    protected override Presentation Of(Flow flow)
    {
        List<Node> nodes = [];
        List<Arrow> arrows = [];
        double y = 0;
        foreach (FlowStage stage in flow.Stages)
        {
            double from = y;
            bool isLast = ReferenceEquals(stage, flow.Stages[^1]) && flow.Pending.Count == 0;
            y =
                Sides(stage.Changes, y, nodes, arrows)
                + (
                    nodes.Count == 0 ? 0
                    : stage.Changes.Count == 0 ? 1.5 * Gap
                    : Gap / 2
                );
            if (nodes.Count > 0)
            {
                arrows.Add(new(0, from, 0, y));
            }

            // The last stage's groups get boxes of their own; an earlier stage lists them.
            nodes.Add(
                Box(
                    Text(stage.Label, stage.Count, isLast ? [] : stage.Groups),
                    0,
                    y,
                    MainWidth,
                    stage.Count != stage.Expected || !stage.GroupsAgree
                )
            );
            y += nodes[^1].Height;
            Groups(isLast ? stage.Groups : [], y, nodes, arrows);
        }

        if (flow.Pending.Count > 0)
        {
            arrows.Add(new(0, y, 0, Sides(flow.Pending, y, nodes, arrows)));
        }

        return new(flow.Title, [Counts(flow)])
        {
            Basis = flow.IsConsistent ? Tr("Every count follows from the others.") : Tr("Some counts do not add up."),
            Diagrams =
            [
                new(Tr("Flow diagram"), nodes, arrows)
                {
                    Caption = flow.IsConsistent ? null : Tr("An orange box holds a count that does not add up."),
                },
            ],
        };
    }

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

    private static Phrase Text(Phrase label, int count, IEnumerable<FlowPart> parts) =>
        Phrase.Join(
            "\n",
            [
                Phrase.Of($"{label} (n\u00a0=\u00a0{count})"),
                .. parts.Select(part => Phrase.Of($"{part.Label}:\u00a0{part.Count}")),
            ]
        );

    private static Node Box(Phrase text, double x, double top, double width, bool flagged)
    {
        double height =
            16 + Enum.GetValues<Language>().Max(language => DiagramSvg.TextHeight(text.In(language), width));
        return new(text, x, top + (height / 2), width, height) { IsFlagged = flagged };
    }

    /// <summary>Draws the boxes beside the main line, and returns where they end.</summary>
    private static double Sides(IEnumerable<FlowChange> changes, double y, List<Node> nodes, List<Arrow> arrows)
    {
        foreach (FlowChange change in changes)
        {
            Node box = Box(
                Text(change.Label, change.Count, change.Reasons),
                SideX,
                y + (Gap / 2),
                SideWidth,
                !change.PartsAgree
            );
            nodes.Add(box);
            arrows.Add(
                change.IsAdded
                    ? new(SideX - (SideWidth / 2), box.Y, 0, box.Y)
                    : new(0, box.Y, SideX - (SideWidth / 2), box.Y)
            );
            y = box.Y + (box.Height / 2);
        }

        return y;
    }

    private static void Groups(IReadOnlyList<FlowPart> groups, double y, List<Node> nodes, List<Arrow> arrows)
    {
        if (groups.Count > 4)
        {
            arrows.Add(new(0, y, 0, y + Gap));
            nodes.Add(
                Box(
                    Phrase.Join("\n", groups.Select(group => Phrase.Of($"{group.Label}:\u00a0{group.Count}"))),
                    0,
                    y + Gap,
                    MainWidth,
                    false
                )
            );
            return;
        }

        foreach ((int place, FlowPart group) in groups.Index())
        {
            double x = Math.Max(-(groups.Count - 1) / 2.0, -0.5) * (GroupWidth + 12) + (place * (GroupWidth + 12));
            arrows.Add(new(0, y, x, y + (2 * Gap)));
            nodes.Add(Box(Text(group.Label, group.Count, []), x, y + (2 * Gap), GroupWidth, false));
        }
    }
}
