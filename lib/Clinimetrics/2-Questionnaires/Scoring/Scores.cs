using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// An instrument's scores, a column each, with the rows of the answers. NaN marks a score that is undefined.
/// </summary>
public sealed class Scores : IResult
{
    private readonly double[][] columns;
    private readonly double[]?[] inputs;
    private readonly int[][] itemsBehind;
    private readonly IReadOnlyList<Finding> lasting;

    internal Scores(
        Instrument instrument,
        ScoreDefinition[] definitions,
        double[][] columns,
        double[]?[] inputs,
        IReadOnlyList<Finding> known,
        Dataset? ids
    )
    {
        (Instrument, Definitions, this.columns, this.inputs, Ids) = (instrument, definitions, columns, inputs, ids);
        Names = [.. definitions.Select(score => score.Name)];
        itemsBehind =
        [
            .. definitions.Select(score =>
                instrument.ItemsBehind(score.Items).Select(item => instrument.Scorer.SlotOf(item.Name)).ToArray()
            ),
        ];
        lasting = [.. known, .. definitions.SelectMany(score => score.Caveats).Distinct()];
        Findings = [.. lasting, .. Enumerable.Range(0, columns.Length).Select(Undefined).OfType<Finding>()];
    }

    [JsonIgnore]
    public Instrument Instrument { get; }

    /// <summary>The scores that could be computed, in the instrument's order.</summary>
    public IReadOnlyList<string> Names { get; }

    [JsonIgnore]
    public IReadOnlyList<ScoreDefinition> Definitions { get; }

    public int RowCount => columns[0].Length;

    /// <summary>The columns that were kept beside the scores, when a table was scored.</summary>
    [JsonIgnore]
    public Dataset? Ids { get; }

    /// <summary>
    /// Each person's scores, bands, numbers of answers and reasons, worked out as they are asked for.
    /// </summary>
    public IEnumerable<ScoredRow> Rows => Enumerable.Range(0, RowCount).Select(Row);

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>One score for everybody, with NaN where it is undefined.</summary>
    public ImmutableArray<double> this[string score] =>
        ImmutableCollectionsMarshal.AsImmutableArray(columns[IndexOf(score)]);

    /// <summary>
    /// These scores (all, when none is named) as continuous items with their declared ranges, for any analysis that
    /// takes answers.
    /// </summary>
    public Responses AsResponses(params IReadOnlyList<string> scores)
    {
        int[] chosen = [.. (scores.Count == 0 ? Names : scores).Select(IndexOf)];
        Finding[] unused =
        [
            .. Definitions.SelectMany(score => score.Caveats).Except(chosen.SelectMany(s => Definitions[s].Caveats)),
        ];
        double[][] given = [.. inputs.Take(Instrument.Items.Count).OfType<double[]>()];
        return new([.. chosen.Select(AsItem)], [.. chosen.Select(s => columns[s])], [.. lasting.Except(unused)])
        {
            Responded = row => given.Any(item => !double.IsNaN(item[row])),
        };
    }

    /// <summary>The groups that a score's bands define.</summary>
    public Grouping Bands(string score, Language language = Language.English)
    {
        ScoreDefinition definition = Definitions[IndexOf(score)];
        return definition.Bands.Count == 0
            ? throw ScoringRefusals.NoBands(Instrument, definition.Name)
            : new(
                definition.Name,
                [.. definition.Bands.Select(band => band.Label.In(language))],
                this[score].Select(definition.PlaceOfBand)
            );
    }

    /// <summary>One person's results, by the row's place counted from 0.</summary>
    public ScoredRow Row(int row)
    {
        int[] all = [.. Enumerable.Range(0, columns.Length)];
        return new(
            Ids is { Columns.Count: > 0 }
                ? Ids
                    .Columns.DistinctBy(column => column.Name)
                    .ToDictionary(column => column.Name, column => column.Text(row))
                : [],
            all.ToDictionary(s => Names[s], s => columns[s][row].Defined()),
            all.Where(s => Definitions[s].Bands.Count > 0)
                .ToDictionary(s => Names[s], s => Definitions[s].BandOf(columns[s][row])?.Label),
            all.ToDictionary(s => Names[s], s => Answered(s, row)),
            all.Where(s => double.IsNaN(columns[s][row])).ToDictionary(s => Names[s], s => Reason(s, row))
        );
    }

    /// <summary>
    /// A table to save or to turn into a frame: the kept columns, each score, and with <paramref name="details"/> each
    /// one's band, number of items answered and reason for being undefined.
    /// </summary>
    public Dataset ToDataset(bool details = true, Language language = Language.English)
    {
        List<Column> table = [.. Names.Select((name, s) => new Column(name, columns[s], null))];
        if (details)
        {
            double[] none = [.. Enumerable.Repeat(double.NaN, RowCount)];
            table.AddRange(Names.SelectMany((_, s) => Details(s, none, language)));
        }

        // A file that has a "total" of its own keeps it under another name.
        bool Clashes(Column own) => table.Any(score => score.Name.Equals(own.Name, StringComparison.OrdinalIgnoreCase));
        IEnumerable<Column> kept = (Ids?.Columns ?? []).Select(own =>
            Clashes(own) ? own with { Name = $"{own.Name}_in_file" } : own
        );
        return new($"{Instrument.Id} scores", [.. kept, .. table]) { Findings = lasting, Paths = Ids?.Paths ?? [] };
    }

    private static ValueRange Seen(double[] values) =>
        Moments.Present(values) is { Length: > 0 } present ? new(present.Min(), present.Max()) : default;

    /// <param name="none">A gap for each row, which the columns of words share.</param>
    private IEnumerable<Column> Details(int s, double[] none, Language language)
    {
        IEnumerable<int> rows = Enumerable.Range(0, RowCount);
        string? BandAt(int row) => Definitions[s].BandOf(columns[s][row])?.Label.In(language);
        string? ReasonAt(int row) => double.IsNaN(columns[s][row]) ? Reason(s, row).In(language) : null;
        if (Definitions[s].Bands.Count > 0)
        {
            yield return new($"{Names[s]}_band", none, [.. rows.Select(BandAt)]);
        }

        yield return new($"{Names[s]}_answered", rows.Select(row => (double)Answered(s, row)));
        yield return new($"{Names[s]}_reason", none, [.. rows.Select(ReasonAt)]);
    }

    private Item AsItem(int s) =>
        new(Names[s], Definitions[s].Range ?? Seen(columns[s]))
        {
            Label = Definitions[s].Label,
            IsContinuous = true,
            RangeIsDeclared = Definitions[s].Range is not null,
        };

    private int IndexOf(string score)
    {
        if (NameLookup.Find(Names, score) is >= 0 and int index)
        {
            return index;
        }

        RowScorer scorer = Instrument.Scorer;
        string[] lacking =
        [
            .. scorer
                .InputsBehind(scorer.SlotOf(Instrument[score].Name))
                .Where(slot => inputs[slot] is null)
                .Select(slot => scorer.Inputs[slot]),
        ];
        IEnumerable<Finding> causes = lasting.Where(finding => finding.Code == AnswerFindings.ColumnLeftOutCode);
        throw ScoringRefusals.ScoreLacksInputs(Instrument, score, lacking, causes);
    }

    private int Answered(int score, int row)
    {
        int answered = 0;
        foreach (int slot in itemsBehind[score])
        {
            answered += inputs[slot] is { } answers && !double.IsNaN(answers[row]) ? 1 : 0;
        }

        return answered;
    }

    private Phrase Reason(int score, int row) => Instrument.Scorer.Explain(inputs, row, Names[score]);

    private Finding? Undefined(int score)
    {
        int count = columns[score].AsSpan().Count(double.NaN);
        if (count == 0)
        {
            return null;
        }

        Phrase first = Reason(score, Array.FindIndex(columns[score], double.IsNaN));
        return ScoringFindings.Undefined(Names[score], count, RowCount, first);
    }
}

/// <summary>One person's results. Each dictionary but the first goes by the score's name.</summary>
/// <param name="Ids">The kept columns.</param>
/// <param name="Answered">How many of the score's items were answered.</param>
/// <param name="Reasons">Why, for each score that is undefined.</param>
public sealed record ScoredRow(
    IReadOnlyDictionary<string, string?> Ids,
    IReadOnlyDictionary<string, double?> Scores,
    IReadOnlyDictionary<string, Phrase?> Bands,
    IReadOnlyDictionary<string, int> Answered,
    IReadOnlyDictionary<string, Phrase> Reasons
);
