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
            throw new InputException(Tr($"--data: there is no folder {folder}."));
        }

        string[] known = Studies(workspace.Data),
            supplied = Studies(folder);
        if (supplied.Length == 0)
        {
            throw new InputException(
                Tr(
                    $"--data: {folder} holds no study. It needs a folder for each, with a study.json, named as "
                        + $"one of: {string.Join(", ", known)}."
                )
            );
        }

        if (
            known.Except(supplied).FirstOrDefault(name => Directory.Exists(Path.Combine(folder, name))) is
            { } undescribed
        )
        {
            throw new InputException(
                Tr(
                    $"--data: {Path.Combine(folder, undescribed)} has no study.json. Copy the one in "
                        + $"{Path.Combine(workspace.Data, undescribed)}, and put your files' names in it."
                )
            );
        }

        foreach (string name in supplied)
        {
            if (!known.Contains(name))
            {
                throw new InputException(Tr($"--data {folder}: {NameLookup.NoSuch(known, name, Tr("study"))}"));
            }

            string[] lacking =
            [
                .. Declarations(Path.Combine(workspace.Data, name)).Except(Declarations(Path.Combine(folder, name))),
            ];
            if (lacking.Length > 0)
            {
                throw new InputException(
                    Tr(
                        $"{Path.Combine(folder, name, "study.json")} lacks what the notebooks use:\n  "
                            + $"{string.Join("\n  ", lacking)}"
                    )
                );
            }
        }

        string[] standIns =
        [
            .. known.Except(supplied).Where(name => File.Exists(Path.Combine(workspace.Data, name, "design.json"))),
        ];
        terminal.Say(
            $"Supplied data: {string.Join(", ", supplied)}.{(standIns.Length > 0 ? $" Still on stand-ins: {string.Join(", ", standIns)}." : "")}"
        );
        return Path.GetFullPath(folder);
    }

    /// <summary>
    /// Loading checks every cell against the study's own declarations. These are what a notebook can ask it for.
    /// </summary>
    private static IEnumerable<string> Declarations(string folder)
    {
        Study study = Study.Load(folder);
        return
        [
            .. study.Visits.Select(visit => $"the visit {visit.Name}"),
            .. study.Visits.SelectMany(visit =>
                visit.Scales.Select(scale => $"the scale {scale.Name} ({scale.Instrument.Id}) at {visit.Name}")
            ),
            .. study.Variables.Select(variable => $"the variable {variable.Name}"),
            .. study.Groups.Select(group => $"the groups {group.Name}: {string.Join(", ", group.Grouping.Levels)}"),
            .. study.Anchors.Select(anchor => $"the anchor {anchor.Name}"),
        ];
    }

    private static string[] Studies(string folder) =>
        !Directory.Exists(folder)
            ? []
            :
            [
                .. new DirectoryInfo(folder)
                    .EnumerateDirectories()
                    .Where(study => File.Exists(Path.Combine(study.FullName, "study.json")))
                    .Select(study => study.Name)
                    .Order(StringComparer.Ordinal),
            ];
}
