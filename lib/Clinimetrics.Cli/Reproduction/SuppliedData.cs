using Clinimetrics.Data;

namespace Clinimetrics.Cli;

/// <summary>
/// Checks the folder given to <c>reproduce --data</c>, so that a bad file is refused before any kernel starts.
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
        if (Array.Find(others, name => Directory.Exists(Path.Combine(folder, name))) is { } undescribed)
        {
            throw ReproductionRefusals.NoStudyFile(
                Path.Combine(folder, undescribed),
                Path.Combine(workspace.Data, undescribed)
            );
        }

        foreach (string name in supplied)
        {
            if (!known.Contains(name))
            {
                throw ReproductionRefusals.UnknownStudy(folder, name, known);
            }

            CheckDeclarations(Path.Combine(folder, name), Path.Combine(workspace.Data, name));
        }

        terminal.Say(Announcement(supplied, others, workspace));
        return Path.GetFullPath(folder);
    }

    private static string Announcement(string[] supplied, string[] others, Workspace workspace)
    {
        string[] standIns = [.. others.Where(name => File.Exists(Path.Combine(workspace.Data, name, "design.json")))];
        string remaining = standIns.Length > 0 ? $" Still on stand-ins: {string.Join(", ", standIns)}." : "";
        return $"Supplied data: {string.Join(", ", supplied)}.{remaining}";
    }

    /// <summary>Loading checks every cell against the study's own declarations.</summary>
    private static void CheckDeclarations(string supplied, string standIn)
    {
        Phrase[] used = Declarations(Study.Load(standIn));
        IEnumerable<string> declared = Declarations(Study.Load(supplied)).Select(each => each.English);
        Phrase[] lacking = [.. used.ExceptBy(declared, each => each.English)];
        if (lacking.Length > 0)
        {
            throw ReproductionRefusals.LacksDeclarations(Path.Combine(supplied, "study.json"), lacking);
        }
    }

    /// <summary>What a notebook can ask the study for.</summary>
    private static Phrase[] Declarations(Study study) =>
        [
            .. study.Visits.Select(visit => Tr($"the visit {visit.Name}")),
            .. study.Visits.SelectMany(visit =>
                visit.Scales.Select(scale => Tr($"the scale {scale.Name} ({scale.Instrument.Id}) at {visit.Name}"))
            ),
            .. study.Variables.Select(variable => Tr($"the variable {variable.Name}")),
            .. study.Groups.Select(group => Tr($"the groups {group.Name}: {string.Join(", ", group.Grouping.Levels)}")),
            .. study.Anchors.Select(anchor => Tr($"the anchor {anchor.Name}")),
        ];

    private static string[] Studies(string folder)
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
