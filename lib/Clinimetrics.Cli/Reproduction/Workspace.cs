namespace Clinimetrics.Cli;

/// <summary>A folder with notebooks/ in it: a checkout, or a copy that the installed tool made.</summary>
internal sealed record Workspace(string Root)
{
    private static readonly string Carried = Path.Combine(AppContext.BaseDirectory, "workspace");

    public string Notebooks => Path.Combine(Root, "notebooks");

    public string Data => Path.Combine(Notebooks, "data");

    /// <summary>Where the libraries that notebooks reference are put.</summary>
    public string Bin => Path.Combine(Notebooks, "bin");

    /// <summary>The workspace that holds the current folder, else the one that holds this program, else null.</summary>
    public static Workspace? Find() => Above(Environment.CurrentDirectory) ?? Above(AppContext.BaseDirectory);

    /// <summary>The one that a new workspace is copied from, which is only to be read.</summary>
    public static Workspace Original() => new(Template());

    public static Workspace At(string folder) =>
        Directory.Exists(Path.Combine(folder, "notebooks"))
            ? new(Path.GetFullPath(folder))
            : throw new InputException(
                Tr($"{folder} is not a workspace: it has no folder called notebooks. 'clinimetrics new DIR' makes one.")
            );

    /// <summary>
    /// Copies the notebooks, stand-ins and schemas that the tool carries into a folder that is new or empty.
    /// </summary>
    public static Workspace Create(string folder)
    {
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new InputException(
                Tr($"{folder} is not an empty folder. A new workspace never overwrites anything.")
            );
        }

        string source = Template();
        foreach (string file in FilesToCopy(source).ToArray())
        {
            string copy = Path.Combine(folder, file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.WriteAllBytes(copy, File.ReadAllBytes(Path.Combine(source, file)));
        }

        return At(folder);
    }

    /// <summary>The notebooks asked for by name or path, or all of them.</summary>
    public IReadOnlyList<string> Select(IReadOnlyList<string> wanted)
    {
        string[] paths = [.. Directory.GetFiles(Notebooks, "*.ipynb").Order(StringComparer.Ordinal)];
        string[] names = [.. paths.Select(path => Path.GetFileNameWithoutExtension(path))];
        string PathOf(string name) =>
            paths[NameLookup.IndexOf(names, Path.GetFileNameWithoutExtension(name), Tr("notebook"))];
        string[] selected = wanted.Count == 0 ? paths : [.. wanted.Select(PathOf).Distinct()];
        return selected.Length > 0 ? selected : throw new InputException(Tr($"There is no notebook in {Notebooks}."));
    }

    /// <summary>
    /// The folder that a new workspace is copied from: the checkout that holds this program, else the program's own
    /// copy.
    /// </summary>
    private static string Template()
    {
        if (Above(AppContext.BaseDirectory) is { Root: var root } && File.Exists(Path.Combine(root, "Workspace.sln")))
        {
            return root;
        }

        return Directory.Exists(Carried)
            ? Carried
            : throw new InputException(
                Tr($"This program's notebooks are missing from {Carried}. Build or install it again.")
            );
    }

    /// <summary>Their paths within <paramref name="source"/>.</summary>
    private static IEnumerable<string> FilesToCopy(string source)
    {
        static bool IsLeftByARun(string file) =>
            file.Split(Path.DirectorySeparatorChar).Any(step => step is "bin" or "out" or ".ipynb_checkpoints");
        string[] parts = ["notebooks", "data-schema", "docs"];
        return parts
            .SelectMany(part => Directory.EnumerateFiles(Path.Combine(source, part), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(source, file))
            .Where(file => !IsLeftByARun(file));
    }

    private static Workspace? Above(string? folder) =>
        folder is null ? null
        : File.Exists(Path.Combine(folder, "notebooks", BookContents.FileName)) ? new(folder)
        : Above(Path.GetDirectoryName(folder));
}
