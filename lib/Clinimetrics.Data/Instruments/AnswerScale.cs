namespace Clinimetrics.Data;

/// <summary>Reads an item's legal answers and the words for them.</summary>
internal static class AnswerScale
{
    public static (Item Item, AnswerLabels? Labels) Read(string name, JsonPlace place)
    {
        Item item = ReadItem(name, place);
        return (item, place.Find("labels") is { } labels ? ReadLabels(labels, item) : null);
    }

    private static Item ReadItem(string name, JsonPlace place)
    {
        bool continuous = place.Find("continuous")?.IsTrue == true;
        (JsonPlace? range, JsonPlace? values) = (place.Find("range"), place.Find("values"));
        if (range is not null && values is null)
        {
            return continuous || range.Numbers.All(double.IsInteger)
                ? new(name, range.Range) { IsContinuous = continuous }
                : throw DefinitionRefusals.FractionalEnds(range);
        }

        if (values is not null && range is null && !continuous)
        {
            return new(name, new(values.Numbers[0], values.Numbers[^1])) { Values = FormulaReader.Ascending(values) };
        }

        throw DefinitionRefusals.RangeOrValues(place);
    }

    private static AnswerLabels ReadLabels(JsonPlace labels, Item item)
    {
        IReadOnlyList<double> categories = labels.Blame(item.Categories);
        JsonPlace[] wordings = [labels["en"], labels.Find("es") ?? labels["en"], .. labels.List("other")];
        foreach (JsonPlace wording in wordings)
        {
            string[] texts = wording.Texts;
            if (texts.Length != categories.Count || texts.DistinctBy(Spelling.Fold).Count() != categories.Count)
            {
                throw wording.Mistake(Tr($"there must be {categories.Count} different labels, one for each answer."));
            }
        }

        return new(categories, [.. wordings.Select(wording => wording.Texts)]);
    }
}
