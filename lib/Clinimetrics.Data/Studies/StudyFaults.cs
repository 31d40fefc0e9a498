namespace Clinimetrics.Data;

/// <summary>Collects what is wrong with a study, so that one refusal lists it all.</summary>
internal sealed class StudyFaults
{
    private readonly List<Phrase> mistakes = [];
    private readonly HashSet<string> unusable = new(StringComparer.OrdinalIgnoreCase);

    public BadCells Cells { get; } = new();

    public bool IsEmpty => mistakes.Count == 0 && Cells.IsEmpty;

    /// <summary>The mistakes, and then the illegal cells.</summary>
    public IReadOnlyList<Phrase> All => [.. mistakes.DistinctBy(mistake => mistake.English), .. IllegalCells()];

    /// <param name="name">The column that is of no use because of it, under the study's name for it.</param>
    public void Add(InputException mistake, string? name = null)
    {
        mistakes.Add(mistake.Text);
        unusable.UnionWith(name is null ? [] : [name]);
    }

    /// <summary>True for a column whose fault is listed, which what rests on it need not repeat.</summary>
    public bool IsListed(string name) => unusable.Contains(name);

    /// <summary>Null when the step is refused.</summary>
    public T? Try<T>(Func<T?> step, string? name = null)
        where T : class
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            Add(refusal, name);
            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (!IsEmpty)
        {
            throw new InputException(Phrase.Join("\n", All));
        }
    }

    private Phrase[] IllegalCells()
    {
        try
        {
            Cells.ThrowIfAny();
            return [];
        }
        catch (InputException refusal)
        {
            return [refusal.Text];
        }
    }
}
