using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// A JSON value that knows its file and path, so that a mistake found after the schema's check names its place too.
/// </summary>
/// <param name="Source">Empty for JSON that no user wrote, whose paths would mean nothing in a message.</param>
internal sealed record JsonPlace(JsonElement Value, string Source, string Path)
{
    public JsonValueKind Kind => Value.ValueKind;

    /// <summary>A string's content, or any other value as it is written.</summary>
    public string Text => Kind == JsonValueKind.String ? Value.GetString()! : Value.GetRawText();

    public double Number =>
        Kind == JsonValueKind.Number && Value.TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : throw Mistake(Tr("this must be a number."));

    public int Whole =>
        double.IsInteger(Number) && Math.Abs(Number) <= int.MaxValue
            ? (int)Number
            : throw Mistake(Tr("this must be a whole number."));

    public bool IsTrue => Kind == JsonValueKind.True;

    /// <summary>A string that serves both languages, or an object with "en" and perhaps "es".</summary>
    public Phrase Phrase =>
        Kind == JsonValueKind.Object ? new Phrase(this["en"].Text, (Find("es") ?? this["en"]).Text) : Text;

    /// <summary>[lowest, highest].</summary>
    public ValueRange Range =>
        Numbers is [var lowest, var highest] && lowest < highest
            ? new(lowest, highest)
            : throw Mistake(Tr("a range is the lowest value and then a higher one."));

    /// <summary>An array's elements; none for anything else.</summary>
    public IReadOnlyList<JsonPlace> Elements =>
        Kind == JsonValueKind.Array
            ? [.. Value.EnumerateArray().Select((element, i) => new JsonPlace(element, Source, $"{Path}[{i}]"))]
            : [];

    /// <summary>An object's members in the file's order; none for anything else.</summary>
    public IReadOnlyList<(string Key, JsonPlace Value)> Members =>
        Kind == JsonValueKind.Object
            ? [.. Value.EnumerateObject().Select(member => (member.Name, Child(member.Name, member.Value)))]
            : [];

    /// <summary>An array's elements, or else this one value.</summary>
    public IReadOnlyList<JsonPlace> OneOrMany => Kind == JsonValueKind.Array ? Elements : [this];

    public string[] Texts => [.. Elements.Select(element => element.Text)];

    public double[] Numbers => [.. Elements.Select(element => element.Number)];

    public JsonPlace this[string key] => Find(key) ?? throw Mistake(Tr($"\"{key}\" is required here."));

    /// <summary>A member, or null when it is absent or null.</summary>
    public JsonPlace? Find(string key) =>
        Kind == JsonValueKind.Object
        && Value.TryGetProperty(key, out JsonElement member)
        && member.ValueKind != JsonValueKind.Null
            ? Child(key, member)
            : null;

    /// <summary>The elements of an array that may be absent.</summary>
    public IReadOnlyList<JsonPlace> List(string key) => Find(key)?.Elements ?? [];

    /// <summary>The member of an enumeration that this string names, in kebab case or camel case.</summary>
    public T Choice<T>()
        where T : struct, Enum =>
        Enum.TryParse(Text.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out T value)
            ? value
            : throw Mistake(Tr($"'{Text}' is not one of the choices."));

    /// <summary>This string's place among some names; an absent one is a mistake, with the nearest name.</summary>
    public int IndexIn(IReadOnlyList<string> names, Phrase kind) =>
        NameLookup.Find(names, Text) is >= 0 and int index
            ? index
            : throw Mistake(NameLookup.NoSuch(names, Text, kind));

    /// <summary>The error to throw for a fault at this place.</summary>
    public InputException Mistake(Phrase cause) => new(Source == "" ? cause : Tr($"{Source}, at {Path}: {cause}"));

    /// <summary>Runs a step that this value asks for, and puts this place before whatever the step refuses.</summary>
    public T Blame<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refusal) when (!refusal.Message.StartsWith($"{Source}, at ", StringComparison.Ordinal))
        {
            throw Mistake(refusal.Text);
        }
    }

    private JsonPlace Child(string key, JsonElement value) => new(value, Source, $"{Path}.{key}");
}
