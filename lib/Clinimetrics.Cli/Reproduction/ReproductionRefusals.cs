namespace Clinimetrics.Cli;

/// <summary>
/// Why the book's contents, or the folders given to <c>reproduce --data</c> and <c>--out</c>, cannot be used.
/// </summary>
internal static class ReproductionRefusals
{
    public static InputException NoDataFolder(string folder) => new(Tr($"--data: there is no folder {folder}."));

    public static InputException NoStudy(string folder, string[] known) =>
        new(
            Tr(
                $"--data: {folder} holds no study. It needs a folder for each, with a study.json, named as "
                    + $"one of: {string.Join(", ", known)}. 'clinimetrics draft FILE --for STUDY' makes one."
            )
        );

    public static Phrase NoStudyFile(string supplied, string study) =>
        Tr(
            $"--data: {supplied} has no study.json. To write one, run: clinimetrics draft FILE --for {study} "
                + $"--out {Path.Combine(supplied, "study.json")}"
        );

    public static Phrase UnknownStudy(string folder, string name, string[] known) =>
        Tr($"--data {folder}: {NameLookup.NoSuch(known, name, Tr("study"))}");

    public static InputException ListedTwice(string contents, string notebook) =>
        new(Tr($"{contents}: {notebook} is listed twice, and a notebook has one place in the book. Delete one."));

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
