namespace Clinimetrics;

/// <summary>
/// Takes the selected columns of a <see cref="Dataset"/> through their checks, to <see cref="Responses"/>.
/// </summary>
internal sealed class AnswerReader(Dataset data, ItemSelection selection, BadCells? collected = null)
{
    /// <summary>The code of the finding on an optional column that could not be used.</summary>
    public const string ColumnLeftOut = AnswerFindings.ColumnLeftOutCode;

    private readonly ColumnCheck check = new(data, selection.MissingCodes, collected ?? new BadCells());
    private readonly List<Column> used = [];

    public Responses Read()
    {
        Responses? responses = TryRead();
        check.Bad.ThrowIfAny();
        return responses!;
    }

    /// <summary>Null when something is wrong; the collected cells then say what.</summary>
    public Responses? TryRead()
    {
        if (selection is { Instrument: null } and ({ Subscale: not null } or { Map: not null }))
        {
            throw AnswerRefusals.NeedsInstrument();
        }

        Responses? responses = selection.Instrument is { } instrument
            ? Declared(instrument)
            : Plain(Named(selection.Items) ?? data.ItemNames ?? data.Names);
        responses = responses is null || data.HasOneRowEach ? responses : WithRepeatedIds(responses);
        return responses is null || selection.Reverse.Count == 0 ? responses : Reversed(responses);
    }

    /// <summary>A pattern may fit the instrument's items and the file's columns.</summary>
    private IReadOnlyList<string>? Named(IReadOnlyList<string>? items)
    {
        IEnumerable<string> declared = selection.Instrument?.Items.Select(item => item.Name) ?? [];
        return items is null
            ? null
            : NamePatterns.Expand(items, [.. declared.Union(data.Names, StringComparer.OrdinalIgnoreCase)]);
    }

    private Responses Reversed(Responses responses)
    {
        IReadOnlyList<string> names = NamePatterns.Expand(selection.Reverse, responses.Names);
        IEnumerable<Item> named = names.Select(name => responses.Items[responses.IndexOf(name)]);
        if (named.FirstOrDefault(item => item.IsReversed) is { } twice)
        {
            throw AnswerRefusals.ReversedTwice(selection.Instrument!, twice);
        }

        Responses reversed = responses.Reverse(names);
        Item? undeclared = responses.Items.FirstOrDefault(item => !item.RangeIsDeclared);
        return undeclared is null ? reversed : reversed.With(AnswerFindings.RangeAssumed(undeclared.Range));
    }

    private Responses? Plain(IReadOnlyList<string> names)
    {
        Column[] columns = [.. names.Select(name => Find(name)).OfType<Column>()];
        used.AddRange(columns);
        bool isEveryColumn = selection.Items is null;
        return new PlainAnswers(data, selection, check).Read(columns, isEveryColumn);
    }

    /// <summary>Rows without any answer take no part, so their ids may repeat.</summary>
    private Responses WithRepeatedIds(Responses responses)
    {
        int[]? counts = null;
        return RepeatedIds.Among(data, used, row => (counts ??= responses.AnswerCounts())[row] > 0) is { } repeated
            ? responses.With(RowFindings.Repeated(data, repeated))
            : responses;
    }

    private Responses? Declared(Instrument instrument)
    {
        IReadOnlyList<string> wanted = Wanted(instrument);
        string[] foreign = [.. wanted.Where(name => !instrument.HasItem(name))];
        if (selection.Range is not null && foreign.Length == 0)
        {
            throw AnswerRefusals.RangeWithInstrument(instrument);
        }

        ColumnMap map = new(instrument, selection.Map);
        Item[] items = [.. instrument.ItemsBehind(wanted.Except(foreign))];
        double[][] values = Answers(instrument, items, map);
        bool isWholeInstrument = selection is { Subscale: null, Items: null };
        Dictionary<string, double[]> extras = isWholeInstrument ? Extras(instrument, map) : [];
        Responses? others = foreign.Length == 0 ? null : Plain(foreign);
        if (!check.Bad.IsEmpty || items.Length == 0)
        {
            return check.Bad.IsEmpty ? others : null;
        }

        Responses answers = new(items, values, [.. data.Findings, .. check.Findings], instrument, extras);
        return isWholeInstrument ? answers
            : selection.Subscale is { } subscale ? answers.Subscale(subscale)
            : others is null ? answers.Derived(wanted)
            : answers.Derived([.. wanted.Except(foreign)]).Join(others).Select(wanted);
    }

    private IReadOnlyList<string> Wanted(Instrument instrument)
    {
        if (instrument.Items.Count == 0)
        {
            throw AnswerRefusals.CataloguedOnly(instrument);
        }

        return selection switch
        {
            { Subscale: not null, Items: not null } => throw AnswerRefusals.SubscaleAndItems(),
            { Subscale: { } subscale } => [.. instrument.SetOf(subscale).Select(member => member.Name)],
            _ => Named(selection.Items) ?? [.. instrument.Items.Select(item => item.Name)],
        };
    }

    private double[][] Answers(Instrument instrument, Item[] items, ColumnMap map)
    {
        (Item Item, Column? Column)[] found =
        [
            .. items.Select(item => (item, Find(map.ColumnOf(item.Name), item.Name))),
        ];
        foreach (IGrouping<Column?, Item> sharing in found.GroupBy(pair => pair.Column, pair => pair.Item))
        {
            if (sharing.Key is { } column && sharing.Count() > 1)
            {
                check.Bad.Add(AnswerRefusals.SharedColumn(data, column, sharing));
            }
        }

        used.AddRange(found.Select(pair => pair.Column).OfType<Column>());
        AnswerLabels?[] stated = [.. items.Select(item => AnswerLabels.For(item, selection.Labels))];
        if (selection.Labels is { } words && stated.All(labels => labels is null))
        {
            throw AnswerRefusals.LabelsFitNoItem(words.Count, instrument);
        }

        double[] Read(Item item, Column? column, int j) =>
            column is null ? [] : check.Read(column, item, stated[j] ?? instrument.LabelsOf(item.Name), isItem: true);
        return [.. found.Select((pair, j) => Read(pair.Item, pair.Column, j))];
    }

    /// <summary>
    /// A file may have a column named sex for reasons of its own. Unless the map asks for it, one that does not fit
    /// is left out with a finding, and so are the scores that need it.
    /// </summary>
    private Dictionary<string, double[]> Extras(Instrument instrument, ColumnMap map)
    {
        Dictionary<string, double[]> extras = [];
        foreach (Item extra in instrument.Extras.Where(extra => map.ColumnOf(extra.Name) != ""))
        {
            bool isAsked = map.Names(extra.Name);
            string name = map.ColumnOf(extra.Name);
            Column? column = isAsked ? Find(name, extra.Name) : data.Find(name, out _) ?? data.Find(extra.Name, out _);
            if (column is null)
            {
                continue;
            }

            ColumnCheck own = new(data, selection.MissingCodes, isAsked ? check.Bad : new BadCells());
            double[] values = own.Read(column, extra, instrument.LabelsOf(extra.Name));
            if (own.Bad.IsEmpty)
            {
                extras[extra.Name] = values;
                check.Findings.AddRange(own.Findings);
            }
            else if (!isAsked)
            {
                check.Findings.Add(AnswerFindings.ColumnLeftOut(column.Name, instrument.ScoresUsing(extra), own.Bad));
            }
        }

        return extras;
    }

    private Column? Find(string name, string? item = null)
    {
        Column? column = data.Find(name, out Phrase? fault);
        if (fault is not null)
        {
            check.Bad.Add(item is null || item == name ? fault : AnswerRefusals.MappedTo(fault, item));
        }

        return column;
    }
}
