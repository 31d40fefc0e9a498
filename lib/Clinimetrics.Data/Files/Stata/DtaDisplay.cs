namespace Clinimetrics.Data;

/// <summary>What a Stata variable's display format says of its numbers.</summary>
/// <param name="Date">Spells a number that is a date or a time; null for any other.</param>
/// <param name="PaddedWidth">The width that leading zeros fill, or 0.</param>
internal sealed record DtaDisplay(Func<double, string>? Date, int PaddedWidth = 0)
{
    private static readonly DateTime Epoch = new(1960, 1, 1);

    /// <summary>A yearly date is the year itself, and stays a number.</summary>
    public static DtaDisplay Of(DtaVariable variable) =>
        variable.Format.Replace("-", "", StringComparison.Ordinal) switch
        {
            ['%', 'd', ..] or ['%', 't', 'd', ..] => new(days => Dates.Text(Epoch, days * 86_400)),
            ['%', 't', 'c' or 'C', ..] => new(milliseconds => Dates.Text(Epoch, milliseconds * 0.001)),
            ['%', 't', 'w', ..] => Periods(52, "'W'00"),
            ['%', 't', 'm', ..] => Periods(12, "00"),
            ['%', 't', 'q', ..] => Periods(4, "'Q'0"),
            ['%', 't', 'h', ..] => Periods(2, "'H'0"),
            ['%', '0', .. var width, '.', '0', 'f' or 'g'] => new(null, (int)Math.Min(Spelling.Number(width) ?? 0, 20)),
            _ => new(Date: null),
        };

    private static DtaDisplay Periods(int perYear, string pattern) =>
        new(count => Dates.Period(Epoch.Year, count, perYear, pattern));
}
