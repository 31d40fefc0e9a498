namespace Clinimetrics.Data;

/// <summary>Guesses which columns hold a scale's items.</summary>
internal sealed class ItemGuesses
{
    private static readonly string[] ItemWords = ["item", "it", "p", "q", "preg", "pregunta"];

    private readonly IReadOnlyList<Item> items;

    /// <summary>The word with which all its items' names begin, such as "ases"; null if there is none.</summary>
    private readonly string? prefix;

    /// <summary>The words of its instrument's id, such as the "36" of sf36_1.</summary>
    private readonly string[] idWords;

    public ItemGuesses(StudyScale scale)
    {
        items = scale.Instrument.Items;
        string[] firstWords = [.. items.Select(item => Glossary.Words(item.Name)[0]).Distinct()];
        prefix = firstWords is [var shared] && items.Count > 1 ? shared : null;
        idWords = Glossary.Words(scale.Instrument.Id);
        Qualifiers = [.. Glossary.Words(scale.Columns[0]).Except(Glossary.Words(items[0].Name))];
    }

    /// <summary>
    /// What tells its columns from those of the same instrument elsewhere in the study: the "other" of other_ases_1.
    /// </summary>
    public string[] Qualifiers { get; }

    public static bool Mentions(FileColumn column, string word) =>
        column.NameWords.Concat(column.LabelWords).Any(own => Glossary.AreSynonyms(own, word));

    /// <summary>
    /// Among the columns that name the instrument, by their numbers and words. Some items may be left without one.
    /// </summary>
    public ItemColumns ByName(FileColumn[] columns)
    {
        FileColumn[] family = Array.FindAll(columns, column =>
            (prefix is null || Mentions(column, prefix)) && Qualifiers.All(word => Mentions(column, word))
        );
        Dictionary<Item, FileColumn> pairs = Pairing.Likest(items, family, Likeness);
        bool isNumberedAlike = pairs.Count == items.Count;
        if (!isNumberedAlike && prefix is not null && InNumberedOrder(family) is { } numbered)
        {
            return numbered;
        }

        // Without a prefix any column may match, and a few chance matches are no scale.
        return new(prefix is null && 2 * pairs.Count <= items.Count ? [] : pairs, IsByOrder: false);
    }

    /// <summary>
    /// For columns that do not name the instrument: the only numbered series, or else run of columns, that fits.
    /// </summary>
    public ItemColumns? ByShape(FileColumn[] columns)
    {
        IEnumerable<FileColumn[]> series = columns
            .GroupBy(column => string.Join(' ', column.NameWords.SkipLast(1)))
            .Select(same => same.ToArray());
        if (series.Select(InNumberedOrder).Where(found => found?.Illegal == 0).ToArray() is [var only])
        {
            return only;
        }

        IEnumerable<ItemColumns> runs = Enumerable
            .Range(0, Math.Max(0, columns.Length - items.Count + 1))
            .Select(start => InOrder(items, columns.Skip(start)));
        bool Fits(ItemColumns run) =>
            run.Illegal == 0 && run.Pairs.Values.All(column => column.HasNumbersOnly && column.Values.Length > 0);
        return runs.Where(Fits).ToArray() is [var sole] ? sole : null;
    }

    private static ItemColumns InOrder(IEnumerable<Item> ordered, IEnumerable<FileColumn> columns) =>
        new(ordered.Zip(columns).ToDictionary(), IsByOrder: true);

    private static bool IsNumber(string[] key) => key is [var first, ..] && char.IsAsciiDigit(first[0]);

    /// <summary>
    /// Columns numbered straight through, as many as the items. An item without a number, such as pain, may come last:
    /// the answers decide.
    /// </summary>
    private ItemColumns? InNumberedOrder(FileColumn[] family)
    {
        double? NumberOf(FileColumn column) => Key(column.NameWords) is [.., var last] ? Spelling.Number(last) : null;
        FileColumn[] numbered = [.. family.Where(column => NumberOf(column) is not null).OrderBy(NumberOf)];
        bool isUnbroken =
            numbered.Length == items.Count
            && numbered.Index().All(each => NumberOf(each.Item) == NumberOf(numbered[0]) + each.Index);
        IEnumerable<Item>[] orders = [items, items.OrderBy(item => !IsNumber(Key(Glossary.Words(item.Name))))];
        return isUnbroken ? orders.Select(order => InOrder(order, numbered)).MinBy(found => found.Illegal) : null;
    }

    /// <summary>What is left of a name without the scale's own words: the "3a" of sf36_p3a.</summary>
    private string[] Key(string[] words)
    {
        bool IsOfScale(string word) =>
            Qualifiers.Append(prefix).Any(own => own is not null && Glossary.AreSynonyms(own, word));
        string[] rest = [.. words.Where(word => !IsOfScale(word) && !ItemWords.Contains(word))];
        while (rest is [var first, _, ..] && idWords.Contains(first) && !IsLetterOfItem(rest[1]))
        {
            rest = rest[1..];
        }

        return rest is [var number, var letter] && IsNumber(rest) && IsLetterOfItem(letter)
            ? [number + letter]
            : [.. rest.Select(WithoutZeros)];
    }

    private static bool IsLetterOfItem(string word) => word is [>= 'a' and <= 'j'];

    private static string WithoutZeros(string word) => word is ['0', _, ..] ? WithoutZeros(word[1..]) : word;

    private double Likeness(Item item, FileColumn column)
    {
        (string[] wanted, string[] found) = (Key(Glossary.Words(item.Name)), Key(column.NameWords));
        if (IsNumber(wanted) && IsNumber(found) || wanted.SequenceEqual(found))
        {
            // A name outweighs any label, and ases1 any ases1_recoded.
            return wanted.FirstOrDefault() != found.FirstOrDefault() ? 0
                : wanted.SequenceEqual(found) ? 3
                : 2;
        }

        string[][] wordings = [wanted, Glossary.Words(item.Label?.English), Glossary.Words(item.Label?.Spanish)];
        return Glossary.Likeness(wordings, [found, Key(column.LabelWords)]);
    }
}

/// <param name="IsByOrder">True when nothing but the columns' order says which item each is.</param>
internal sealed record ItemColumns(Dictionary<Item, FileColumn> Pairs, bool IsByOrder)
{
    public int Illegal => Pairs.Sum(pair => pair.Value.IllegalFor(pair.Key));

    /// <summary>Values that look like no answer and that no item allows.</summary>
    public string[] MissingCodes()
    {
        bool IsAnswer(string value) =>
            Spelling.Number(value) is { } number && Pairs.Keys.Any(item => FileColumn.Allows(item, number));
        IEnumerable<string> values = Pairs.Values.SelectMany(column => column.Values).Distinct();
        return [.. values.Where(value => FileColumn.MayMeanNoAnswer(value) && !IsAnswer(value))];
    }
}
