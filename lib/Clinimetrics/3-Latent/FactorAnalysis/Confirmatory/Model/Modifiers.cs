using System.Globalization;
using System.Text.RegularExpressions;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Reads one term to the right of an operator: a name after any number of modifiers.</summary>
internal static partial class Modifiers
{
    public static Statement Read(string left, bool isLoading, ModelText term, Phrase place)
    {
        ModelText[] parts = term.Split(Times());
        Statement plain = new(left, isLoading, parts[^1].Unquoted, place);
        if (plain.Right.Length == 0)
        {
            throw ModelRefusals.UnreadableTerm(place, term.Written);
        }

        // "0.5?x" is short for "start(0.5)*x".
        bool[] isStart = [.. Times().Matches(term.Syntax).Select(sign => sign.Value == "?")];
        Statement statement = plain;
        foreach ((ModelText modifier, bool starts) in parts.Zip(isStart))
        {
            Statement modified = (starts ? Started(plain, modifier) : Modified(plain, modifier))
                ?? throw ModelRefusals.UnreadableTerm(place, term.Written);
            statement = statement.With(modified) ?? throw ModelRefusals.ContraryModifiers(place, term.Written);
        }

        return statement;
    }

    public static double? Number(ModelText text)
    {
        string digits = text.Written.Trim('(', ')').Replace(" ", "", StringComparison.Ordinal);
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value.Defined()
            : null;
    }

    public static bool IsLabel(ModelText text) => Label().IsMatch(text.Written);

    /// <summary>Null for what is no modifier.</summary>
    private static Statement? Modified(Statement plain, ModelText modifier)
    {
        if (modifier.Written == "NA")
        {
            return plain with { IsFreed = true };
        }

        if (Number(modifier) is { } value)
        {
            return plain with { Fixed = value };
        }

        Match call = Call().Match(modifier.Written);
        return call.Success
            ? Called(plain, call.Groups["name"].Value, ModelText.Of(call.Groups["argument"].Value))
            : Labelled(plain, modifier);
    }

    private static Statement? Called(Statement plain, string function, ModelText argument) =>
        function switch
        {
            "start" or "label" or "equal" or "c" when argument.Syntax.Contains(',') =>
                throw ModelRefusals.SeveralGroups(plain.Place),
            "start" => Started(plain, argument),
            "label" or "equal" => Labelled(plain, argument),
            "c" => Modified(plain, argument),
            _ => throw ModelRefusals.UnsupportedModifier(plain.Place, function),
        };

    private static Statement? Started(Statement plain, ModelText start) =>
        Number(start) is { } value ? plain with { Start = value } : null;

    private static Statement? Labelled(Statement plain, ModelText label) =>
        !label.IsQuoted && !IsLabel(label) ? null
        : label.Unquoted.Length == 0 ? plain
        : plain with { Label = label.Unquoted };

    /// <summary>A question mark is a sign only after a number, so that it can be part of a name.</summary>
    [GeneratedRegex(@"\*|(?<=(?:^|\*)[-+\d.()\s]+)\?")]
    private static partial Regex Times();

    [GeneratedRegex(@"^(?<name>\w+)\s*\((?<argument>.*)\)$")]
    private static partial Regex Call();

    [GeneratedRegex(@"^\.?\p{L}[\w.]*$")]
    private static partial Regex Label();
}
