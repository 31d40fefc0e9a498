namespace Clinimetrics.Data;

/// <summary>The mistakes in an instrument's definition that take more than a few words to explain.</summary>
internal static class DefinitionRefusals
{
    public static InputException FractionalEnds(JsonPlace range) =>
        range.Mistake(Tr("whole-number answers need whole ends. Add \"continuous\": true, or list the \"values\"."));

    public static InputException RangeOrValues(JsonPlace answers) =>
        answers.Mistake(Tr("answers have either a \"range\", which may be continuous, or \"values\"."));

    public static InputException MadeOfOneAnother(JsonPlace of, IEnumerable<string> names) =>
        of.Mistake(Tr($"{Phrase.Join(Tr(" and "), names.Select(name => (Phrase)name))} are made of one another."));

    public static InputException NotPooled(JsonPlace formula, int values) =>
        formula.Mistake(Tr($"its steps leave {values} values. End them with a sum, mean, best or weighted step."));

    public static InputException LateReversal(JsonPlace step) =>
        step.Mistake(Tr("reversing uses the declared ranges, so it must be the first step. Later, use rescale."));

    public static InputException TakesOneValue(JsonPlace step, int values) =>
        step.Mistake(Tr($"this step takes one value, and there are {values}. Put a sum or mean before it."));

    public static InputException BandOutOfOrder(JsonPlace band) =>
        band.Mistake(Tr("each band must start above the one before it, and within the score's range."));
}
