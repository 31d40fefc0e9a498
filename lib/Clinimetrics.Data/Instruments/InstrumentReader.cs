namespace Clinimetrics.Data;

/// <summary>
/// Builds an <see cref="Instrument"/> from its definition, and finds the mistakes that a schema cannot.
/// </summary>
internal sealed class InstrumentReader(Definition definition)
{
    private readonly Dictionary<string, AnswerLabels> labels = [];
    private readonly Dictionary<string, IReadOnlyList<SetMember>> sets = [];
    private readonly List<Formula> formulas = [];

    /// <summary>The name and range of each slot so far: what a formula may use.</summary>
    private readonly List<(string Name, ValueRange? Range, Item? Item)> slots = [];

    public static Instrument Read(Definition definition) => new InstrumentReader(definition).Read();

    private Instrument Read()
    {
        JsonPlace root = definition.Root;
        bool isScored = definition.List("items").Count > 0 && definition.List("scores").Count > 0;
        if (!isScored && root.Find("cataloguedOnly")?.IsTrue != true)
        {
            throw root.Mistake(Tr("a definition needs \"items\" and \"scores\"."));
        }

        Item[] items = [.. definition.List("items").Select(Input)],
            extras = [.. definition.List("extras").Select(Input)];
        Item[] derived = [.. InOrderOfUse(definition.List("derived")).Select(Derived)];
        string[] analysable = [.. items.Concat(derived).Select(item => item.Name)];
        ScoreDefinition[] scores =
        [
            .. InOrderOfUse(definition.List("scores")).Select(place => Score(place, analysable, extras)),
        ];
        foreach (JsonPlace set in definition.List("sets"))
        {
            sets[Unused(set["name"])] = Members(set, analysable);
        }

        return new(root["id"].Text, root["name"].Phrase)
        {
            Description = definition.Find("description")?.Phrase,
            Citation = definition.Find("citation")?.Text,
            Rights = definition.Find("rights")?.Text,
            Items = items,
            Extras = extras,
            DerivedItems = derived,
            Scores = scores,
            Formulas = formulas,
            Labels = labels,
            Wording = Wording,
            Sets = [.. sets.Select(set => (set.Key, set.Value))],
            InClasses = InClasses([.. derived.Select(item => item.Name)]),
            WholeScale = WholeScale(scores),
        };
    }

    private Phrase Wording(string name)
    {
        IEnumerable<JsonPlace> rules = definition.List("derived").Concat(definition.List("scores"));
        return RuleWording.Of(rules.First(place => place["name"].Text == name));
    }

    /// <summary>For each derived item that has one, the derived item that is the same in classes.</summary>
    private Dictionary<string, string> InClasses(string[] derived)
    {
        Dictionary<string, string> inClasses = [];
        foreach (JsonPlace place in definition.List("derived"))
        {
            if (place.Find("inClasses") is { } other)
            {
                inClasses[place["name"].Text] = derived[other.IndexIn(derived, Tr("derived item"))];
            }
        }

        return inClasses;
    }

    /// <summary>The one that is stated, or else "total", or else the only score.</summary>
    private string? WholeScale(ScoreDefinition[] scores)
    {
        if (definition.Find("wholeScale") is { } stated)
        {
            string[] subscales = [.. sets.Keys];
            return subscales[stated.IndexIn(subscales, Tr("score or set"))];
        }

        return sets.ContainsKey("total") ? "total"
            : scores is [var only] ? only.Name
            : null;
    }

    /// <summary>The given order, except that an entry waits for those that it is made of.</summary>
    private static List<JsonPlace> InOrderOfUse(IReadOnlyList<JsonPlace> entries)
    {
        List<JsonPlace> waiting = [.. entries],
            ordered = [];
        while (waiting.Count > 0)
        {
            HashSet<string> names = [.. waiting.Select(entry => entry["name"].Text)];
            bool IsReady(JsonPlace entry) =>
                !entry["of"].Texts.Any(name => name != entry["name"].Text && names.Contains(name));
            JsonPlace next = waiting.Find(IsReady)
                ?? throw DefinitionRefusals.MadeOfOneAnother(waiting[0]["of"], names);
            waiting.Remove(next);
            ordered.Add(next);
        }

        return ordered;
    }

    private Item Input(JsonPlace place)
    {
        Item item = ItemOf(place);
        slots.Add((item.Name, item.Range, item));
        return item;
    }

    private Item Derived(JsonPlace place)
    {
        formulas.Add(new FormulaReader(slots).Read(place));
        return Input(place);
    }

    private Item ItemOf(JsonPlace place)
    {
        string name = Unused(place["name"]);
        (Item item, AnswerLabels? words) =
            place["answers"].Text == "yes-no"
                ? (new(name, new(0, 1)), AnswerLabels.YesNo)
                : AnswerScale.Read(name, definition.Resolve(place["answers"], "answers"));
        if (words is not null)
        {
            labels[name] = words;
        }

        return item with
        {
            Label = place.Find("label")?.Phrase,
        };
    }

    private ScoreDefinition Score(JsonPlace place, string[] analysable, Item[] extras)
    {
        string name = Unused(place["name"]);
        Formula formula = new FormulaReader(slots).Read(place);
        string[] of = [.. formula.Of.Select(slot => slots[slot].Name)],
            parts = [.. of.Where(sets.ContainsKey)];
        sets[name] = place.Find("analyse") is { } stated ? Members(stated, analysable) : Members(formula, of, extras);
        ValueRange? range = place.Find("range")?.Range;
        formulas.Add(formula);
        slots.Add((name, range, null));
        return new(name, place.Find("label")?.Phrase ?? name, range, place.Find("higherIsBetter")?.IsTrue)
        {
            Items = [.. sets[name].Select(member => member.Name)],
            Parts = parts,
            Bands = place.Find("bands") is { } bands ? Bands(definition.Resolve(bands, "bands"), range) : [],
            Caveats = [.. Caveats(place, parts)],
        };
    }

    /// <summary>The instrument's, the score's own, and those of the scores that it is made of.</summary>
    private IEnumerable<Finding> Caveats(JsonPlace score, string[] parts)
    {
        IEnumerable<JsonPlace> ofParts = definition
            .List("scores")
            .Where(other => parts.Contains(other["name"].Text))
            .SelectMany(other => other.List("caveats"));
        JsonPlace[] all = [.. definition.Find("caveats")?.Elements ?? [], .. score.List("caveats"), .. ofParts];
        return all.Select(caveat => new Finding(caveat["kind"].Text, caveat["text"].Phrase)).Distinct();
    }

    /// <summary>
    /// The items that a formula is made of, turned as it turns them. Extras, such as age, are no items.
    /// </summary>
    private SetMember[] Members(Formula formula, string[] of, Item[] extras)
    {
        bool Turned(int at) => formula.Steps.OfType<ReverseStep>().Count(step => step.Turns(at)) % 2 == 1;
        bool IsExtra(string name) => extras.Any(extra => extra.Name == name);
        IEnumerable<SetMember> members = of.SelectMany((part, at) => IsExtra(part) ? [] : Expand(part, Turned(at)));
        return [.. members.DistinctBy(member => member.Name)];
    }

    private IEnumerable<SetMember> Expand(string name, bool turned) =>
        sets.TryGetValue(name, out IReadOnlyList<SetMember>? members)
            ? members.Select(member => member with { IsReversed = member.IsReversed != turned })
            : [new(name, turned)];

    private SetMember[] Members(JsonPlace place, string[] analysable)
    {
        string[] known = [.. analysable, .. sets.Keys],
            listed = [.. place["items"].Elements.Select(name => known[name.IndexIn(known, Tr("item or score"))])];
        int[] turned = [.. place.List("reverse").Select(name => name.IndexIn(listed, Tr("listed item")))];
        return
        [
            .. listed.SelectMany((name, at) => Expand(name, turned.Contains(at))).DistinctBy(member => member.Name),
        ];
    }

    private static Band[] Bands(JsonPlace place, ValueRange? range)
    {
        static Band Read(JsonPlace band, int at) =>
            new(band["label"].Phrase, at == 0 && band.Find("from") is null ? null : band["from"].Number);
        Band[] bands = [.. place.Elements.Select(Read)];
        for (int i = 1; i < bands.Length; i++)
        {
            if (bands[i].From <= (bands[i - 1].From ?? range?.Minimum) || bands[i].From > range?.Maximum)
            {
                throw DefinitionRefusals.BandOutOfOrder(place.Elements[i]);
            }
        }

        return bands;
    }

    private string Unused(JsonPlace name) =>
        slots.Select(slot => slot.Name).Concat(sets.Keys).Contains(name.Text, StringComparer.OrdinalIgnoreCase)
            ? throw name.Mistake(Tr($"the name '{name.Text}' is used twice."))
            : name.Text;
}
