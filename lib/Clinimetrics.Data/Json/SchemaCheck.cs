using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using Json.Schema;

namespace Clinimetrics.Data;

/// <summary>Checks JSON against an embedded schema, and traces each failure to its place and its rule.</summary>
internal static class SchemaCheck
{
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
        IEnumerable<Phrase> mistakes = Mistakes(results, root, text).Select(mistake => mistake.Text);
        throw JsonRefusals.AgainstSchema(root.Source, name, [.. mistakes.DistinctBy(mistake => mistake.English)]);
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
        if (result.IsValid || IsTrial(Steps(result.EvaluationPath.ToString())))
        {
            yield break;
        }

        string[] steps = Steps(result.InstanceLocation.ToString());
        JsonPlace place = Follow(root, steps) ?? root;
        foreach ((string keyword, string message) in result.Errors ?? [])
        {
            if (keyword == "")
            {
                yield return place.Mistake(Forbidden(steps.LastOrDefault(), Rule(result.Parent, schema)));
            }
            else if (!Wrappers.Contains(keyword))
            {
                Phrase? cause = Explain(keyword, place, Rule(result, schema));
                yield return place.Mistake(cause ?? $"{message.TrimEnd('.')}.");
            }
        }

        foreach (InputException inner in (result.Details ?? []).SelectMany(detail => Mistakes(detail, root, schema)))
        {
            yield return inner;
        }
    }

    /// <summary>A condition or one of several alternatives, whose failure is no mistake by itself.</summary>
    private static bool IsTrial(string[] path) =>
        path is ([.., "if" or "not"] and not [.., "properties", _]) or [.., "oneOf" or "anyOf", _];

    /// <summary>A key that the schema forbids. The rule that lists the legal ones is the parent's.</summary>
    private static Phrase Forbidden(string? key, JsonPlace? parentRule)
    {
        string[] known = [.. parentRule?.Find("properties")?.Members.Select(member => member.Key) ?? []];
        return key is null || known.Contains(key) ? JsonRefusals.NotAllowed() : JsonRefusals.UnknownSetting(known, key);
    }

    /// <summary>Null where the validator's own words must do.</summary>
    private static Phrase? Explain(string keyword, JsonPlace place, JsonPlace? rule)
    {
        bool IsAbsent(string key) => !place.Value.TryGetProperty(key, out _);
        return (keyword, rule?.Find(keyword)) switch
        {
            ("required", { } keys) => JsonRefusals.Lacks(keys.Texts.Where(IsAbsent)),
            ("enum", { } choices) => JsonRefusals.NotAChoice(place.Text, choices.Texts),
            ("type", { } types) => JsonRefusals.WrongType(types.Texts.DefaultIfEmpty(types.Text)),
            ("oneOf" or "anyOf" or "pattern" or "not", _) when rule?.Find("description") is { } wanted =>
                JsonRefusals.DoesNotFit(wanted.Text),
            _ => null,
        };
    }

    /// <summary>
    /// The part of the schema that a result is about, found by following its evaluation path through references.
    /// </summary>
    private static JsonPlace? Rule(EvaluationResults? result, JsonPlace schema)
    {
        if (result is null)
        {
            return null;
        }

        JsonPlace? rule = schema;
        foreach (string step in Steps(result.EvaluationPath.ToString()))
        {
            JsonPlace? reference = step == "$ref" ? rule?.Find(step) : null;
            rule = reference is null ? Follow(rule, [step]) ?? rule : Follow(schema, Steps(reference.Text));
        }

        return rule;
    }

    private static string[] Steps(string pointer) => [.. pointer.Split('/').Skip(1).Select(Unescaped)];

    private static string Unescaped(string step) =>
        step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);

    private static JsonPlace? Follow(JsonPlace? from, string[] steps) =>
        steps.Aggregate(from, (place, step) =>
            place?.Kind == JsonValueKind.Array && int.TryParse(step, CultureInfo.InvariantCulture, out int index)
                ? place.Elements.ElementAtOrDefault(index)
                : place?.Members.FirstOrDefault(member => member.Key == step).Value
        );
}
