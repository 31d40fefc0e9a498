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
    /// <param name="keep">The columns to keep. By default, those named like an id or a visit, else the first one unless it is an item.</param>
    public static Scores Score(Dataset data, ItemSelection selection, IReadOnlyList<string>? keep = null)
    {
        Instrument instrument = selection.Instrument ?? throw new InputException("Scoring needs an instrument (--instrument).");
        if (selection.Reverse.Count > 0)
        {
            throw new InputException($"{instrument.Id} reverses its own items. Give the answers as they were marked on the form.");
        }

        // A subscale is scored from the answers behind its derived items.
        IReadOnlyList<string>? wanted = selection.Subscale is { } subscale ? [.. instrument.SetOf(subscale).Select(member => member.Name)] : selection.Items;
        Responses responses =
            data.Responses(selection with { Subscale = null, Items = wanted is null ? null : [.. instrument.ItemsBehind(wanted).Select(item => item.Name)] });
        Column[] others = [.. data.Columns.Except(new ColumnMap(instrument, selection.Map).ItemColumns(data))];
        return Score(responses, data.With(keep is null ? IdColumns.Among(others, data) : [.. keep.Select(name => data[name]).Distinct()]));
    }

    private static Scores Score(Responses responses, Dataset? ids)
    {
        double[]?[] inputs = responses.Inputs();
        Instrument instrument = responses.Instrument!;
        RowScorer scorer = instrument.Scorer;
        ScoreDefinition[] possible =
            [.. instrument.Scores.Where(score => scorer.InputsBehind(scorer.SlotOf(score.Name)).All(slot => inputs[slot] is not null))];
        if (possible.Length == 0)
        {
            string[] lacking = [.. instrument.Items.Where((_, slot) => inputs[slot] is null).Select(item => item.Name)];
            throw new InputException($"No score of {instrument.Id} can be computed without {Spelling.Some(lacking)} as answered. "
                + "Score the answers before dropping or recoding items.");
        }

        return new(instrument, possible, scorer.Columns(inputs, responses.RowCount, [.. possible.Select(score => score.Name)]),
            inputs, responses.Findings, ids);
    }
}
