using System.Text;
using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// Loads the project's JSON formats. Each has a schema in data-schema/ and a whole number under "version".
/// </summary>
internal static class JsonFile
{
    private const int MostBytes = 32 << 20;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>Reads a file and checks it against data-schema/<paramref name="schema"/>.schema.json.</summary>
    /// <param name="version">The newest version of the format that this build reads.</param>
    /// <exception cref="InputException">Lists each mistake with the file and its JSON path.</exception>
    public static JsonPlace Load(string path, string schema, int version = 1)
    {
        using Stream file = InputFile.Open(path);
        if (file.Length > MostBytes)
        {
            throw JsonRefusals.TooLarge(path, MostBytes >> 20);
        }

        try
        {
            using StreamReader reader = new(file, new UTF8Encoding(false, throwOnInvalidBytes: true));
            return Check(Parse(reader.ReadToEnd(), path), schema, version);
        }
        catch (DecoderFallbackException)
        {
            throw JsonRefusals.NotUtf8(path);
        }
    }

    /// <summary>Parses without a schema. <paramref name="source"/> is what messages call the text.</summary>
    public static JsonPlace Parse(string json, string source)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json, Lenient);
            JsonPlace root = new(document.RootElement.Clone(), source, "$");
            RefuseRepeatedKeys(root);
            return root;
        }
        catch (JsonException fault)
        {
            throw JsonRefusals.Malformed(source, fault);
        }
        catch (InvalidOperationException fault)
        {
            throw JsonRefusals.BrokenText(source, fault);
        }
    }

    /// <summary>Checks the version first, since a newer file would fail the schema for no fault of its own.</summary>
    public static JsonPlace Check(JsonPlace root, string schema, int version = 1)
    {
        if (root.Find("version") is { Kind: JsonValueKind.Number } stated && stated.Number > version)
        {
            throw JsonRefusals.NewerVersion(stated, version);
        }

        SchemaCheck.Run(root, schema);
        return root;
    }

    private static void RefuseRepeatedKeys(JsonPlace place)
    {
        HashSet<string> keys = [];
        foreach ((string key, JsonPlace member) in place.Members)
        {
            RefuseRepeatedKeys(keys.Add(key) ? member : throw member.Mistake(Tr("this key is given twice.")));
        }

        foreach (JsonPlace element in place.Elements)
        {
            RefuseRepeatedKeys(element);
        }

        // Reading a text is what finds a broken escape in it.
        _ = place.Kind == JsonValueKind.String ? place.Text : null;
    }
}
