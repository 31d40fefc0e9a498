namespace Clinimetrics;

/// <summary>Why a paper's figures cannot be taken as given.</summary>
internal static class FigureRefusals
{
    public static InputException UnusableId(string id) =>
        new(
            Tr(
                $"'{id}' cannot be a figure's id, because a relation would read it as a number. Use a name "
                    + $"such as t1.age.mean."
            )
        );

    public static InputException NotANumber(string id, string printed) =>
        new(
            Tr(
                $"Figure {id}: '{printed}' is not a printed number. Write it as 12, 0.90, -1.5 or <0.001, with "
                    + $"no unit or thousands separator."
            )
        );

    public static InputException FractionalCount(string id, string printed) =>
        new(Tr($"Figure {id} is a count, but '{printed}' is not a whole number."));

    public static InputException InDiscrepancy(string id, Phrase cause) => new(Tr($"Discrepancy '{id}': {cause}"));

    public static InputException RepeatedDiscrepancy(string id) => InDiscrepancy(id, Tr("another has the same id."));

    public static InputException EmptyDiscrepancy(string id) =>
        InDiscrepancy(id, Tr("it needs 'figures', 'among' or both."));

    public static InputException JudgedTwice(string id, string figure) =>
        InDiscrepancy(id, Tr($"{figure} is already named. Name each figure once, under its main cause."));

    public static InputException RepeatedId(string study, string id) =>
        new(Tr($"{study}: two figures have the id '{id}'."));
}
