using System.Collections;
using System.Globalization;

namespace Clinimetrics;

/// <summary>Gives a rule its inputs by name, and refuses those that are absent, malformed or unknown to it.</summary>
/// <param name="reading">
/// How to take each printed number: as it stands, or as an innocent reading would have it.
/// </param>
internal sealed class RelationInputs(PublishedFigures published, Relation relation, Func<Quantity, Quantity> reading)
{
    private readonly HashSet<string> asked = [];

    public Quantity this[string name] => Optional(name) ?? throw Missing(name);

    public Quantity? Optional(string name) => Single(name, exact: false);

    /// <summary>A count of people, items or degrees of freedom. It is exact, however it is written.</summary>
    public Quantity Count(string name, int atLeast = 0) => OptionalCount(name, atLeast) ?? throw Missing(name);

    public Quantity? OptionalCount(string name, int atLeast = 0) =>
        Single(name, exact: true) is { } count ? Checked(name, count, atLeast) : null;

    public Quantity[] List(string name, int? length = null) => OptionalList(name, length) ?? throw Missing(name);

    public Quantity[]? OptionalList(string name, int? length = null) => Several(name, length, exact: false);

    public Quantity[] Counts(string name, int? length = null, int atLeast = 0) =>
        OptionalCounts(name, length, atLeast) ?? throw Missing(name);

    public Quantity[]? OptionalCounts(string name, int? length = null, int atLeast = 0) =>
        Several(name, length, exact: true)?.Select(count => Checked(name, count, atLeast)).ToArray();

    /// <summary>One of these words, or null when the option is absent.</summary>
    public string? Word(string name, params string[] words) =>
        Raw(name) switch
        {
            null => null,
            string word when words.Contains(word) => word,
            _ => throw RelationRefusals.UnknownWord(name, words),
        };

    public bool Switch(string name) =>
        Raw(name) switch
        {
            null => false,
            bool on => on,
            _ => throw RelationRefusals.NotASwitch(name),
        };

    public double Confidence(double usual)
    {
        double confidence = Optional("confidence")?.Value ?? usual;
        Numerics.Tails.CheckConfidence(confidence);
        return confidence;
    }

    /// <summary>
    /// To be called once the rule has run: an input that it never asked for is a slip, and would be ignored in silence.
    /// </summary>
    public void RefuseUnused()
    {
        if (relation.Inputs.Keys.FirstOrDefault(name => !asked.Contains(name)) is { } unused)
        {
            throw RelationRefusals.UnusedInput(unused, asked);
        }
    }

    private static Quantity Checked(string name, Quantity count, int atLeast) =>
        double.IsInteger(count.Value) && count.Value >= atLeast
            ? count
            : throw RelationRefusals.NotACount(name, count, atLeast);

    private InputException Missing(string name) =>
        RelationRefusals.MissingInput(name, NameLookup.Nearest(relation.Inputs.Keys.Except(asked), name));

    private object? Raw(string name)
    {
        asked.Add(name);
        return relation.Inputs.GetValueOrDefault(name);
    }

    private Quantity? Single(string name, bool exact) => Raw(name) is { } value ? Resolve(name, value, exact) : null;

    private Quantity[]? Several(string name, int? length, bool exact)
    {
        if (Raw(name) is not { } value)
        {
            return null;
        }

        Quantity[] all = value is IEnumerable list and not string
            ? [.. list.Cast<object>().Select(element => Resolve(name, element, exact))]
            : [Resolve(name, value, exact)];
        return all.Length > 0 && all.Length == (length ?? all.Length)
            ? all
            : throw RelationRefusals.WrongLength(name, length, all.Length);
    }

    private Quantity Resolve(string name, object value, bool exact)
    {
        if (value is string text)
        {
            PrintedNumber? inline = PrintedNumber.Parse(text);
            return reading(inline is null ? Quantity.Of(published[text], exact) : Quantity.Of(inline, exact, null));
        }

        double number = value is int or long or double or decimal
            ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : double.NaN;
        return double.IsFinite(number) ? number : throw RelationRefusals.NotAFigure(name);
    }
}
