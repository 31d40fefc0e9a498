namespace Clinimetrics.Data;

/// <summary>Reads an item's legal answers and the words for them.</summary>
internal static class AnswerScale
{
    public static (Item Item, AnswerLabels? Labels) Read(string name, JsonPlace place)
    {
        bool continuous = place.Find("continuous")?.IsTrue == true;
        Item item = (place.Find("range"), place.Find("values")) switch
        {
            ({ } range, null) when continuous || range.Numbers.All(double.IsInteger) => new(name, range.Range)
            {
                IsContinuous = continuous,
            },
            ({ } range, null) => throw range.Mistake(
                Tr("whole-number answers need whole ends. Add \"continuous\": true, or list the \"values\".")
            ),
            (null, { } values) when !continuous => new(name, new(values.Numbers[0], values.Numbers[^1]))
            {
                Values = FormulaReader.Ascending(values),
            },
            _ => throw place.Mistake(Tr("answers have either a \"range\", which may be continuous, or \"values\".")),
        };
        if (place.Find("labels") is not { } labels)
        {
            return (item, null);
        }

        IReadOnlyList<double> categories = labels.Blame(item.Categories);
        JsonPlace[] wordings = [labels["en"], labels.Find("es") ?? labels["en"], .. labels.List("other")];
        if (
            Array.Find(wordings, wording =>
                wording.Texts.Length != categories.Count
                || wording.Texts.DistinctBy(Spelling.Fold).Count() != categories.Count
            ) is
            { } uneven
        )
        {
            throw uneven.Mistake(Tr($"there must be {categories.Count} different labels, one for each answer."));
        }

        return (item, new(categories, [.. wordings.Select(wording => wording.Texts)]));
    }
}
