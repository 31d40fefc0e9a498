namespace Clinimetrics.Cli;

/// <summary>Why the folders given to <c>reproduce --data</c> and <c>--out</c> cannot be used.</summary>
internal static class ReproductionRefusals
{
    public static InputException NoDataFolder(string folder) => new(Tr($"--data: there is no folder {folder}."));

    public static InputException NoStudy(string folder, string[] known) =>
        new(
            Tr(
                $"--data: {folder} holds no study. It needs a folder for each, with a study.json, named as "
                    + $"one of: {string.Join(", ", known)}."
            )
        );

    public static InputException NoStudyFile(string supplied, string standIn) =>
        new(Tr($"--data: {supplied} has no study.json. Copy the one in {standIn}, and put your files' names in it."));

    public static InputException UnknownStudy(string folder, string name, string[] known) =>
        new(Tr($"--data {folder}: {NameLookup.NoSuch(known, name, Tr("study"))}"));

    public static InputException LacksDeclarations(string studyFile, Phrase[] lacking) =>
        new(Tr($"{studyFile} lacks what the notebooks use:\n  {Phrase.Join("\n  ", lacking)}"));

    public static InputException NameOfAPage(string name, Workspace workspace) =>
        new(Tr($"The book has a page of its own called {name}. Rename {name}.ipynb in {workspace.Notebooks}."));

    public static InputException BookInAFile(string folder) =>
        new(Tr($"--out {folder} is a file, and the book needs a folder."));

    public static InputException BookWouldOverwrite(string folder, string file) =>
        new(
            Tr(
                $"--out {folder} is not an earlier book, and writing one there would overwrite {file}. "
                    + $"Choose another folder."
            )
        );
}
