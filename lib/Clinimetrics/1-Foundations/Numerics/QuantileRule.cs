namespace Clinimetrics;

/// <summary>Programs disagree on quartiles. The numbers are Hyndman and Fan's types.</summary>
public enum QuantileRule
{
    /// <summary>Type 2: the empirical distribution, averaging at its steps.</summary>
    Sas,

    /// <summary>Type 6: interpolation at (n + 1)p.</summary>
    Spss,

    /// <summary>Type 7: interpolation at (n − 1)p + 1.</summary>
    R,
}
