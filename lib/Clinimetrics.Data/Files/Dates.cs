using System.Globalization;

namespace Clinimetrics.Data;

/// <summary>Dates become ISO text, so that no date is ever taken for an answer.</summary>
internal static class Dates
{
    public const string Invalid = "(no valid date)";

    public static string Text(DateTime moment) =>
        moment.ToString(
            moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture
        );

    /// <summary>A value beyond the calendar is shown as such, and is no number either.</summary>
    public static string Text(DateTime epoch, double seconds) =>
        Math.Round(seconds) is var whole
        && whole >= (DateTime.MinValue - epoch).TotalSeconds
        && whole < (DateTime.MaxValue - epoch).TotalSeconds - 1
            ? Text(epoch.AddSeconds(whole))
            : Invalid;

    /// <summary>A month, or another part of a year, that is counted from the first one of an epoch's year.</summary>
    /// <param name="pattern">Spells the part's number within its year.</param>
    public static string Period(int epochYear, double count, int perYear, string pattern)
    {
        double years = Math.Floor(count / perYear),
            part = Math.Floor(count - (years * perYear)) + 1;
        return epochYear + years is >= 1 and <= 9999
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"{epochYear + years:0000}-{part.ToString(pattern, CultureInfo.InvariantCulture)}"
            )
            : Invalid;
    }

    public static string Duration(double seconds)
    {
        double whole = Math.Abs(Math.Round(seconds));
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{(seconds < 0 ? "-" : "")}{Math.Floor(whole / 3600):00}:{Math.Floor(whole / 60 % 60):00}:{whole % 60:00}"
        );
    }
}
