namespace Clinimetrics.Data;

/// <summary>What a column seems to give away about a person.</summary>
public enum IdentifierKind
{
    Name,
    Email,
    Telephone,
    BirthDate,
    RecordNumber,
    Address,
}

/// <summary>
/// Spots columns that look like direct identifiers. Content decides, and a telling name only lowers the bar: a test
/// item called "name" that holds 0 and 1 is none. It is a screen, and no proof that a file is anonymous.
/// </summary>
public static class Identifiers
{
    private const int Sample = 500;

    /// <summary>Null for a column that does not look like one.</summary>
    public static IdentifierKind? KindOf(Column column)
    {
        string[] cells =
        [
            .. Enumerable
                .Range(0, column.Count)
                .Where(row => !column.IsEmpty(row))
                .Take(Sample)
                .Select(row => column.Text(row)!)
                .Select(text => text[..Math.Min(text.Length, 300)]),
        ];
        if (cells.Length == 0)
        {
            return null;
        }

        string name = IdColumns.Words($"{column.Name} {(column.Label?.Length < 40 ? column.Label : "")}");
        return new IdentifierSigns(name, cells) switch
        {
            { AreEmails: true } => IdentifierKind.Email,
            { AreBirthDates: true } => IdentifierKind.BirthDate,
            { AreRecordNumbers: true } => IdentifierKind.RecordNumber,
            { AreAddresses: true } => IdentifierKind.Address,
            { AreTelephones: true } => IdentifierKind.Telephone,
            { AreLongCodes: true } => IdentifierKind.RecordNumber,
            { AreNames: true } => IdentifierKind.Name,
            _ => null,
        };
    }
}
