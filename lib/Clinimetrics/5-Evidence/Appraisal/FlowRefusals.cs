namespace Clinimetrics;

/// <summary>Why a step cannot be added to a flow diagram.</summary>
internal static class FlowRefusals
{
    public static InputException MisplacedSplit(Phrase stage) =>
        new(Tr($"{stage} can be split once, and only directly after its own step."));

    public static InputException NegativeCount(Phrase label, int count) =>
        new(Tr($"{label}: a count cannot be negative, but it comes to {count}."));
}
