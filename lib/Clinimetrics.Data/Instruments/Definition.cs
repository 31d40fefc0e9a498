using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// An instrument's JSON laid over whatever it extends. Each part keeps its own file and path, for messages.
/// </summary>
internal sealed class Definition
{
    private const int MostExtensions = 10;

    private static readonly string[] Lists = ["items", "extras", "derived", "scores", "sets"];

    /// <summary>From the most basic definition to the one asked for.</summary>
    private readonly List<JsonPlace> layers = [];
    private readonly Dictionary<string, List<JsonPlace>> lists = Lists.ToDictionary(
        list => list,
        _ => new List<JsonPlace>()
    );

    public JsonPlace Root => layers[^1];

    public static Definition Of(JsonPlace root)
    {
        Definition definition = new();
        definition.layers.Add(root);
        while (definition.layers[0].Find("extends") is { } parent)
        {
            if (definition.layers.Count > MostExtensions)
            {
                throw parent.Mistake(Tr("these definitions extend one another in a circle."));
            }

            string folder = Path.GetDirectoryName(parent.Source) ?? "";
            definition.layers.Insert(0, parent.Blame(() => Instruments.Open(parent.Text, folder)));
        }

        definition.layers.ForEach(definition.Lay);
        return definition;
    }

    public IReadOnlyList<JsonPlace> List(string key) => lists[key];

    /// <summary>A setting of the last definition that has it.</summary>
    public JsonPlace? Find(string key) =>
        layers.Select(layer => layer.Find(key)).LastOrDefault(place => place is not null);

    /// <summary>
    /// What a name refers to among the shared "answers" or "bands"; anything but a name stands for itself.
    /// </summary>
    public JsonPlace Resolve(JsonPlace place, string shared)
    {
        if (place.Kind != JsonValueKind.String)
        {
            return place;
        }

        (string Key, JsonPlace Value)[] known =
        [
            .. layers.SelectMany(layer => layer.Find(shared)?.Members ?? []).Reverse().DistinctBy(member => member.Key),
        ];
        string[] names = [.. known.Select(member => member.Key)];
        JsonPlace found = known[place.IndexIn(names, Tr($"entry under \"{shared}\" named"))].Value;
        return found.Kind == JsonValueKind.String
            ? throw found.Mistake(Tr("this must be written out, not be another name."))
            : found;
    }

    private void Lay(JsonPlace layer)
    {
        foreach (JsonPlace name in layer.List("remove"))
        {
            JsonPlace[] all = [.. lists.Values.SelectMany(list => list)];
            JsonPlace gone = all[name.IndexIn([.. all.Select(entry => entry["name"].Text)], Tr("inherited entry"))];
            Array.ForEach(Lists, key => lists[key].Remove(gone));
        }

        foreach ((string key, List<JsonPlace> list) in lists)
        {
            List<JsonPlace> inherited = [.. list];
            foreach (JsonPlace entry in layer.List(key))
            {
                JsonPlace? replaced = inherited.Find(old => old["name"].Text == entry["name"].Text);
                if (replaced is not null && inherited.Remove(replaced))
                {
                    list[list.IndexOf(replaced)] = entry;
                }
                else
                {
                    list.Add(entry);
                }
            }
        }
    }
}
