namespace Clinimetrics;

/// <summary>The languages that reports and refusals come in.</summary>
public enum Language
{
    English,
    Spanish,
}
