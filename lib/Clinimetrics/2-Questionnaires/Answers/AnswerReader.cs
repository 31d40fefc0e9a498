namespace Clinimetrics;

/// <summary>
/// Takes the selected columns of a <see cref="Dataset"/> through their checks, to <see cref="Responses"/>.
/// </summary>
internal sealed class AnswerReader(Dataset data, ItemSelection selection, BadCells? collected = null)
{
    /// <summary>The code of the finding on an optional column that could not be used.</summary>
    public const string ColumnLeftOut = "column-left-out";

    private readonly ColumnCheck check = new(data, selection.MissingCodes, collected ?? new BadCells());

    public Responses Read()
    {
        Responses? responses = TryRead();
        check.Bad.ThrowIfAny();
        return responses!;
    }

    /// <summary>Null when something is wrong; the collected cells then say what.</summary>
    public Responses? TryRead()
    {
        Responses? responses =
            selection.Instrument is { } instrument ? Declared(instrument)
            : selection.Subscale is not null || selection.Map is not null
                ? throw new InputException(Tr("A subscale or a column map needs an instrument (--instrument)."))
            : Plain(selection.Items ?? data.Names);
        if (responses is null || selection.Reverse.Count == 0)
        {
            return responses;
        }

        if (
            selection
                .Reverse.Select(name => responses.Items[responses.IndexOf(name)])
                .FirstOrDefault(item => item.IsReversed) is
            { } twice
        )
        {
            throw new InputException(
                Tr($"{selection.Instrument!.Id} already reverses {twice.Name}; reversing it again would undo that.")
            );
        }

        return responses.Items.FirstOrDefault(item => !item.RangeIsDeclared) is { Range: var seen }
            ? responses
                .Reverse(selection.Reverse)
                .With(
                    new Finding(
                        "range-assumed",
                        Tr(
                            $"Items were reversed within the range seen, {seen.Minimum} to {seen.Maximum}. "
                                + $"Declare the legal range if it is wider."
                        )
                    )
                )
            : responses.Reverse(selection.Reverse);
    }

    private Responses? Plain(IReadOnlyList<string> names)
    {
        Item? legal = selection.Range is { } range ? new Item("", range) { IsContinuous = true } : null;
        List<(Column Column, double[] Values)> read = [];
        foreach (Column column in names.Select(name => Find(name)).OfType<Column>())
        {
            AnswerLabels? labels =
                selection.Range is null or (0, 1) && column.ValueLabels.Count == 0 ? check.PlainLabels(column) : null;
            if (selection.Items is null && IsText(column, labels))
            {
                check.Bad.Add(
                    $"{data.Source}, column {column.Name}: it holds text, not answers. Name the columns that are items (--items or --instrument)."
                );
                continue;
            }

            read.Add((column, check.Read(column, legal, labels)));
        }

        return check.Bad.IsEmpty
            ? UndeclaredItems.Of(
                read,
                selection.Range,
                [.. data.Findings, .. check.Findings],
                isEveryColumn: selection.Items is null
            )
            : null;
    }

    private bool IsText(Column column, AnswerLabels? labels)
    {
        MissingCodes missing = new(selection.MissingCodes);
        return column.HasTexts
            && column.Values.All(double.IsNaN)
            && Enumerable
                .Range(0, column.Count)
                .Select(column.Word)
                .FirstOrDefault(word => word is not null && !missing.Has(word))
                is { } first
            && labels?.ValueOf(first, []) is null
            && Spelling.Number(first.Replace(',', '.')) is null;
    }

    private Responses? Declared(Instrument instrument)
    {
        if (instrument.Items.Count == 0)
        {
            throw new InputException(
                Tr(
                    $"{instrument} is catalogued only: no source for its scoring rule was at hand. To score "
                        + $"it, write a definition file."
                )
            );
        }

        if (selection.Subscale is not null && selection.Items is not null)
        {
            throw new InputException(Tr("Name either a subscale or items, not both."));
        }

        IReadOnlyList<string> wanted = selection.Subscale is { } subscale
            ? [.. instrument.SetOf(subscale).Select(member => member.Name)]
            : selection.Items ?? [.. instrument.Items.Select(item => item.Name)];
        string[] foreign = [.. wanted.Where(name => !instrument.HasItem(name))];
        if (selection.Range is not null && foreign.Length == 0)
        {
            throw new InputException(
                Tr(
                    $"{instrument.Id} declares its items' legal answers, so a range cannot be given too. "
                        + $"For other answers, name the items and the range without the instrument."
                )
            );
        }

        ColumnMap map = new(instrument, selection.Map);
        Item[] items = [.. instrument.ItemsBehind(wanted.Except(foreign))];
        Column?[] columns = Array.ConvertAll(items, item => Find(map.ColumnOf(item.Name), item.Name));
        foreach (
            IGrouping<Column?, Item> shared in items
                .Zip(columns)
                .Where(pair => pair.Second is not null)
                .GroupBy(pair => pair.Second, pair => pair.First)
                .Where(group => group.Count() > 1)
        )
        {
            check.Bad.Add(
                $"{data.Source}: the column {shared.Key} is mapped to {string.Join(" and ", shared.Select(item => item.Name))}. "
                    + "Each item needs a column of its own."
            );
        }

        double[][] values =
        [
            .. items.Select(
                (item, j) => columns[j] is { } column ? check.Read(column, item, instrument.LabelsOf(item.Name)) : []
            ),
        ];
        Dictionary<string, double[]> extras =
            selection.Subscale is null && selection.Items is null ? Extras(instrument, map) : [];
        Responses? others = foreign.Length == 0 ? null : Plain(foreign);
        if (!check.Bad.IsEmpty || items.Length == 0)
        {
            return check.Bad.IsEmpty ? others : null;
        }

        Responses answers = new(items, values, [.. data.Findings, .. check.Findings], instrument, extras);
        return selection.Subscale is not null ? answers.Subscale(selection.Subscale)
            : selection.Items is null ? answers
            : others is null ? answers.Derived(wanted)
            : answers.Derived([.. wanted.Except(foreign)]).Join(others).Select(wanted);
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
            bool asked = map.Names(extra.Name);
            if (
                (
                    asked
                        ? Find(map.ColumnOf(extra.Name), extra.Name)
                        : data.Find(map.ColumnOf(extra.Name), out _) ?? data.Find(extra.Name, out _)
                )
                is not { } column
            )
            {
                continue;
            }

            ColumnCheck own = new(data, selection.MissingCodes, asked ? check.Bad : new BadCells());
            double[] values = own.Read(column, extra, instrument.LabelsOf(extra.Name));
            if (own.Bad.IsEmpty)
            {
                extras[extra.Name] = values;
                check.Findings.AddRange(own.Findings);
            }
            else if (!asked)
            {
                check.Findings.Add(LeftOut(instrument, extra, column, own.Bad));
            }
        }

        return extras;
    }

    private static Finding LeftOut(Instrument instrument, Item extra, Column column, BadCells bad)
    {
        RowScorer scorer = instrument.Scorer;
        string lost = string.Join(
            ", ",
            instrument
                .Scores.Select(score => score.Name)
                .Where(score => scorer.InputsBehind(scorer.SlotOf(score)).Contains(scorer.SlotOf(extra.Name)))
        );
        Phrase effect = lost == "" ? "" : Tr($", so nobody has the score '{lost}'");
        Phrase more = bad.Count > 1 ? Tr($" It has {bad.Count} such cells in all.") : "";
        return new(
            ColumnLeftOut,
            Tr($"The optional column {column.Name} was left out{effect}. {bad.Lines.First()}{more}"),
            column.Name
        );
    }

    private Column? Find(string name, string? item = null)
    {
        Column? column = data.Find(name, out string? fault);
        if (fault is not null)
        {
            check.Bad.Add(item is null || item == name ? fault : $"{fault} It is mapped to {item}.");
        }

        return column;
    }
}
