namespace Clinimetrics;

/// <summary>How a value must stand to a limit.</summary>
public enum Inequality
{
    Below,
    AtMost,
    AtLeast,
    Above,
}

internal static class Inequalities
{
    public static bool Holds(this Inequality inequality, double value, double limit)
    {
        double excess = Numerics.Ranks.WithoutNoise(value - limit);
        return inequality switch
        {
            Inequality.Below => excess < 0,
            Inequality.AtMost => excess <= 0,
            Inequality.AtLeast => excess >= 0,
            _ => excess > 0,
        };
    }

    public static string Sign(this Inequality inequality) =>
        inequality switch
        {
            Inequality.Below => "<",
            Inequality.AtMost => "≤",
            Inequality.AtLeast => "≥",
            _ => ">",
        };
}
