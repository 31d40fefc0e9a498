using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

public static partial class Notebook
{
    internal const string DataVariable = "CLINIMETRICS_DATA";

    private static readonly HashSet<Study> Supplied = [];

    /// <summary>
    /// A folder of studies that take the place of the stand-ins of the same name: the one line to set before
    /// <see cref="Study"/>. <c>reproduce --data</c> sets it for you.
    /// </summary>
    public static string? SuppliedData { get; set; } =
        Environment.GetEnvironmentVariable(DataVariable) is { Length: > 0 } folder ? folder : null;

    /// <summary>
    /// Loads a study from <see cref="SuppliedData"/> if it is there, else from data/, and shows a banner that says
    /// which.
    /// </summary>
    public static Study Study(string name)
    {
        if (SuppliedData is not null && !Directory.Exists(SuppliedData))
        {
            throw new InputException(Tr($"There is no folder {SuppliedData} of supplied data."));
        }

        bool isSupplied = SuppliedData is not null && Directory.Exists(Path.Combine(SuppliedData, name));
        string folder = Path.Combine(isSupplied ? SuppliedData! : "data", name);
        Study study = Data.Study.Load(folder);
        if (isSupplied)
        {
            Supplied.Add(study);
        }

        long? seed = isSupplied ? null : SeedOfStandIn(folder);
        Dictionary<string, string> hashes = study
            .Files.Distinct()
            .ToDictionary(file => Path.GetRelativePath(folder, file), Hash);
        Journal.Add(new JournalNote(Data: new(name, isSupplied, study.IsSynthetic, seed, hashes)));
        Formatters.Display(study.IsSynthetic && !isSupplied ? SyntheticBanner(name) : SuppliedBanner(name, study));
        return study;
    }

    /// <summary>The printed figures in data/NAME/published.json, ready to be set beside ours.</summary>
    /// <param name="study">
    /// The data that ours are computed from; null for a chapter that works from printed figures alone.
    /// </param>
    public static PrintedFigures Printed(string name, Study? study = null)
    {
        string path = Path.GetFullPath(Path.Combine("data", name, "published.json"));
        PrintedFigures printed = new(
            new(PublishedFile.Read(path)),
            study is null ? null : Supplied.Contains(study) || !study.IsSynthetic,
            Path.Combine(Path.GetDirectoryName(path)!, "comparisons")
        );
        Journal.Add(new JournalNote(PublishedFile: path));
        return printed;
    }

    internal static string Hash(string file)
    {
        using FileStream stream = File.OpenRead(file);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    private static long? SeedOfStandIn(string folder)
    {
        string design = Path.Combine(folder, "design.json");
        return File.Exists(design) ? (long?)JsonNode.Parse(File.ReadAllText(design))?["seed"] : null;
    }

    private static string SyntheticBanner(string name) =>
        """<p class="cm-banner cm-synthetic"><strong>Synthetic data.</strong> """
        + $"The answers in <code>{Html.Escape(name)}</code> were generated to come near the printed\n"
        + "figures. They show the method, and that those figures can hold together. "
        + "They are no evidence about patients.</p>";

    private static string SuppliedBanner(string name, Study study)
    {
        string caveat = study.IsSynthetic ? ", whose study.json still marks them as synthetic" : "";
        Finding? guesses = study.Findings.FirstOrDefault(finding => finding.Code == StudyFindings.UncheckedDraftCode);
        string doubt = guesses is null ? "" : $" {Html.Escape(guesses.Message.English)}";
        return """<p class="cm-banner"><strong>Supplied data.</strong> """
            + $"The figures below are computed from your files for <code>{Html.Escape(name)}</code>\n"
            + $"({study.Ids.Count} people){caveat}.{doubt}</p>";
    }
}
