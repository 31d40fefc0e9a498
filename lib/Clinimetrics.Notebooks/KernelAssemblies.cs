using System.Reflection;
using System.Runtime.Loader;

namespace Clinimetrics.Notebooks;

/// <summary>Lets the kernel load our dependencies, some of which it ships in older versions of its own.</summary>
internal static class KernelAssemblies
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(KernelAssemblies).Assembly.Location)!;
    private static readonly SideBySide Newer = new();

    public static void Hook() => AssemblyLoadContext.Default.Resolving += Resolve;

    private static Assembly? Resolve(AssemblyLoadContext kernel, AssemblyName name)
    {
        // F# cells must share its types with Deedle and Plotly.NET, so there can be one FSharp.Core alone: the
        // kernel's.
        if (name.Name == "FSharp.Core")
        {
            return Assembly.Load("FSharp.Core");
        }

        // The cell that sets us up has loaded some of our own libraries already, and a second copy's types would
        // match nothing.
        if (name.Name?.StartsWith(nameof(Clinimetrics), StringComparison.Ordinal) == true && Loaded(name) is { } ours)
        {
            return ours;
        }

        return !File.Exists(Ours(name)) ? null
            : KernelHas(name) ? Newer.LoadFromAssemblyName(name)
            : kernel.LoadFromAssemblyPath(Ours(name));
    }

    private static Assembly? Loaded(AssemblyName name) =>
        Array.Find(AppDomain.CurrentDomain.GetAssemblies(), loaded => loaded.GetName().Name == name.Name);

    private static string Ours(AssemblyName name) => Path.Combine(Folder, name.Name + ".dll");

    private static bool KernelHas(AssemblyName name) =>
        File.Exists(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"));

    /// <summary>
    /// Holds our copies of what the kernel has in an older version, such as JsonSchema.Net, with what they need.
    /// </summary>
    private sealed class SideBySide() : AssemblyLoadContext("Clinimetrics")
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            File.Exists(Ours(assemblyName)) && KernelHas(assemblyName)
                ? LoadFromAssemblyPath(Ours(assemblyName))
                : null;
    }
}
