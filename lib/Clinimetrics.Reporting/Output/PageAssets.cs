using System.Reflection;

namespace Clinimetrics.Reporting;

/// <summary>
/// The style sheet and scripts that <see cref="Html"/> fragments need. None of them uses the network.
/// </summary>
public static class PageAssets
{
    public static string Styles => Text("clinimetrics.css");

    /// <summary>
    /// The plotly.js that Plotly.NET carries, and the script that draws each chart once it is in the page and visible.
    /// Module loaders are hidden from plotly.js, because Jupyter's would take it and leave no global.
    /// </summary>
    public static string Scripts => $"{WithoutModuleLoaders(PlotlyJs())}\n{Text("clinimetrics.js")}";

    /// <summary>Both, for a page that is one file.</summary>
    public static string Inline() => $"<style>{Styles}</style><script>{Scripts}</script>";

    /// <summary>A style sheet or script of this library, by its file name.</summary>
    internal static string Text(string name) => Read(typeof(PageAssets).Assembly, name);

    private static string WithoutModuleLoaders(string plotly) =>
        $"if (!window.Plotly) (function (define, exports, module) {{\n{plotly}\n}}).call(window);";

    private static string PlotlyJs()
    {
        Assembly plotly = typeof(Plotly.NET.GenericChart).Assembly;
        string script = plotly
            .GetManifestResourceNames()
            .Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        return Read(plotly, script + ".LICENSE.txt") + Read(plotly, script);
    }

    private static string Read(Assembly assembly, string name)
    {
        using StreamReader reader = new(
            assembly.GetManifestResourceStream(name)
                ?? throw new FileNotFoundException($"{assembly.GetName().Name} lacks {name}.")
        );
        return reader.ReadToEnd();
    }
}
