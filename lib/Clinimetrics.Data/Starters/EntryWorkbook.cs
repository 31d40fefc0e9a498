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
            throw new InputException(
                Tr($"{instrument.Name} ({instrument.Id}) is catalogued only, and has no items here.")
            );
        }

        EntrySheets sheets = new(instrument, language);
        SheetContent[] contents = [sheets.Answers(), sheets.Guide()];
        OutputFile.Write(path, [], output => WorkbookWriter.Write(output, contents));
    }
}
