namespace Clinimetrics;

/// <summary>
/// The numbers that a paper prints, and the relations that must hold between them. No analysis reads these to compute a
/// result.
/// </summary>
public sealed class PublishedFigures
{
    private readonly Dictionary<string, PublishedFigure> byId = new(StringComparer.Ordinal);
    private readonly IReadOnlyList<Judgement> judgements = [];

    /// <exception cref="InputException">Two figures have the same id.</exception>
    public PublishedFigures(string study, IEnumerable<PublishedFigure> figures, IEnumerable<Relation>? relations = null)
    {
        (Study, Figures, Relations) = (study, [.. figures], [.. relations ?? []]);
        if (Figures.FirstOrDefault(figure => !byId.TryAdd(figure.Id, figure)) is { } repeated)
        {
            throw FigureRefusals.RepeatedId(study, repeated.Id);
        }
    }

    public string Study { get; }

    public string? Title { get; init; }

    /// <summary>The citation of the paper.</summary>
    public string? Source { get; init; }

    public IReadOnlyList<PublishedFigure> Figures { get; }

    public IReadOnlyList<Relation> Relations { get; }

    /// <summary>What a reader of the paper makes of its discrepancies.</summary>
    /// <exception cref="InputException">
    /// One names no figure or an unknown one, or two share an id or a figure.
    /// </exception>
    public IReadOnlyList<Judgement> Judgements
    {
        get => judgements;
        init => judgements = Checked(value);
    }

    /// <summary>Whose the judgements and the relations' readings are.</summary>
    public Phrase? JudgedBy { get; init; }

    public IReadOnlyList<HeldOutNote> HeldOutNotes { get; init; } = [];

    /// <exception cref="InputException">There is no such figure; the message suggests the nearest id.</exception>
    public PublishedFigure this[string id] => Find(id) ?? throw new InputException(Absent(id));

    /// <summary>The figure with this id, or null.</summary>
    public PublishedFigure? Find(string id) => byId.GetValueOrDefault(id);

    /// <summary>Says that there is no such figure, with the nearest id.</summary>
    internal Phrase Absent(string id) => NameLookup.NoSuch([.. byId.Keys], id, Tr("published figure"));

    private Judgement[] Checked(IReadOnlyList<Judgement> given)
    {
        HashSet<string> ids = [],
            named = [];
        foreach (Judgement judgement in given)
        {
            string[] figures = [.. judgement.Figures, .. judgement.Among];
            if (!ids.Add(judgement.Id))
            {
                throw FigureRefusals.RepeatedDiscrepancy(judgement.Id);
            }

            if (figures.Length == 0)
            {
                throw FigureRefusals.EmptyDiscrepancy(judgement.Id);
            }

            if (Array.Find(figures, id => Find(id) is null) is { } unknown)
            {
                throw FigureRefusals.InDiscrepancy(judgement.Id, Absent(unknown));
            }

            if (Array.Find(figures, id => !named.Add(id)) is { } repeated)
            {
                throw FigureRefusals.JudgedTwice(judgement.Id, repeated);
            }
        }

        return [.. given];
    }
}

/// <summary>One of the audit's rules, applied to particular figures.</summary>
/// <param name="Inputs">
/// By the rule's names for them. A string is a figure's id, a number as printed ("0.90") or an option's word;
/// a number is exact; a list holds several of these.
/// </param>
public sealed record Relation(string Rule, IReadOnlyDictionary<string, object> Inputs)
{
    /// <summary>What to call it in the report. By default, the place of the figure under test.</summary>
    public string? Label { get; init; }

    /// <summary>
    /// An innocent reading that a reader of the paper knows of. It makes the relation's failures notes.
    /// </summary>
    public Phrase? Reading { get; init; }

    /// <summary>
    /// A relation typed in: <c>Relation.Of("percent", ("count", 18), ("total", 65), ("percent", "27"))</c>.
    /// </summary>
    public static Relation Of(string rule, params IReadOnlyList<(string Name, object Value)> inputs) =>
        new(rule, inputs.ToDictionary(input => input.Name, input => input.Value));
}
