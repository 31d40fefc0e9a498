using System.CommandLine;

namespace Clinimetrics.Cli;

/// <summary>
/// For a verb that analyses scores: with <c>--instrument</c>, it works them out from the file's items first.
/// </summary>
internal static class ScoredInput
{
    /// <param name="names">
    /// The scores wanted, for which alone the file needs columns. Null is every score that it allows.
    /// </param>
    /// <param name="visit">
    /// How the columns of one visit are named, such as <c>*_t2</c>. The star is the name that the map gives, or the
    /// item's own.
    /// </param>
    public static Responses Scores(
        this DataInput input,
        ParseResult parsed,
        Dataset data,
        IReadOnlyList<string>? names,
        string? visit = null
    )
    {
        ItemSelection selection = input.Selection(parsed);
        Instrument instrument = selection.Instrument!;
        Scores scores = Scoring.Score(
            data,
            selection with
            {
                Subscale = null,
                Items = names is null ? null : [.. names.SelectMany(name => instrument[name].Items).Distinct()],
                Map = visit is null ? selection.Map : AtVisit(instrument, selection.Map, visit),
            },
            keep: []
        );
        return scores.AsResponses(names ?? []);
    }

    private static Dictionary<string, string> AtVisit(
        Instrument instrument,
        IReadOnlyDictionary<string, string>? given,
        string visit
    )
    {
        if (visit.Count('*') != 1)
        {
            throw new InputException(
                Tr(
                    $"With --instrument, --before and --after say how each visit's items are named, with a "
                        + $"star for the item: \"*_t1\", not '{visit}'. For columns that already hold scores, leave "
                        + $"out --instrument."
                )
            );
        }

        // An extra such as age is looked for at the visit and then under its own name, unless the map says where it is.
        ColumnMap map = new(instrument, given);
        Dictionary<string, string> columns = instrument.Items.ToDictionary(
            item => item.Name,
            item => visit.Replace("*", map.ColumnOf(item.Name), StringComparison.Ordinal)
        );
        columns["*"] = visit;
        foreach (Item extra in instrument.Extras.Where(extra => map.Names(extra.Name)))
        {
            columns[extra.Name] = map.ColumnOf(extra.Name);
        }

        return columns;
    }
}
