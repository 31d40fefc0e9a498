namespace Clinimetrics.Data;

/// <summary>A guess at which of a column's values mean each of a study's.</summary>
/// <param name="Meanings">By the study's value. One that nothing was found for is left out.</param>
/// <param name="IsBlind">True when the codes have no labels, so that only custom speaks for the guess.</param>
internal sealed record ValueGuesses(ILookup<string, string> Meanings, string[] MissingCodes, bool IsBlind)
{
    public static ValueGuesses Of(WantedColumn wanted, FileColumn column)
    {
        Dictionary<string, string> sure = column.HasNumbersOnly ? [] : ByWords(wanted, column.Values);
        bool IsPlace(string value) =>
            Spelling.Number(value) is >= 0 and double number && number <= wanted.Levels.Length;
        string[] missing =
        [
            .. column.Values.Except(sure.Values).Where(value => FileColumn.MayMeanNoAnswer(value) && !IsPlace(value)),
        ];
        string[] values = [.. column.Values.Except(missing)];
        bool isBlind = values.All(value => Spelling.Number(value) is not null);
        IEnumerable<(string Code, string Value)> pairs = isBlind
            ? ByCustom(wanted, values)
            : WithTheRest(wanted, sure, values);
        return new(pairs.ToLookup(pair => pair.Code, pair => pair.Value), missing, isBlind);
    }

    /// <summary>The likest value for each of the study's.</summary>
    public static Dictionary<string, string> ByWords(WantedColumn wanted, string[] values)
    {
        // M is mujer beside H, and male beside F.
        bool hasMujer = values.Any(value => Spelling.Fold(value) is "h" or "v");
        string Spelled(string value) =>
            Spelling.Fold(value) != "m" ? value
            : hasMujer ? "mujer"
            : "male";
        return Pairing
            .Likest(wanted.Levels, values, (level, value) => Likeness(level.Meaning, Spelled(value)))
            .ToDictionary(pair => pair.Key.Code, pair => pair.Value);
    }

    private static double Likeness(string meaning, string value) =>
        Glossary.Likeness(
            Glossary.Words(meaning),
            Glossary.Words(NumberedWord.Split(value, isLabel: true)?.Word ?? value)
        );

    /// <summary>
    /// Further values join the level that they are like. If one level and one value remain, they go together.
    /// </summary>
    private static List<(string Code, string Value)> WithTheRest(
        WantedColumn wanted,
        Dictionary<string, string> sure,
        string[] values
    )
    {
        List<(string Code, string Value)> pairs = [.. sure.Select(pair => (pair.Key, pair.Value))];
        string[] rest = [.. values.Except(sure.Values)];
        if (rest is [var last] && wanted.Levels.Select(level => level.Code).Except(sure.Keys).ToArray() is [var level])
        {
            return [.. pairs, (level, last)];
        }

        return [.. pairs, .. rest.SelectMany(value => ByWords(wanted, [value])).Select(pair => (pair.Key, pair.Value))];
    }

    /// <summary>
    /// 1 is yes beside 0 or 2, and a man beside 2, and bands of a number rise. Other codes could mean anything.
    /// </summary>
    private static IEnumerable<(string Code, string Value)> ByCustom(WantedColumn wanted, string[] codes)
    {
        string? CodeOf(string word) =>
            wanted.Levels.FirstOrDefault(level => Glossary.AreSynonyms(Spelling.Fold(level.Meaning), word)).Code;
        string?[] meant = codes switch
        {
            ["0", "1"] when wanted.IsYesOrNo => [CodeOf("no"), CodeOf("yes")],
            ["1", "2"] when wanted.IsYesOrNo => [CodeOf("yes"), CodeOf("no")],
            _ when wanted.Cuts.Length > 0 => [.. wanted.Levels.Select(level => level.Code)],
            ["1", "2"] => [CodeOf("man"), CodeOf("woman")],
            _ => [],
        };
        return meant.Length == codes.Length && !meant.Contains(null) ? meant.OfType<string>().Zip(codes) : [];
    }
}
