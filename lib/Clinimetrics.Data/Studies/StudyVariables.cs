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
        (places, this.visits) = (
            StudyReader.Distinct(root.List("variables"), place =>
                place["name"].Text + (place.Find("visit") is { } visit ? $"@{visit.Text}" : "")
            ),
            visits
        );
        All =
        [
            .. places.Select(place =>
                place.Find("range") is not null && place.Find("codes") is not null
                    ? throw place.Mistake(Tr("a variable has either a \"range\" or \"codes\"."))
                    : new StudyVariable(
                        place["name"].Text,
                        place.Find("label")?.Phrase,
                        place.Find("range")?.Range,
                        [.. place.Find("codes")?.Members.Select(code => (code.Key, code.Value.Phrase)) ?? []],
                        place.Find("missingCodes")?.Texts ?? missingCodes
                    )
            ),
        ];
    }

    public IReadOnlyList<StudyVariable> All { get; }

    /// <param name="lasting">The findings that every table is to carry.</param>
    public (Dataset? Patients, VisitRows[] Visits) Apply(
        Dataset? patients,
        VisitRows[] rows,
        IReadOnlyList<Finding> lasting,
        BadCells bad
    )
    {
        VisitRows[] all = patients is null ? rows : [.. rows, new(patients)];
        Dictionary<Column, Column> labelled = [];
        foreach ((JsonPlace place, StudyVariable variable) in places.Zip(All))
        {
            VisitRows[] searched = place.Find("visit") is { } visit ? [rows[visit.IndexIn(visits, Tr("visit"))]] : all;
            VisitRows[] holders =
            [
                .. searched
                    .Where(table => table.Find(variable.Name) is not null)
                    .DistinctBy(table => table.Find(variable.Name)),
            ];
            if (holders.Length == 0)
            {
                bad.Add(
                    place
                        .Mistake(
                            NameLookup.NoSuch(
                                [.. searched.SelectMany(table => table.Data.Names).Distinct()],
                                variable.Name,
                                Tr("column")
                            )
                        )
                        .Message
                );
            }

            foreach (VisitRows table in holders)
            {
                Column column = table.Find(variable.Name)!;
                labelled[column] = Check(table.Data, column, variable, place.Find("whole")?.IsTrue == true, bad);
            }
        }

        Dictionary<Dataset, Dataset> tables = all.Select(table => table.Data)
            .Distinct()
            .ToDictionary(
                data => data,
                data =>
                    data.With(
                        [.. data.Columns.Select(column => labelled.GetValueOrDefault(column, column))],
                        [.. lasting, .. data.Findings]
                    )
            );
        return (
            patients is null ? null : tables[patients],
            [.. rows.Select(visit => visit with { Data = tables[visit.Data] })]
        );
    }

    private static Column Check(Dataset data, Column column, StudyVariable variable, bool whole, BadCells bad)
    {
        column = column with { Label = variable.Label?.English ?? column.Label };
        ColumnCheck check = new(data, variable.MissingCodes, bad);
        if (variable.Codes.Count == 0)
        {
            return variable.Range is null
                ? column
                : WithValues(
                    column,
                    check.Read(column, new Item(variable.Name, variable.Range.Value) { IsContinuous = !whole })
                );
        }

        if (variable.Codes.All(code => Spelling.Number(code.Code) is not null))
        {
            (double Value, Phrase Meaning)[] codes =
            [
                .. variable
                    .Codes.Select(code => (Spelling.Number(code.Code)!.Value, code.Meaning))
                    .DistinctBy(code => code.Value)
                    .OrderBy(code => code.Value),
            ];
            double[] legal = [.. codes.Select(code => code.Value)];
            AnswerLabels labels = new(
                legal,
                [
                    [.. codes.Select(code => code.Meaning.English)],
                    [.. codes.Select(code => code.Meaning.Spanish)],
                ]
            );
            return WithValues(
                column,
                check.Read(column, new Item(variable.Name, new(legal[0], legal[^1])) { Values = legal }, labels)
            ) with
            {
                ValueLabels = codes.ToDictionary(code => code.Value, code => code.Meaning.English),
            };
        }

        HashSet<string> keys = [.. variable.Codes.Select(code => ColumnGroups.Key(column, code.Code))];
        foreach (
            (int row, _) in ColumnGroups
                .Keys(column, new MissingCodes(variable.MissingCodes))
                .Index()
                .Where(cell => cell.Item is not null && !keys.Contains(cell.Item))
        )
        {
            bad.Add(data, column, row, () =>
                $"is not allowed. Allowed: {string.Join(", ", variable.Codes.Select(code => code.Code))}."
            );
        }

        return column;
    }

    private static Column WithValues(Column column, double[] values) =>
        new(column.Name, values, null) { Label = column.Label, ValueLabels = column.ValueLabels };
}
