namespace Clinimetrics.Data;

/// <summary>A column of the user's file, as the guesses see it.</summary>
/// <param name="visit">
/// The place of the study's visit that its name marks: null without a mark, −1 for a visit that the study lacks.
/// </param>
/// <param name="stem">Its name without that mark.</param>
internal sealed class FileColumn(Column column, int? visit, string stem, MissingCodes missing)
{
    public Column Column => column;

    public string Name => column.Name;

    public int? Visit => visit;

    public string[] NameWords { get; } = Glossary.Words(stem);

    public string[] LabelWords { get; } = Glossary.Words(column.Label);

    /// <summary>Each different value, as its label if it has one, without the declared missing codes.</summary>
    public string[] Values { get; } = DifferentValues(column, missing);

    public bool HasNumbersOnly => Values.All(value => Spelling.Number(value) is not null);

    /// <summary>Labels such as "NS/NC", and codes such as 99.</summary>
    public static bool MayMeanNoAnswer(string value) =>
        Spelling.Number(value) is { } number
            ? FarValues.IsCustomary(number) && number is not (7 or 8)
            : NoAnswers.Means(value) || !value.Any(char.IsLetterOrDigit);

    public bool MayBeOf(int wanted) => visit is null || visit == wanted;

    /// <summary>
    /// How many of its different values the item does not allow. Words may be answers, and are not counted.
    /// </summary>
    public int IllegalFor(Item item) =>
        Values.Count(value => Spelling.Number(value) is { } number && !Allows(item, number) && !MayMeanNoAnswer(value));

    public static bool Allows(Item item, double value) =>
        item.Range.Contains(value) && (item.Values?.Contains(value) ?? (item.IsContinuous || double.IsInteger(value)));

    private static string[] DifferentValues(Column column, MissingCodes missing)
    {
        Dataset alone = new("", [column]);
        return [.. ColumnGroups.Of(alone, column, missing, order: null).Levels];
    }
}
