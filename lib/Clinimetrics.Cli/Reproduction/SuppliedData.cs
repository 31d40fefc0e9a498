using Clinimetrics.Data;

namespace Clinimetrics.Cli;

/// <summary>
/// The folder given to <c>reproduce --data</c>. All its faults are listed before any kernel starts.
/// </summary>
internal static class SuppliedData
{
    /// <summary>Returns the folder's full path.</summary>
    public static string Check(string folder, Workspace workspace, Terminal terminal)
    {
        if (!Directory.Exists(folder))
        {
            throw ReproductionRefusals.NoDataFolder(folder);
        }

        string[] known = Studies(workspace.Data);
        string[] supplied = Studies(folder);
        if (supplied.Length == 0)
        {
            throw ReproductionRefusals.NoStudy(folder, known);
        }

        string[] others = [.. known.Except(supplied)];
        IEnumerable<string> undescribed = others.Where(name => Directory.Exists(Path.Combine(folder, name)));
        Phrase[] faults =
        [
            .. undescribed.Select(name => ReproductionRefusals.NoStudyFile(Path.Combine(folder, name), name)),
            .. supplied.Except(known).Select(name => ReproductionRefusals.UnknownStudy(folder, name, known)),
            .. supplied
                .Intersect(known)
                .SelectMany(name => ChapterFit.Faults(StudyFile(folder, name), StudyFile(workspace.Data, name))),
        ];
        if (faults.Length > 0)
        {
            throw new InputException(Phrase.Join("\n", faults));
        }

        terminal.Say(Announcement(supplied, others, workspace));
        return Path.GetFullPath(folder);
    }

    /// <summary>
    /// Leaves the words on stand-ins out of each notebook that used none. One that opened no study keeps them as long
    /// as any other used one.
    /// </summary>
    public static void LeaveOutStandIns(IReadOnlyList<NotebookFile> notebooks)
    {
        static bool UsedStandIn(NotebookFile notebook) => notebook.Data.Any(data => !data.IsSupplied);
        bool anyRemains = notebooks.Any(UsedStandIn);
        foreach (
            NotebookFile notebook in notebooks.Where(each => each.Data.Count > 0 ? !UsedStandIn(each) : !anyRemains)
        )
        {
            notebook.LeaveOutProse("stand-in");
        }
    }

    public static string StudyFile(string folder, string study) => Path.Combine(folder, study, "study.json");

    private static string Announcement(string[] supplied, string[] others, Workspace workspace)
    {
        string[] standIns = [.. others.Where(name => File.Exists(Path.Combine(workspace.Data, name, "design.json")))];
        string remaining = standIns.Length > 0 ? $" Still on stand-ins: {string.Join(", ", standIns)}." : "";
        return $"Supplied data: {string.Join(", ", supplied)}.{remaining}";
    }

    public static string[] Studies(string folder)
    {
        IEnumerable<DirectoryInfo> folders = Directory.Exists(folder)
            ? new DirectoryInfo(folder).EnumerateDirectories()
            : [];
        IEnumerable<DirectoryInfo> studies = folders.Where(study =>
            File.Exists(Path.Combine(study.FullName, "study.json"))
        );
        return [.. studies.Select(study => study.Name).Order(StringComparer.Ordinal)];
    }
}
