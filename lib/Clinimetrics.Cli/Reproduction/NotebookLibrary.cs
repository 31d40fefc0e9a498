using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

/// <summary>
/// The libraries that notebooks reference, in notebooks/bin. They are the very files that this program runs on,
/// so a notebook can never meet a build older than the command that prepared it.
/// </summary>
internal static class NotebookLibrary
{
    public static void Install(Workspace workspace)
    {
        string folder = Directory.CreateDirectory(workspace.Bin).FullName;
        IEnumerable<FileInfo> running = new DirectoryInfo(AppContext.BaseDirectory).EnumerateFiles();
        foreach (FileInfo file in running.Where(file => file.Extension is ".dll" or ".xml"))
        {
            FileInfo copy = new(Path.Combine(folder, file.Name));
            if (!copy.Exists || copy.Length != file.Length || copy.LastWriteTimeUtc != file.LastWriteTimeUtc)
            {
                Replace(file, copy);
            }
        }

        OutputFile.Write(Path.Combine(folder, "setup.csx"), inputs: [], output =>
            output.Write(Encoding.UTF8.GetBytes(Embedded.Text("setup.csx")))
        );
    }

    /// <summary>
    /// By renaming, since writing into a library that an open kernel has mapped would crash that kernel.
    /// </summary>
    private static void Replace(FileInfo file, FileInfo copy)
    {
        string fresh = $"{copy.FullName}.{Path.GetRandomFileName()}";
        try
        {
            file.CopyTo(fresh).LastWriteTimeUtc = file.LastWriteTimeUtc;
            File.Move(fresh, copy.FullName, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            File.Delete(fresh);
            throw new IOException(
                $"Cannot update {copy.FullName}. If a notebook is open, stop its kernel and try again. "
                    + failure.Message,
                failure
            );
        }
    }
}
