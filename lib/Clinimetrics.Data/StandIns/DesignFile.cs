using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>A stand-in's design.json.</summary>
internal sealed partial class DesignFile
{
    private const int DeepestDefinition = 10;

    private readonly Dictionary<string, string> definitions;

    public DesignFile(string path)
    {
        JsonPlace root = JsonFile.Load(path, "stand-in");
        definitions = (root.Find("define")?.Members ?? []).ToDictionary(word => word.Key, word => word.Value.Text);
        DesignColumns columns = ReadColumns(root);
        DesignTargets targets = ReadTargets(root, Path.GetDirectoryName(path)!);
        Design = new(
            root["seed"].Whole,
            root["people"].Whole,
            root["steps"].Whole,
            [.. (root.Find("traits")?.Members ?? []).Select(trait => (trait.Key, DesignColumns.Weights(trait.Value)))],
            columns.Columns,
            columns.Forms,
            (root.Find("fits")?.Members ?? []).ToDictionary(fit => fit.Key, fit => Fit(fit.Value)),
            targets.Targets
        )
        {
            UncorrelatedNoise = root.Find("uncorrelatedNoise")?.IsTrue ?? false,
            MostWeight = root.Find("mostWeight")?.Number,
        };
        (Labels, Inconsistent) = (columns.Labels, targets.Inconsistent);
        Files =
        [
            .. root["files"].Members.Select(file => (file.Key, file.Value.Elements.SelectMany(Written).ToArray())),
        ];
    }

    public StandInDesign Design { get; }

    public IReadOnlyDictionary<string, string[]> Labels { get; }

    public IReadOnlyList<string> Inconsistent { get; }

    /// <summary>Each file's name, with its headers and the design's column under each.</summary>
    public IReadOnlyList<(string Name, IReadOnlyList<(string Header, int Column)> Columns)> Files { get; }

    [GeneratedRegex(@"\{([\w-]+)\}")]
    private static partial Regex Placeholder();

    private DesignColumns ReadColumns(JsonPlace root)
    {
        DesignColumns columns = new(root["people"].Whole, place => Formula(place, definitions));
        foreach ((string name, JsonPlace entry) in root["columns"].Members)
        {
            columns.Add(name, entry);
        }

        return columns;
    }

    private DesignTargets ReadTargets(JsonPlace root, string folder)
    {
        DesignTargets targets = new(PublishedFile.Read(Path.Combine(folder, root["published"].Text)), Formula);
        foreach (JsonPlace group in root.List("targets"))
        {
            targets.Add(group);
        }

        return targets;
    }

    private Expression Formula(JsonPlace text, IReadOnlyDictionary<string, string> words) =>
        text.Blame(() => Expression.Parse(Expanded(text.Text, words, 0)));

    private string Expanded(string text, IReadOnlyDictionary<string, string> words, int depth)
    {
        string Meaning(Match placeholder)
        {
            string word = placeholder.Groups[1].Value;
            string? meaning = words.GetValueOrDefault(word) ?? definitions.GetValueOrDefault(word);
            return meaning is not null && depth < DeepestDefinition
                ? Expanded(meaning, words, depth + 1)
                : throw new InputException(Tr($"{placeholder.Value} is not defined, or is defined by itself."));
        }

        return Placeholder().Replace(text, Meaning);
    }

    private DesignFit Fit(JsonPlace fit) =>
        new(
            fit["analysis"].Text,
            fit["of"].Blame(() => Expression.ParseList(Expanded(fit["of"].Text, definitions, 0))),
            [.. fit.List("continuous").Select(place => place.Whole)],
            fit.Find("factors")?.Whole
        );

    /// <summary>
    /// "age" and "ases" keep their names; "age2 as age" renames a column, and "other as other_" puts a prefix before a
    /// form's items.
    /// </summary>
    private IEnumerable<(string Header, int Column)> Written(JsonPlace entry)
    {
        string[] parts = entry.Text.Split(" as ", 2, StringSplitOptions.TrimEntries);
        string name = parts[0],
            renamed = parts.ElementAtOrDefault(1) ?? "";
        if (Design.Forms.Any(form => form.Name == name))
        {
            return Design
                .Columns.Index()
                .Where(column => column.Item.Form == name)
                .Select(column => (renamed + column.Item.Name[(name.Length + 1)..], column.Index));
        }

        string[] known = [.. Design.Columns.Select(column => column.Name)];
        int index = entry.Blame(() => NameLookup.IndexOf(known, name, Tr("column or form")));
        return [(renamed.Length > 0 ? renamed : name, index)];
    }
}
