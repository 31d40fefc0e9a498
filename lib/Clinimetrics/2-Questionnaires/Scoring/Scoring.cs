namespace Clinimetrics;

/// <summary>Applies an instrument's rules to checked answers.</summary>
public static class Scoring
{
    /// <summary>
    /// Every score of the answers' instrument whose items and extras are there. The rules and their sources are in the
    /// instrument's definition; a rule that is this project's own, or unchecked, comes back as a finding.
    /// </summary>
    public static Scores Score(Responses responses) => Score(responses, null);

    /// <summary>Checks and scores a table, and keeps the columns that tell its rows apart beside the scores.</summary>
    /// <param name="keep">
    /// The columns to keep. By default, those named like an id or a visit, else the first one unless it is an item.
    /// </param>
    public static Scores Score(Dataset data, ItemSelection selection, IReadOnlyList<string>? keep = null)
    {
        Instrument instrument = selection.Instrument ?? throw ScoringRefusals.NeedsInstrument();
        if (selection.Reverse.Count > 0)
        {
            throw ScoringRefusals.AlreadyReversed(instrument);
        }

        // A subscale is scored from the answers behind its derived items.
        IReadOnlyList<string>? wanted =
            selection.Subscale is { } subscale ? [.. instrument.SetOf(subscale).Select(member => member.Name)]
            : selection.Items is { } items ? NamePatterns.Expand(items, [.. instrument.Items.Select(item => item.Name)])
            : null;
        string[]? behind = wanted is null ? null : [.. instrument.ItemsBehind(wanted).Select(item => item.Name)];

        // Only a reading of the whole instrument takes its extras too, which a score against a norm needs.
        Responses responses = data.Responses(
            selection with
            {
                Subscale = null,
                Items = behind?.Length < instrument.Items.Count ? behind : null,
            }
        );
        responses = Unanswered(data, responses) is { } empty ? responses.With(empty) : responses;
        Column[] others = [.. data.Columns.Except(new ColumnMap(instrument, selection.Map).ItemColumns(data))];
        return Score(
            responses,
            data.With(keep is null ? IdColumns.Among(others, data) : [.. keep.Select(name => data[name]).Distinct()])
        );
    }

    /// <summary>
    /// Such a row may be a patient who missed the visit, or no patient at all: units, a note or a footer.
    /// </summary>
    private static Finding? Unanswered(Dataset data, Responses responses)
    {
        int[] counts = responses.AnswerCounts();
        int empty = counts.AsSpan().Count(0);
        return empty > 0 ? ScoringFindings.EmptyRows(data, empty, data.RowNumber(Array.IndexOf(counts, 0))) : null;
    }

    private static Scores Score(Responses responses, Dataset? ids)
    {
        double[]?[] inputs = responses.Inputs();
        Instrument instrument = responses.Instrument!;
        RowScorer scorer = instrument.Scorer;
        ScoreDefinition[] possible =
        [
            .. instrument.Scores.Where(score =>
                scorer.InputsBehind(scorer.SlotOf(score.Name)).All(slot => inputs[slot] is not null)
            ),
        ];
        if (possible.Length == 0)
        {
            string[] lacking = [.. instrument.Items.Where((_, slot) => inputs[slot] is null).Select(item => item.Name)];
            throw ScoringRefusals.NoScorePossible(instrument, lacking);
        }

        return new(
            instrument,
            possible,
            scorer.Columns(inputs, responses.RowCount, [.. possible.Select(score => score.Name)]),
            inputs,
            responses.Findings,
            ids
        );
    }
}
