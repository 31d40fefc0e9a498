using DocumentFormat.OpenXml.Spreadsheet;

namespace Clinimetrics.Data;

/// <summary>Has Excel accept only an item's legal answers in a column.</summary>
internal static class EntryValidation
{
    private const int LongestList = 40;

    public static DataValidation Of(EntryRule rule)
    {
        string column = SheetNotation.Letters(rule.Column);
        DataValidation validation = Test(rule.Item, firstCell: $"{column}2");
        validation.SequenceOfReferences = new() { InnerText = $"{column}2:{column}{SheetNotation.MostRows}" };
        (validation.AllowBlank, validation.ShowErrorMessage, validation.ShowInputMessage) = (true, true, true);

        (string title, string message) = (Cut(rule.Title, 32), Cut(rule.Message, 250));
        (validation.PromptTitle, validation.Prompt) = (title, message);
        (validation.ErrorTitle, validation.Error) = (title, message);
        return validation;
    }

    /// <summary>
    /// A list of whole values is offered as one. Decimals in a list would depend on the user's language, so a formula
    /// checks them.
    /// </summary>
    private static DataValidation Test(Item item, string firstCell)
    {
        if (item.Values is not { } values)
        {
            return new(new Formula1(Spelling.Of(item.Range.Minimum)), new Formula2(Spelling.Of(item.Range.Maximum)))
            {
                Type = item.IsContinuous ? DataValidationValues.Decimal : DataValidationValues.Whole,
            };
        }

        if (values.Count <= LongestList && values.All(double.IsInteger))
        {
            string list = string.Join(',', values.Select(Spelling.Of));
            return new(new Formula1($"\"{list}\"")) { Type = DataValidationValues.List };
        }

        string tests = string.Join(',', values.Select(value => $"{firstCell}={Spelling.Of(value)}"));
        return new(new Formula1($"OR({tests})")) { Type = DataValidationValues.Custom };
    }

    private static string Cut(string text, int length) => SheetNotation.Escaped(text[..Math.Min(text.Length, length)]);
}
