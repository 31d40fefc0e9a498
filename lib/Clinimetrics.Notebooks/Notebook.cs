using System.Globalization;
using System.Runtime.CompilerServices;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>What a notebook needs beyond the library.</summary>
public static partial class Notebook
{
    /// <summary>Set where the editor has the chart script and the styles itself.</summary>
    internal const string RendererVariable = "CLINIMETRICS_RENDERER";

    private static bool isHooked;

    /// <summary>
    /// The first thing that a notebook calls. It lets the kernel load the library, fixes the culture, makes results
    /// show themselves, and puts the chart script into the cell's output, so that charts need no network. Our VS Code
    /// extension has that script itself.
    /// </summary>
    public static void SetUp()
    {
        if (!isHooked)
        {
            KernelAssemblies.Hook();
            isHooked = true;
        }

        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Formatters.Register();
        if (Environment.GetEnvironmentVariable(RendererVariable) is null)
        {
            ShowAssets();
        }
    }

    /// <summary>A few named numbers as a table. Whole numbers show no decimals, and others up to three.</summary>
    public static Table Values(string title, params IReadOnlyList<(string Name, double? Value)> values) =>
        Table.OfValues(title, [.. values.Select(value => ((Phrase)value.Name, Cell.Compact(value.Value, 3)))]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ShowAssets() =>
        Formatters.Display(new Shown($"""<div data-clinimetrics-assets>{PageAssets.Inline()}</div>""", "Ready."));
}
