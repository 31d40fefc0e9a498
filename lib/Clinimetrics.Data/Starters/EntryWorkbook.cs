namespace Clinimetrics.Data;

/// <summary>An empty workbook to type an instrument's answers into.</summary>
public static class EntryWorkbook
{
    /// <summary>
    /// Writes a sheet with the columns id, visit and the instrument's items, each of which accepts its legal answers
    /// only, and a sheet that explains them. Once filled in, it is scored as it stands.
    /// </summary>
    /// <exception cref="InputException">The file exists already; it may hold answers.</exception>
    public static void Write(Instrument instrument, string path, Language language = Language.English)
    {
        OutputFile.CheckNew(path, ".xlsx");
        if (instrument.Items.Count == 0)
        {
            throw new InputException(Tr($"{instrument} is catalogued only, and has no items here."));
        }

        Item[] items = [.. instrument.Inputs];
        string[] keys =
        [
            .. ((string[])["id", "visit"]).Where(key =>
                !items.Any(item => item.Name.Equals(key, StringComparison.OrdinalIgnoreCase))
            ),
        ];
        string[] names = [.. keys, .. items.Select(item => item.Name)];
        string Label(Item item) =>
            (item.Label?.In(language) ?? "") + (instrument.Extras.Contains(item) ? Tr(" (optional)").In(language) : "");
        string Legal(Item item) => instrument.LegalAnswers(item.Name).In(language);
        string gap = Tr("Leave the cell empty when there is no answer.").In(language);
        SheetContent answers = new(
            Tr("Answers").In(language),
            [
                [.. names.Select(name => new SheetCell(name, Look: Look.Header))],
            ],
            [.. names.Select(name => name.Length + 1.0)]
        )
        {
            HasHeader = true,
            FirstColumnIsText = keys.Length > 0,
            Rules =
            [
                .. items.Select(
                    (item, j) =>
                        new EntryRule(
                            keys.Length + j,
                            item,
                            Label(item) == "" ? item.Name : Label(item),
                            $"{Legal(item)}. {gap}"
                        )
                ),
            ],
        };
        SheetContent guide = new(
            Tr("Guide").In(language),
            [
                [new($"{instrument.Name.In(language)} ({instrument.Id})", Look: Look.Bold)],
                [
                    new(
                        Tr(
                                "A row is one patient at one visit. Use a study code as the id, never a name "
                                    + "or a record number."
                            )
                            .In(language)
                    ),
                ],
                [
                    new(
                        $"{gap} {Tr("Pasted values are not checked here, but they are when the file is scored.").In(language)}"
                    ),
                ],
                [],
                [
                    .. new[]
                    {
                        Tr("Column").In(language),
                        Tr("Label").In(language),
                        Tr("Legal answers").In(language),
                    }.Select(header => new SheetCell(header, Look: Look.Header)),
                ],
                .. items.Select(item => new SheetCell[] { new(item.Name), new(Label(item)), new(Legal(item)) }),
            ],
            [24, 34, 68]
        );
        OutputFile.Write(path, [], output => WorkbookWriter.Write(output, [answers, guide]));
    }
}
