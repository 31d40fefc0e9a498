using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>JSON as a person would write it.</summary>
internal static class DraftJson
{
    private const int LongestLine = 110;

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    /// <summary>Numbers go without quotes.</summary>
    public static JsonArray Values(IEnumerable<string> values) =>
        [.. values.Select(value => Spelling.Number(value) is { } number ? JsonValue.Create(number) : (JsonNode)value)];

    /// <summary>What is short stays on one line, and null members are left out.</summary>
    public static string LaidOut(JsonNode node, string indent = "")
    {
        if (node is JsonValue)
        {
            return node.ToJsonString(Readable);
        }

        string inner = $"{indent}  ";
        string[] parts = [.. Parts(node, inner)];
        (string open, string close) = node is JsonArray ? ("[", "]") : ("{ ", " }");
        string line = open + string.Join(", ", parts) + close;
        if (indent != "" && line.Length + indent.Length < LongestLine && !line.Contains('\n', StringComparison.Ordinal))
        {
            return line;
        }

        int perLine = node is JsonArray && parts.All(part => part.Length < 30 && part[0] != '{') ? 4 : 1;
        IEnumerable<string> lines = parts.Chunk(perLine).Select(few => inner + string.Join(", ", few));
        return $"{open.Trim()}\n{string.Join(",\n", lines)}\n{indent}{close.Trim()}";
    }

    private static IEnumerable<string> Parts(JsonNode node, string indent)
    {
        if (node is JsonArray elements)
        {
            return elements.Select(element => LaidOut(element!, indent));
        }

        return node.AsObject()
            .Where(member => member.Value is not null)
            .Select(member => $"{JsonSerializer.Serialize(member.Key, Readable)}: {LaidOut(member.Value!, indent)}");
    }
}
