namespace Clinimetrics.Data;

/// <summary>
/// Checks the plain variables that a study describes, wherever they occur, and gives their columns the declared labels.
/// </summary>
internal sealed class StudyVariables
{
    private readonly IReadOnlyList<JsonPlace> places;
    private readonly string[] visits;

    public StudyVariables(JsonPlace root, string[] missingCodes, string[] visits)
    {
        this.visits = visits;
        places = StudyReader.Distinct(root.List("variables"), NameAndVisit);
        All = [.. places.Select(place => Read(place, missingCodes))];
    }

    public IReadOnlyList<StudyVariable> All { get; }

    /// <param name="all">Each visit's table, and then the patients' file, if there is one.</param>
    /// <param name="lasting">The findings that every table is to carry.</param>
    public VisitRows[] Apply(VisitRows[] all, IReadOnlyList<Finding> lasting, StudyFaults faults)
    {
        Dictionary<Column, Column> labelled = [];
        foreach (
            (JsonPlace place, StudyVariable variable) in places
                .Zip(All)
                .Where(each => !faults.IsListed(each.Second.Name))
        )
        {
            VisitRows[] searched = place.Find("visit") is { } visit ? [all[visit.IndexIn(visits, Tr("visit"))]] : all;
            foreach (VisitRows table in Holders(place, searched, faults))
            {
                Column column = table.Find(variable.Name)!;
                labelled[column] = Check(
                    table.Data,
                    column,
                    variable,
                    place.Find("whole")?.IsTrue == true,
                    faults.Cells
                );
            }
        }

        Column Checked(Column column) => labelled.GetValueOrDefault(column, column);
        Dataset Labelled(Dataset data) => data.With([.. data.Columns.Select(Checked)], [.. lasting, .. data.Findings]);

        // Visits that share a table go on sharing it.
        Dictionary<Dataset, Dataset> tables = all.Select(each => each.Data)
            .Distinct()
            .ToDictionary(data => data, Labelled);
        VisitRows WithLabels(VisitRows table) =>
            table.Mapped.Aggregate(table with { Data = tables[table.Data] }, (rows, each) =>
                rows.With(each.Key, Checked(each.Value))
            );
        return Array.ConvertAll(all, WithLabels);
    }

    private static string NameAndVisit(JsonPlace place) =>
        place["name"].Text + (place.Find("visit") is { } visit ? $"@{visit.Text}" : "");

    private static StudyVariable Read(JsonPlace place, string[] missingCodes)
    {
        if (place.Find("range") is not null && place.Find("codes") is not null)
        {
            throw place.Mistake(Tr("a variable has either a \"range\" or \"codes\"."));
        }

        return new(
            place["name"].Text,
            place.Find("label")?.Phrase,
            place.Find("range")?.Range,
            [.. place.Find("codes")?.Members.Select(code => (code.Key, code.Value.Phrase)) ?? []],
            place.Find("missingCodes")?.Texts ?? missingCodes
        );
    }

    /// <summary>One table for each column that the variable has. That it has none is listed as a fault.</summary>
    private static VisitRows[] Holders(JsonPlace variable, VisitRows[] searched, StudyFaults faults)
    {
        string name = variable["name"].Text;
        VisitRows[] holders =
        [
            .. searched.Where(table => table.Find(name) is not null).DistinctBy(table => table.Find(name)),
        ];
        if (holders.Length == 0)
        {
            faults.Add(StudyRefusals.NoColumn(variable, name, searched), name);
        }

        return holders;
    }

    private static Column Check(Dataset data, Column column, StudyVariable variable, bool whole, BadCells bad)
    {
        column = column with { Label = variable.Label?.English ?? column.Label };
        ColumnCheck check = new(data, variable.MissingCodes, bad);
        if (variable.Range is { } range)
        {
            return WithValues(column, check.Read(column, new Item(variable.Name, range) { IsContinuous = !whole }));
        }

        if (variable.Codes.Count == 0)
        {
            return column;
        }

        if (variable.Codes.All(code => Spelling.Number(code.Code) is not null))
        {
            return WithNumericCodes(column, variable, check);
        }

        CheckWords(data, column, variable, bad);
        return column;
    }

    /// <summary>A cell may hold a code, or its meaning in either language.</summary>
    private static Column WithNumericCodes(Column column, StudyVariable variable, ColumnCheck check)
    {
        (double Value, Phrase Meaning)[] codes =
        [
            .. variable
                .Codes.Select(code => (Spelling.Number(code.Code)!.Value, code.Meaning))
                .DistinctBy(code => code.Value)
                .OrderBy(code => code.Value),
        ];
        double[] legal = [.. codes.Select(code => code.Value)];
        string[] english = [.. codes.Select(code => code.Meaning.English)];
        string[] spanish = [.. codes.Select(code => code.Meaning.Spanish)];
        Item item = new(variable.Name, new(legal[0], legal[^1])) { Values = legal };
        double[] values = check.Read(column, item, new AnswerLabels(legal, [english, spanish]));
        return WithValues(column, values) with { ValueLabels = legal.Zip(english).ToDictionary() };
    }

    private static void CheckWords(Dataset data, Column column, StudyVariable variable, BadCells bad)
    {
        HashSet<string> legal = [.. variable.Codes.Select(code => ColumnGroups.Key(column, code.Code))];
        foreach ((int row, string? key) in ColumnGroups.Keys(column, new MissingCodes(variable.MissingCodes)).Index())
        {
            if (key is not null && !legal.Contains(key))
            {
                bad.Advise(WaysOut.CorrectOrDeclare());
                bad.Add(data, column, row, () => StudyRefusals.NotAmongCodes(variable));
            }
        }
    }

    private static Column WithValues(Column column, double[] values) =>
        new(column.Name, values, null)
        {
            Label = column.Label,
            ValueLabels = column.ValueLabels,
            Notes = column.Notes,
        };
}
