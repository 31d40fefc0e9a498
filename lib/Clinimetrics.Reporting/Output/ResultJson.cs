using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace Clinimetrics.Reporting;

/// <summary>A result as JSON: camelCase keys, kebab-case names for choices, and null for what is undefined.</summary>
public static class ResultJson
{
    private static readonly JsonSerializerOptions English = Options(Language.English);
    private static readonly JsonSerializerOptions Spanish = Options(Language.Spanish);

    public static string Of(object result, Language language = Language.English) =>
        JsonSerializer.Serialize(result, result.GetType(), language == Language.Spanish ? Spanish : English);

    /// <summary>Writes as it goes, so that a registry's scores need not fit in memory twice.</summary>
    public static void Write(Stream output, object result, Language language = Language.English) =>
        JsonSerializer.Serialize(output, result, result.GetType(), language == Language.Spanish ? Spanish : English);

    /// <summary>As <see cref="Write"/>, but without the lists that have an entry for each patient.</summary>
    internal static void WriteWithoutPatients(Stream output, object result, Language language) =>
        JsonSerializer.Serialize(output, result, result.GetType(), WithoutPatients(language));

    private static JsonSerializerOptions WithoutPatients(Language language) =>
        new(Options(language)) { TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(HidePatients) };

    private static void HidePatients(JsonTypeInfo type)
    {
        foreach (JsonPropertyInfo property in type.Properties.Where(property => property.Name is "persons" or "rows"))
        {
            property.ShouldSerialize = (_, _) => false;
        }
    }

    private static JsonSerializerOptions Options(Language language) =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
            Converters =
            {
                new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
                new Writer<double>((json, value) => WriteNumber(json, value)),
                new Writer<Phrase>((json, phrase) => json.WriteStringValue(phrase.In(language))),
                new Writer<NamedMatrix>(WriteMatrix),
            },
        };

    private static void WriteNumber(Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private static void WriteMatrix(Utf8JsonWriter json, NamedMatrix matrix)
    {
        json.WriteStartObject();
        for (int row = 0; row < matrix.Names.Count; row++)
        {
            json.WriteStartObject(matrix.Names[row]);
            for (int column = 0; column < matrix.Names.Count; column++)
            {
                json.WritePropertyName(matrix.Names[column]);
                WriteNumber(json, matrix[row, column]);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private sealed class Writer<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Results are written, never read.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            write(writer, value);
    }
}
