namespace Clinimetrics;

/// <summary>Why a GraQol index cannot be computed as asked.</summary>
internal static class GraQolRefusals
{
    public static InputException DoneAndNotApplicable(string name, GraQolCriterion criterion) =>
        new(Tr($"{name}: {criterion} cannot be both done and not applicable."));

    public static InputException NothingApplies(string name) => new(Tr($"{name}: at least one criterion must apply."));
}
