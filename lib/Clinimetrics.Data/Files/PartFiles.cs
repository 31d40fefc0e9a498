namespace Clinimetrics.Data;

/// <summary>
/// The hidden files that outputs are written to before they take their place. They may hold patients' data, so a
/// process that is told to end removes them at once, from whichever thread hears of it.
/// </summary>
internal sealed class PartFiles
{
    private readonly Lock turn = new();
    private readonly HashSet<string> open = [];
    private volatile bool isAbandoned;

    public static PartFiles OfProcess { get; } = new();

    public static string Beside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.part");

    public FileStream Create(string part)
    {
        lock (turn)
        {
            ThrowIfAbandoned();
            open.Add(part);
            return new(part, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        }
    }

    /// <summary>No signal comes between the first file and the last.</summary>
    public void Move(string[] parts, string[] targets)
    {
        lock (turn)
        {
            ThrowIfAbandoned();
            for (int i = 0; i < parts.Length; i++)
            {
                File.Move(parts[i], targets[i], overwrite: true);
            }
        }
    }

    public void Remove(string[] parts)
    {
        lock (turn)
        {
            Array.ForEach(Array.FindAll(parts, File.Exists), File.Delete);
            open.ExceptWith(parts);
        }
    }

    /// <summary>Removes them all, stops their writers, and lets no new one be made.</summary>
    public void Abandon()
    {
        lock (turn)
        {
            isAbandoned = true;
            Remove([.. open]);
        }
    }

    public void ThrowIfAbandoned()
    {
        if (isAbandoned)
        {
            throw new OperationCanceledException();
        }
    }
}
