using System.Globalization;

namespace Clinimetrics.Reporting;

/// <summary>The charts' colours, chosen to stay apart for readers with a colour-vision deficiency.</summary>
internal static class Palette
{
    public const string Ink = "#1f2933";
    public const string Muted = "#5f6b76";
    public const string Grid = "#e6e9ec";

    private static readonly string[] Distinct =
    [
        "#1b6ca8",
        "#d55e00",
        "#009e73",
        "#b8569a",
        "#e69f00",
        "#56b4e9",
        "#5f6b76",
        "#7a4f1d",
        "#6a51a3",
        "#8a9a1b",
        "#12343b",
    ];

    public static string At(int place) => Distinct[Math.Abs(place) % Distinct.Length];

    /// <summary>From pale to deep blue.</summary>
    public static string Graded(int place, int count)
    {
        double share = count > 1 ? (double)place / (count - 1) : 1;
        int Mix(int pale, int deep) => (int)Math.Round(pale + ((deep - pale) * share));
        return string.Create(
            CultureInfo.InvariantCulture,
            $"#{Mix(0xcf, 0x0b):x2}{Mix(0xe3, 0x41):x2}{Mix(0xf2, 0x72):x2}"
        );
    }
}
