namespace Clinimetrics.Data;

/// <summary>
/// Reads a study's files and lines their rows up by patient, whether visits are columns, rows or files.
/// </summary>
internal sealed class StudyTables(JsonPlace root, string folder, List<Finding> findings)
{
    private readonly Dictionary<(string, ReadOptions), Dataset> read = [];
    private readonly Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);

    public List<string> Ids { get; } = [];

    public List<string> Files { get; } = [];

    /// <summary>The study's own file, when no visit uses it: it then has a row a patient.</summary>
    public Dataset? Patients { get; private set; }

    /// <param name="visits">Null stands for the one visit of a study that declares none.</param>
    public VisitRows[] Read(IReadOnlyList<JsonPlace?> visits)
    {
        Dataset? shared = root.Find("file") is null ? null : Table(root);
        Dataset[] tables =
        [
            .. visits.Select(visit =>
                visit?.Find("file") is not null ? Table(visit)
                : visit?.Find("sheet") is not null && shared is not null ? Table(visit)
                : shared ?? throw (visit ?? root).Mistake(Tr("\"file\" is needed, for the study or for each visit."))
            ),
        ];
        Patients = tables.Contains(shared) ? null : shared;
        if (root.Find("visitColumn") is { } column)
        {
            tables = SplitLong(tables, visits, column);
        }

        if (root.Find("id") is null && (Patients is not null || tables.Distinct().Count() > 1))
        {
            throw root.Mistake(
                Tr("\"id\" is needed, to match the patients of several files or of a long file's visits.")
            );
        }

        (Dataset Table, JsonPlace? Id)[] distinct =
        [
            .. (Patients is null ? [] : new[] { (Patients, root.Find("id")) })
                .Concat(tables.Select((table, v) => (table, visits[v]?.Find("id") ?? root.Find("id"))))
                .DistinctBy(pair => pair.Item1),
        ];
        BadCells bad = new();
        int[][] patients = [.. distinct.Select(pair => PatientsOf(pair.Table, pair.Id, bad))];
        bad.ThrowIfAny();
        Dictionary<Dataset, Dataset> aligned = distinct
            .Index()
            .ToDictionary(each => each.Item.Table, each => Align(each.Item.Table, patients[each.Index]));
        foreach ((int t, (Dataset table, _)) in distinct.Index())
        {
            ReportUnmatched(
                table == Patients ? table.Source : visits[Array.IndexOf(tables, table)]?["name"].Text ?? "",
                patients[t],
                patients[0]
            );
        }

        Patients = Patients is null ? null : aligned[Patients];
        return
        [
            .. tables.Select(
                (table, v) =>
                    new VisitRows(
                        aligned[table],
                        visits[v]?.Find("prefix")?.Text ?? "",
                        visits[v]?.Find("suffix")?.Text ?? ""
                    )
            ),
        ];
    }

    private Dataset Table(JsonPlace owner)
    {
        JsonPlace file = owner.Find("file") ?? root["file"];
        JsonPlace? Setting(string key) => owner.Find(key) ?? (owner.Find("file") is null ? root.Find(key) : null);
        string path = Path.Combine(folder, file.Text.Replace('\\', '/'));
        ReadOptions options = new()
        {
            Sheet = Setting("sheet")?.Text,
            DecimalMark = Setting("decimal")?.Text[0],
            Separator = Setting("separator")?.Text[0],
            Encoding = Setting("encoding")?.Text,
            HeaderRow = Setting("headerRow")?.Whole,
        };
        if (!read.TryGetValue((path, options), out Dataset? table))
        {
            read[(path, options)] = table = file.Blame(() => DataFile.Read(path, options));
            Files.Add(Path.GetFullPath(path));
        }

        return table;
    }

    /// <summary>
    /// Gives each visit of a long file its own rows. A visit's own file without the column stays whole.
    /// </summary>
    private Dataset[] SplitLong(Dataset[] tables, IReadOnlyList<JsonPlace?> visits, JsonPlace name)
    {
        Dataset[] split = [.. tables];
        foreach (Dataset table in tables.Distinct())
        {
            int[] users = [.. Enumerable.Range(0, tables.Length).Where(v => tables[v] == table)];
            if (
                users.All(v => visits[v]?.Find("file") is not null)
                && users.Length == 1
                && table.Find(name.Text, out _) is null
            )
            {
                continue;
            }

            Column column = name.Blame(() => table[name.Text]);
            string?[] keys = ColumnGroups.Keys(column, new MissingCodes(null));
            HashSet<string?> declared = [];
            foreach (int v in users)
            {
                JsonPlace value = visits[v]?.Find("value")
                    ?? visits[v]?["name"]
                    ?? throw name.Mistake(Tr("a long file needs its \"visits\" listed."));
                string key = ColumnGroups.Key(column, value.Text);
                split[v] =
                    !declared.Add(key) ? throw value.Mistake(Tr("another visit has this value too."))
                    : keys.Contains(key) ? table.Where(row => keys[row] == key)
                    : throw value.Mistake(
                        Tr(
                            $"no row of {table.Source} is of this visit. "
                                + $"{NameLookup.NoSuch(table.Grouping(column.Name).Levels, value.Text, Tr($"{column.Name} value"))}"
                        )
                    );
            }

            int[] strays = [.. Enumerable.Range(0, keys.Length).Where(row => !declared.Contains(keys[row]))];
            string values = Spelling.Some([
                .. strays.Select(row => $"'{Spelling.Short(column.Text(row))}'").Distinct(),
            ]);
            if (strays.Length > 0)
            {
                findings.Add(
                    new(
                        "undeclared-visit",
                        Tr(
                            $"{strays.Length} rows of {table.Source} were left out, because their "
                                + $"{column.Name} is no declared visit: {values}."
                        )
                    )
                );
            }
        }

        return split;
    }

    /// <summary>Each row's place among the patients, to whom it adds those who are new.</summary>
    private int[] PatientsOf(Dataset table, JsonPlace? id, BadCells bad)
    {
        Column? column = id?.Blame(() => table[id.Text]);
        Dictionary<int, int> firstRows = [];
        int[] patients = new int[table.RowCount];
        for (int row = 0; row < patients.Length; row++)
        {
            if ((column is null ? Spelling.Of(row + 1) : column.Text(row)) is not { } patient)
            {
                bad.Add($"{table.Place(row)}, column {column!.Name}: the id is empty.");
                continue;
            }

            if (places.TryAdd(patient, Ids.Count))
            {
                Ids.Add(patient);
            }

            if (!firstRows.TryAdd(patients[row] = places[patient], row))
            {
                bad.Add(
                    $"{table.Place(row)}, column {column!.Name}: "
                        + $"the id '{Spelling.Short(patient)}' is also in row {table.RowNumber(firstRows[patients[row]])}. "
                        + (
                            root.Find("visitColumn") is null
                                ? "If rows are visits, declare \"visitColumn\"."
                                : "A patient has one row a visit."
                        )
                );
            }
        }

        return patients;
    }

    private Dataset Align(Dataset table, int[] patients)
    {
        if (patients.SequenceEqual(Enumerable.Range(0, Ids.Count)))
        {
            return table;
        }

        int[] rows = [.. Enumerable.Repeat(-1, Ids.Count)];
        for (int row = 0; row < patients.Length; row++)
        {
            rows[patients[row]] = row;
        }

        return table.Rows(rows);
    }

    /// <summary>Counts only: findings go into reports, and ids do not.</summary>
    private void ReportUnmatched(string name, int[] patients, int[] first)
    {
        int absent = first.Except(patients).Count(),
            added = patients.Except(first).Count();
        if (absent > 0)
        {
            findings.Add(new("unmatched-visit", Tr($"{absent} of {first.Length} patients have no row at {name}.")));
        }

        if (added > 0)
        {
            findings.Add(
                new(
                    "unmatched-visit",
                    Tr(
                        $"{added} patients at {name} have an id that does not occur at the start of the study. "
                            + $"They count as other patients; check that their ids are typed alike."
                    )
                )
            );
        }
    }
}
