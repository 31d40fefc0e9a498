namespace Clinimetrics.Data;

/// <summary>Why a workbook cannot be read, or a table not be written as one.</summary>
internal static class WorkbookRefusals
{
    public static InputException Damaged(string source, Exception fault)
    {
        Phrase cause = fault is DamagedWorkbookException ours ? ours.Cause : fault.Message.TrimEnd('.');
        return new(Tr($"{source} is a damaged workbook: {cause}. Save or copy it again."), fault);
    }

    public static InputException NoWorkbook(string source) =>
        new(
            Tr(
                $"{source} is a zip archive, but no .xlsx or .ods workbook. Unpack it, or save the table as "
                    + $".xlsx or CSV."
            )
        );

    public static InputException Password(string source) =>
        new(Tr($"{source} is a workbook with a password. Save it without one."));

    public static InputException UnreadableXls(string source, Exception fault) =>
        new(
            Tr(
                $"{source} cannot be read as an .xls workbook: it has a password, is damaged, or is another "
                    + $"kind of document. Save it as .xlsx or CSV, without a password."
            ),
            fault
        );

    public static InputException NoSuchSheet(string source, string[] sheets, string wanted) =>
        new(Phrase.Of($"{source}: {NameLookup.NoSuch(sheets, wanted, Tr("sheet"))}"));

    public static InputException TableTooLarge() =>
        new(
            Tr(
                $"A sheet holds {SheetNotation.MostRows} rows and {SheetNotation.MostColumns} columns, and "
                    + $"this table has more. Write it as CSV."
            )
        );

    public static InputException TextTooLong(string cell, int length) =>
        new(
            Tr(
                $"Cell {cell} would have {length} characters, and a sheet's cell holds "
                    + $"{SheetNotation.LongestText}. Write it as CSV."
            )
        );
}
