namespace Clinimetrics;

/// <summary>The counts of a flow diagram that do not follow from the others, each with its arithmetic.</summary>
internal static class FlowFindings
{
    private const string Mismatch = "flow-mismatch";

    public static Finding StageDoesNotFollow(FlowStage stage, int before)
    {
        string sum =
            before + string.Concat(stage.Changes.Select(change => $" {(change.IsAdded ? '+' : '−')} {change.Count}"));
        return new(Mismatch, Tr($"{stage.Label}: {sum} = {stage.Expected}, but {stage.Count} is given."));
    }

    public static Finding PartPassesWhole(Phrase label, int count, FlowPart part) =>
        new(Mismatch, Tr($"{label}: {part.Label} alone has {part.Count}, but {count} is given for all."));

    public static Finding PartsDoNotSum(Phrase label, int count, IReadOnlyList<FlowPart> parts)
    {
        string sum = $"{string.Join(" + ", parts.Select(part => part.Count))} = {parts.Sum(part => part.Count)}";
        return new(Mismatch, Tr($"{label}: its parts give {sum}, but {count} is given."));
    }
}
