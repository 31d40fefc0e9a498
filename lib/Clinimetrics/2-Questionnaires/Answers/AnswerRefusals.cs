namespace Clinimetrics;

/// <summary>What is said when answers cannot be read as asked.</summary>
internal static class AnswerRefusals
{
    public static InputException NeedsInstrument() =>
        new(Tr("A subscale or a column map needs an instrument (--instrument)."));

    public static InputException CataloguedOnly(Instrument instrument) =>
        new(
            Tr(
                $"{instrument.Title} is catalogued only: no source for its scoring rule was at hand. To score "
                    + $"it, write a definition file."
            )
        );

    public static InputException SubscaleAndItems() => new(Tr("Name either a subscale or items, not both."));

    public static InputException RangeWithInstrument(Instrument instrument) =>
        new(
            Tr(
                $"{instrument.Id} declares its items' legal answers, so a range cannot be given too. For other "
                    + $"answers, name the items and the range without the instrument."
            )
        );

    public static InputException ReversedTwice(Instrument instrument, Item item) =>
        new(Tr($"{instrument.Id} already reverses {item.Name}; reversing it again would undo that."));

    public static Phrase TextColumn(Dataset data, Column column) =>
        Tr(
            $"{data.Source}, column {column.Name}: it holds text, not answers. Name the columns that are items "
                + $"(--items or --instrument)."
        );

    public static Phrase SharedColumn(Dataset data, Column column, IEnumerable<Item> items)
    {
        Phrase names = Phrase.Join(Tr(" and "), items.Select(item => (Phrase)item.Name));
        return Tr(
            $"{data.Source}: the column {column.Name} is mapped to {names}. Each item needs a column of its own."
        );
    }

    public static Phrase MappedTo(Phrase fault, string item) => Tr($"{fault} It is mapped to {item}.");

    public static Phrase UnlabelledCodes(Dataset data, Column column, string changes, IReadOnlyList<double> codes)
    {
        string unknown = Spelling.Some([.. codes.Select(code => AnswerFindings.WithLabel(code, column.ValueLabels))]);
        return Tr(
            $"{data.Source}, column {column.Name}: its value labels show other codes than the instrument's "
                + $"({changes}), but {unknown} has no label that the instrument knows. Recode the column, or declare "
                + $"a code that means 'no answer' (--missing-codes)."
        );
    }

    public static Phrase WordsInColumn(Dataset data, Column column, string word, int row) =>
        Tr(
            $"{data.Source}, column {column.Name}: it holds words and no numbers, such as "
                + $"'{Spelling.Short(word)}' in row {row}."
        );

    public static InputException LabelsAgainstRange(int labels, ValueRange range) =>
        new(
            Tr(
                $"There are {labels} labels for the answers {range}. Give one for each whole number of the "
                    + $"range, from the lowest up."
            )
        );

    public static InputException LabelsFitNoItem(int labels, Instrument instrument) =>
        new(
            Tr(
                $"There are {labels} labels, and no item of {instrument.Id} has that many answers. Give one "
                    + $"for each answer, from the lowest up."
            )
        );

    public static InputException LabelTwice(string label) => new(Tr($"The label '{label}' is given twice."));

    public static InputException CodedApart(Item item, Item model, double code) =>
        new(
            Tr(
                $"The value labels of {item.Name} and {model.Name} give the same answers different codes, and "
                    + $"{AnswerFindings.WithLabel(code, item.ValueLabels!)} of {item.Name} has no label in "
                    + $"{model.Name}. Code both columns alike."
            )
        );

    public static InputException NothingFits(string pattern, IReadOnlyList<string> names) =>
        new(Tr($"No name fits '{pattern}'. There are: {Spelling.Some(names)}."));

    public static InputException BackwardSpan(string first, string last) =>
        new(Tr($"The column {last} comes before {first}. Write {last}..{first}."));

    /// <summary>Why a cell is no answer. It follows the cell's place and text.</summary>
    /// <param name="word">Null when the cell is a number.</param>
    public static Phrase IllegalCell(string? word, Item? item, AnswerLabels? labels, string? label)
    {
        Phrase fault =
            item is not null ? Tr($"is not allowed. Allowed: {Allowed(item, labels)}.")
            : word is null ? Tr("is too large to be a measurement.")
            : Tr("is not a number.");
        if (label is not null)
        {
            return Tr($"{fault} Its label is '{Spelling.Short(label)}'.");
        }

        if (word is not null && labels?.IsAmbiguous(word) == true)
        {
            return Tr($"{fault} It has two meanings, and the column's other answers do not settle which.");
        }

        return Spelling.Number(word?.Replace(',', '.')) is null
            ? fault
            : Tr(
                $"{fault} Its decimal mark is ambiguous, or not that of the rest of the column: state the mark "
                    + $"(--decimal)."
            );
    }

    private static Phrase Allowed(Item item, AnswerLabels? labels)
    {
        Phrase numbers =
            item.Values is { } values ? string.Join(", ", values.Select(Spelling.Of))
            : item.IsContinuous ? Tr($"numbers from {item.Range}")
            : Tr($"whole numbers from {item.Range}");
        IEnumerable<string>? words = labels?.Wordings.Take(2).Select(wording => string.Join('/', wording)).Distinct();
        return words is null ? numbers : Tr($"{numbers}, or {string.Join("; ", words)}");
    }
}
