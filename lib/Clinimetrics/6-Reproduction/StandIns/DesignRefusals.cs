namespace Clinimetrics;

/// <summary>Why a stand-in's design, or one of its formulas, cannot be used.</summary>
internal static class DesignRefusals
{
    public static InputException InTarget(Target target, InputException fault) =>
        new(Tr($"Target {target.Figure.Id}: {fault.Text}"), fault);

    public static InputException MisplacedToken(string formula, string token) =>
        new(Tr($"Cannot read the formula '{formula}': '{token}' is out of place."));

    public static InputException UnfinishedFormula(string formula) =>
        new(Tr($"Cannot read the formula '{formula}': it ends too soon."));

    public static InputException ListForFormula(string text) =>
        new(Tr($"'{text}' is a list, where one formula is needed."));

    public static InputException Circular(Expression formula) => new(Tr($"{formula.Key} depends on itself."));

    public static InputException WrongArguments(Expression call, int arity) =>
        new(Tr($"{call.Head} takes {arity} argument(s), not {call.Arguments.Count}."));

    public static InputException TooFewArguments(Expression call) =>
        new(Tr($"{call.Head} takes two or more argument(s), not {call.Arguments.Count}."));

    public static InputException UnknownFunction(string name, IEnumerable<string> known) =>
        new(NameLookup.NoSuch([.. known], name, Tr("function of one person's values")));

    public static InputException UnknownColumn(string name, IEnumerable<string> known) =>
        new(NameLookup.NoSuch([.. known], name, Tr("column or score")));

    public static InputException UnknownStatistic(string name, IEnumerable<string> known) =>
        new(NameLookup.NoSuch([.. known], name, Tr("statistic")));

    public static InputException UnknownFit(string name, IEnumerable<string> known) =>
        new(NameLookup.NoSuch([.. known], name, Tr("fit")));

    public static InputException UnknownTrait(string variable, string trait, IEnumerable<string> earlier) =>
        new(Phrase.Of($"{variable}: {NameLookup.NoSuch([.. earlier], trait, Tr("earlier trait"))}"));

    public static InputException RepeatsNoEarlierColumn(DesignColumn column) =>
        new(Tr($"{column.Name} repeats {column.Repeats}, which is not an earlier column."));

    public static InputException PathToNoNumber(string path, DesignFit fit) =>
        new(Tr($"'{path}' is not a number of the {fit.Analysis} result."));

    public static InputException BrokenPath(string path, string step) =>
        new(Tr($"'{path}': the result has no '{step}' there."));
}
