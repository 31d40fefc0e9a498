namespace Clinimetrics.Data;

/// <summary>The sheets of an <see cref="EntryWorkbook"/>.</summary>
internal sealed class EntrySheets(Instrument instrument, Language language)
{
    private static readonly string[] Keys = ["id", "visit"];

    private readonly Item[] items = [.. instrument.Inputs];

    private string Gap => Tr("Leave the cell empty when there is no answer.").In(language);

    public SheetContent Answers()
    {
        string[] itemNames = [.. items.Select(item => item.Name)];
        string[] keys = [.. Keys.Except(itemNames, StringComparer.OrdinalIgnoreCase)];
        string[] names = [.. keys, .. itemNames];
        return new(Tr("Answers").In(language), [Headers(names)], [.. names.Select(name => name.Length + 1.0)])
        {
            HasHeader = true,
            FirstColumnIsText = keys.Length > 0,
            Rules = [.. items.Select((item, j) => Rule(item, keys.Length + j))],
        };
    }

    public SheetContent Guide()
    {
        Phrase aRow = Tr(
            "A row is one patient at one visit. Use a study code as the id, never a name or a record number."
        );
        Phrase pasted = Tr("Pasted values are not checked here, but they are when the file is scored.");
        Phrase[] headers = [Tr("Column"), Tr("Label"), Tr("Legal answers")];
        SheetCell[][] rows =
        [
            [new($"{instrument.Name.In(language)} ({instrument.Id})", Look: Look.Bold)],
            [new(aRow.In(language))],
            [new($"{Gap} {pasted.In(language)}")],
            [],
            Headers(headers.Select(header => header.In(language))),
            .. items.Select(item => new SheetCell[] { new(item.Name), new(Label(item)), new(Legal(item)) }),
        ];
        return new(Tr("Guide").In(language), rows, [24, 34, 68]);
    }

    private static SheetCell[] Headers(IEnumerable<string> names) =>
        [.. names.Select(name => new SheetCell(name, Look: Look.Header))];

    private EntryRule Rule(Item item, int column) =>
        new(column, item, Title: Label(item) == "" ? item.Name : Label(item), Message: $"{Legal(item)}. {Gap}");

    private string Label(Item item) =>
        (item.Label?.In(language) ?? "") + (instrument.Extras.Contains(item) ? Tr(" (optional)").In(language) : "");

    private string Legal(Item item) => instrument.LegalAnswers(item.Name).In(language);
}
