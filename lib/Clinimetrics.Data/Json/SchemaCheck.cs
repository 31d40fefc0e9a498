using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using Json.Schema;

namespace Clinimetrics.Data;

/// <summary>Checks JSON against an embedded schema, and words each failure for the person who wrote the file.</summary>
internal static class SchemaCheck
{
    private const int MostMistakes = 20;

    private static readonly ConcurrentDictionary<string, Lazy<(JsonSchema Schema, JsonPlace Text)>> Schemas = new();

    /// <summary>Keywords whose failure only repeats that of something inside them.</summary>
    private static readonly string[] Wrappers =
    [
        "properties",
        "additionalProperties",
        "items",
        "prefixItems",
        "allOf",
        "then",
        "else",
        "$ref",
        "dependentSchemas",
    ];

    public static void Run(JsonPlace root, string name)
    {
        (JsonSchema schema, JsonPlace text) = Schemas.GetOrAdd(name, key => new(() => Build(key))).Value;
        if (schema.Evaluate(root.Value).IsValid)
        {
            return;
        }

        EvaluationResults results = schema.Evaluate(
            root.Value,
            new EvaluationOptions { OutputFormat = OutputFormat.Hierarchical, Culture = CultureInfo.InvariantCulture }
        );
        string[] mistakes =
        [
            .. Mistakes(results, root, text)
                .Select(mistake => mistake.Message)
                .Distinct()
                .DefaultIfEmpty($"{root.Source} does not follow {name}.schema.json."),
        ];
        throw new InputException(
            string.Join('\n', mistakes.Take(MostMistakes))
                + (mistakes.Length > MostMistakes ? $"\n… and {mistakes.Length - MostMistakes} more." : "")
        );
    }

    private static (JsonSchema, JsonPlace) Build(string name)
    {
        using StreamReader reader = new(
            typeof(SchemaCheck).Assembly.GetManifestResourceStream($"schemas/{name}.schema.json")!
        );
        JsonPlace text = JsonFile.Parse(reader.ReadToEnd(), name);
        return (JsonSchema.Build(text.Value, new BuildOptions { SchemaRegistry = new() }), text);
    }

    private static IEnumerable<InputException> Mistakes(EvaluationResults result, JsonPlace root, JsonPlace schema)
    {
        string[] path = Steps(result.EvaluationPath.ToString());
        if (
            result.IsValid
            || path is [.., "if" or "not"] and not [.., "properties", _]
            || path is [.., "oneOf" or "anyOf", _]
        )
        {
            yield break;
        }

        string[] steps = Steps(result.InstanceLocation.ToString());
        JsonPlace place = Follow(root, steps) ?? root;
        foreach ((string keyword, string message) in result.Errors ?? [])
        {
            if (keyword == "")
            {
                // A key that the schema forbids. The rule that lists the legal ones is the parent's.
                string[] known =
                [
                    .. Rule(result.Parent, schema)?.Find("properties")?.Members.Select(member => member.Key) ?? [],
                ];
                yield return place.Mistake(
                    steps is [.., var key] && !known.Contains(key)
                        ? NameLookup.NoSuch(known, key, Tr("setting"))
                        : "this is not allowed here."
                );
            }
            else if (!Wrappers.Contains(keyword))
            {
                yield return place.Mistake(Explain(keyword, place, Rule(result, schema)) ?? $"{message.TrimEnd('.')}.");
            }
        }

        foreach (InputException inner in (result.Details ?? []).SelectMany(detail => Mistakes(detail, root, schema)))
        {
            yield return inner;
        }
    }

    private static string? Explain(string keyword, JsonPlace place, JsonPlace? rule) =>
        (keyword, rule?.Find(keyword)) switch
        {
            ("required", { } keys) =>
                $"this lacks {string.Join(" and ", keys.Texts.Where(key => !place.Value.TryGetProperty(key, out _)).Select(key => $"\"{key}\""))}.",
            ("enum", { } choices) =>
                $"'{place.Text}' is not allowed. The choices are {string.Join(", ", choices.Texts)}.",
            ("type", { } types) =>
                $"this must be of type {string.Join(" or ", types.Texts.DefaultIfEmpty(types.Text))}.",
            ("oneOf" or "anyOf" or "pattern" or "not", _) when rule?.Find("description") is { } wanted =>
                $"this does not fit what is expected here. {wanted.Text}",
            _ => null,
        };

    /// <summary>
    /// The part of the schema that a result is about, found by following its evaluation path through references.
    /// </summary>
    private static JsonPlace? Rule(EvaluationResults? result, JsonPlace schema) =>
        result is null
            ? null
            : Steps(result.EvaluationPath.ToString())
                .Aggregate((JsonPlace?)schema, (rule, step) =>
                    step == "$ref" && rule?.Find(step) is { } target
                        ? Follow(schema, Steps(target.Text))
                        : Follow(rule, [step]) ?? rule
                );

    private static string[] Steps(string pointer) =>
        [
            .. pointer
                .Split('/')
                .Skip(1)
                .Select(step =>
                    step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal)
                ),
        ];

    private static JsonPlace? Follow(JsonPlace? from, string[] steps) =>
        steps.Aggregate(from, (place, step) =>
            place?.Kind == JsonValueKind.Array && int.TryParse(step, CultureInfo.InvariantCulture, out int index)
                ? place.Elements.ElementAtOrDefault(index)
                : place?.Members.FirstOrDefault(member => member.Key == step).Value
        );
}
