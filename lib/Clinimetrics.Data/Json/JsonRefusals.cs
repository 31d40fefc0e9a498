using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// Why a JSON file is refused. Those that give a <see cref="Phrase"/> say how one place fails the schema. What the
/// parser or a schema's description says is quoted in English.
/// </summary>
internal static class JsonRefusals
{
    private const int MostMistakes = 20;

    public static InputException TooLarge(string path, int megabytes) =>
        new(Tr($"{path} is larger than {megabytes} MB, which is too large for a definition."));

    public static InputException NotUtf8(string path) =>
        new(Tr($"{path} is not UTF-8 text. Save it with that encoding."));

    public static InputException Malformed(string source, JsonException fault)
    {
        (long? line, long? position) = (fault.LineNumber + 1, fault.BytePositionInLine + 1);
        string cause = fault.Message.Split(" LineNumber:")[0];
        return new(Tr($"{source}, line {line}, position {position}: this is not valid JSON. {cause}"), fault);
    }

    public static InputException BrokenText(string source, InvalidOperationException fault) =>
        new(Tr($"{source} is not valid JSON. {fault.Message}"), fault);

    public static InputException NewerVersion(JsonPlace stated, int known) =>
        stated.Mistake(
            Tr(
                $"this file has format version {stated.Text}, and this Clinimetrics reads up to version "
                    + $"{known}. Update Clinimetrics."
            )
        );

    /// <summary>Lists the first mistakes, a line each.</summary>
    public static InputException AgainstSchema(string source, string schema, Phrase[] mistakes)
    {
        if (mistakes.Length == 0)
        {
            return new(Tr($"{source} does not follow {schema}.schema.json."));
        }

        List<Phrase> lines = [.. mistakes.Take(MostMistakes)];
        if (mistakes.Length > MostMistakes)
        {
            lines.Add(Tr($"… and {mistakes.Length - MostMistakes} more."));
        }

        return new(Phrase.Join("\n", lines));
    }

    public static Phrase UnknownSetting(string[] known, string key) => NameLookup.NoSuch(known, key, Tr("setting"));

    public static Phrase NotAllowed() => Tr("this is not allowed here.");

    public static Phrase Lacks(IEnumerable<string> keys) =>
        Tr($"this lacks {Phrase.Join(Tr(" and "), keys.Select(key => (Phrase)$"\"{key}\""))}.");

    public static Phrase NotAChoice(string given, string[] choices) =>
        Tr($"'{given}' is not allowed. The choices are {string.Join(", ", choices)}.");

    public static Phrase WrongType(IEnumerable<string> types) =>
        Tr($"this must be of type {Phrase.Join(Tr(" or "), types.Select(type => (Phrase)type))}.");

    public static Phrase DoesNotFit(string description) =>
        Tr($"this does not fit what is expected here. {description}");
}
