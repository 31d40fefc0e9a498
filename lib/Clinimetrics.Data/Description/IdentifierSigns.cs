using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>What a sample of a column's cells looks like, given the column's name.</summary>
/// <param name="name">The words of its name and label.</param>
internal sealed partial class IdentifierSigns(string name, string[] cells)
{
    private readonly int distinct = cells.Distinct().Count();
    private readonly bool areDates = cells.Count(Date().IsMatch) * 2 > cells.Length;

    public bool AreEmails => cells.Any(Email().IsMatch);

    public bool AreBirthDates =>
        (BirthName().IsMatch(name) && (areDates || AreCodes(5))) || (areDates && SpansLifetimes(cells));

    public bool AreRecordNumbers => Most(NationalNumber().IsMatch) || (RecordName().IsMatch(name) && AreCodes(4));

    public bool AreAddresses =>
        Most(IpAddress().IsMatch)
        || Most(Street().IsMatch)
        || (AddressName().IsMatch(name) && (AreWords || AreCodes(4)))
        || (PlaceName().IsMatch(name) && Most(Decimal().IsMatch));

    public bool AreTelephones =>
        (TelephoneName().IsMatch(name) && AreCodes(7)) || (AreCodes(9) && Most(Telephone().IsMatch));

    /// <summary>Long enough, and varied enough, to single out a person under any name.</summary>
    public bool AreLongCodes => AreVaried && AreCodes(7) && Most(HasShapeOfCode);

    public bool AreNames => AreCalledNames || AreFullNames;

    private bool AreCalledNames =>
        PersonName().IsMatch(name)
        && !ThingName().IsMatch(name)
        && AreWords
        && Most(cell => !cell.Any(char.IsAsciiDigit));

    private bool AreFullNames => AreVaried && (distinct >= 10 || distinct == cells.Length) && Most(FullName().IsMatch);

    private bool AreVaried => distinct >= 3 && distinct * 5 >= cells.Length;

    private bool AreWords => Most(cell => cell.Count(char.IsLetter) >= 2) && !IsYesNo(cells);

    private bool Most(Func<string, bool> test) => cells.Count(test) * 2 > cells.Length;

    /// <summary>At least so many digits, and neither dates nor decimals.</summary>
    private bool AreCodes(int digits) =>
        !areDates && Most(cell => cell.Count(char.IsAsciiDigit) >= digits && !Decimal().IsMatch(cell));

    private static bool HasShapeOfCode(string cell) =>
        cell.Length <= 18 && cell.Count(char.IsLetter) <= 4 && !cell.Contains(':', StringComparison.Ordinal);

    private static bool IsYesNo(string[] cells) =>
        cells.All(cell =>
            AnswerLabels.YesNo.ValueOf(cell, []) is not null
            || Spelling.Fold(cell) is "correct" or "incorrect" or "correcto" or "incorrecto" or "right" or "wrong"
        );

    /// <summary>Visits fall within a few years. Births lie decades apart, and mostly long ago.</summary>
    private static bool SpansLifetimes(string[] cells)
    {
        double[] years = [.. cells.Select(cell => Spelling.Number(Year().Match(cell).Value)).OfType<double>().Order()];
        return years.Length >= 3 && years[years.Length / 2] < 1995 && years[^1] - years[0] >= 10;
    }

    [GeneratedRegex(@"[\w.+-]@[\w-]+\.[\w.-]*\p{L}{2}")]
    private static partial Regex Email();

    [GeneratedRegex(
        @"^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3(\d\d){1,2}"
            + @"|\d\d?[- ]?(de )?\p{L}{3,10}\.?[- ]?(de )?(\d\d){1,2}"
            + @"|\p{L}{3,10}\.? \d\d?,? \d{4})([ T]\d.*)?$"
    )]
    private static partial Regex Date();

    [GeneratedRegex(@"(?<!\d)(19|20)\d\d(?!\d)")]
    private static partial Regex Year();

    [GeneratedRegex(@"^-?\d{1,7}[.,]\d+(E-?\d+)?$")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"^(\d{3}-\d\d-\d{4}|\d{8}-?[A-Za-z]|[XYZ]\d{7}[A-Z]|\d\d?\.\d{3}\.\d{3}(-[\dkK])?)$")]
    private static partial Regex NationalNumber();

    [GeneratedRegex(@"^(\+[\d ().-]+|\(?\d{2,5}\)?([ .-]\d{2,8}){1,4})$")]
    private static partial Regex Telephone();

    [GeneratedRegex(@"^(\d{1,3}(\.\d{1,3}){3}|([0-9a-fA-F]{0,4}:){4,7}[0-9a-fA-F]{1,4})$")]
    private static partial Regex IpAddress();

    [GeneratedRegex(
        @"^(\d+\w? .*\b(street|st|road|rd|avenue|ave|lane|drive)\b"
            + @"|(calle|c/|avenida|avda|av\.|carrera|plaza|paseo) ?.*\d)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Street();

    [GeneratedRegex(@"^\p{Lu}[\p{L}'’-]+,?( (\p{Lu}[\p{L}'’-]*\.?,?|de|del|la|los|van|von|y)){1,5}$")]
    private static partial Regex FullName();

    [GeneratedRegex(@"\b(dob|birth\w*|\w*birth|born|nacimiento|fnac|nac)\b")]
    private static partial Regex BirthName();

    [GeneratedRegex(
        @"\b(mrn|ssn|nhs|nhc|hc|dni|nif|nie|curp|rut|cedula|passport|pasaporte|historia|expediente|chart"
            + @"|insurance|social security|(medical )?record (no|nr|number)|medical record|hospital (no|nr|number))\b"
    )]
    private static partial Regex RecordName();

    [GeneratedRegex(@"\b(address|street|postcode|postal|zip|zipcode|direccion|domicilio)\b")]
    private static partial Regex AddressName();

    [GeneratedRegex(@"\b(latitude|longitude|latitud)\b")]
    private static partial Regex PlaceName();

    [GeneratedRegex(@"\b(\w*phone|tel|telf|tlf|telefono|mobile|movil|celular|fax)\b")]
    private static partial Regex TelephoneName();

    [GeneratedRegex(
        @"\b((first|last|full|sur|fore|f|l)?name|nombres?|apellidos?|initials|iniciales|patient$|paciente$)\b"
    )]
    private static partial Regex PersonName();

    [GeneratedRegex(
        @"\b(event|site|centre|center|centro|hospital|clinic|drug|farmaco|group|grupo|arm|study|estudio"
            + @"|visit|visita|item|scale|escala|file|form|instrument|country|region|procedure|provider)\b"
    )]
    private static partial Regex ThingName();
}
