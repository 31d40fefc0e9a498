using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// Builds a <see cref="Study"/> from its JSON: first the tables, then every declared column at once, then the design.
/// </summary>
internal sealed class StudyReader(JsonPlace root, string folder, Instrument? loaded)
{
    private static readonly Finding Synthetic = new(
        FindingCodes.Synthetic,
        Tr("These data are synthetic. They come from no patient, and are no evidence about any.")
    );

    private readonly BadCells bad = new();
    private readonly List<Finding> findings = [];
    private readonly List<string> definitionFiles = [];
    private readonly Dictionary<string, Instrument> instruments = [];
    private readonly Dictionary<string, string> rules = [];
    private readonly string[] missingCodes = root.Find("missingCodes")?.Texts ?? [];

    /// <param name="file">Null for a study that was put together in memory.</param>
    /// <param name="given">An instrument that is already loaded, which the study refers to by its id.</param>
    public static Study Read(JsonPlace root, string folder, string? file, Instrument? given = null) =>
        new StudyReader(root, folder, given).Read(file);

    /// <summary>Refuses a second entry with the same name.</summary>
    public static IReadOnlyList<JsonPlace> Distinct(
        IReadOnlyList<JsonPlace> entries,
        Func<JsonPlace, string>? name = null
    )
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        name ??= entry => entry["name"].Text;
        return entries.FirstOrDefault(entry => !seen.Add(name(entry))) is { } repeated
            ? throw repeated.Mistake(Tr($"the name '{name(repeated)}' is used twice. Give each its own \"name\"."))
            : entries;
    }

    private Study Read(string? file)
    {
        Finding[] lasting = root.Find("synthetic")?.IsTrue == true ? [Synthetic] : [];
        findings.AddRange(lasting);
        if (root.List("toCheck").Count is > 0 and int open)
        {
            findings.Add(
                new(
                    "unchecked-draft",
                    Tr(
                        $"The study file was drafted from the data, and {open} of its guesses are still listed "
                            + $"under \"toCheck\". The results rest on them."
                    )
                )
            );
        }

        IReadOnlyList<JsonPlace?> visits = root.Find("visits") is null ? [null] : [.. Distinct(root.List("visits"))];
        StudyTables tables = new(root, folder, findings);
        VisitRows[] rows = tables.Read(visits);
        StudyVariables variables = new(root, missingCodes, [.. visits.Select(Name)]);
        (Dataset? patients, rows) = variables.Apply(tables.Patients, rows, lasting, bad);
        StudyColumns columns = new(patients, variables.All, missingCodes, lasting);
        foreach ((JsonPlace? visit, VisitRows data) in visits.Zip(rows))
        {
            StudyScale?[] scales =
            [
                .. Distinct((visit?.Find("scales") ?? root.Find("scales"))?.Elements ?? [], ScaleName)
                    .Select(scale => Scale(scale, data, [patients, .. rows.Select(each => each.Data)])),
            ];
            columns.Visits.Add(
                new(
                    Name(visit),
                    visit?.Find("label")?.Phrase ?? Name(visit),
                    data,
                    [.. scales.OfType<StudyScale>()],
                    columns
                )
            );
        }

        bad.ThrowIfAny();
        StudyDesign design = new(root, columns);
        return new()
        {
            Title = root.Find("title")?.Phrase ?? Path.GetFileNameWithoutExtension(tables.Files[0]),
            Description = root.Find("description")?.Phrase,
            IsSynthetic = lasting.Length > 0,
            Ids = tables.Ids,
            IdsIdentify =
                root.Find("id") is { } id
                && Identifiers.KindOf(Column.OfTexts(id.Text, tables.Ids.Take(500))) is not null,
            Files =
            [
                .. (file is null ? [] : new[] { Path.GetFullPath(file) })
                    .Concat(tables.Files)
                    .Concat(definitionFiles)
                    .Distinct(),
            ],
            Findings =
            [
                .. findings
                    .Concat(
                        columns.Visits.SelectMany(visit =>
                            visit.Data.Findings.Concat(visit.Scales.SelectMany(scale => scale.Responses.Findings))
                        )
                    )
                    .Distinct(),
            ],
            Visits = columns.Visits,
            Variables = variables.All,
            Groups = design.Groups,
            Retests = design.Retests(),
            Anchors = design.Anchors(),
            Changes = design.Changes(),
            Hypotheses = design.Hypotheses(),
            Columns = columns,
        };
    }

    private static string Name(JsonPlace? visit) => visit?["name"].Text ?? "baseline";

    private string ScaleName(JsonPlace scale) => scale.Find("name")?.Text ?? InstrumentOf(scale).Id;

    private StudyScale? Scale(JsonPlace scale, VisitRows rows, Dataset?[] everywhere)
    {
        Instrument instrument = InstrumentOf(scale);
        RequireAlike(scale, instrument);
        Dictionary<string, string> given = scale
            .Find("map")
            ?.Members.ToDictionary(member => member.Key, member => member.Value.Text)
            ?? [];
        if (scale.Find("columns") is { } listed)
        {
            foreach ((Item item, string column) in instrument.Items.Zip(listed.Texts))
            {
                given.TryAdd(
                    item.Name,
                    listed.Texts.Length == instrument.Items.Count
                        ? column
                        : throw listed.Mistake(
                            Tr($"{instrument.Id} has {instrument.Items.Count} items, not {listed.Texts.Length}.")
                        )
                );
            }
        }

        ColumnMap named = (scale.Find("map") ?? scale).Blame(() => new ColumnMap(instrument, given));
        Dictionary<string, string> map = instrument.Items.ToDictionary(
            item => item.Name,
            item => rows.Affixed(named.ColumnOf(item.Name))
        );
        List<Column> columns = [.. rows.Data.Columns];
        foreach (Item extra in instrument.Extras)
        {
            // Age and sex are recorded once: without the visit's affixes, and perhaps in another table.
            string name = named.ColumnOf(extra.Name);
            Column? Filled(Column? column) =>
                column is not null && Enumerable.Range(0, column.Count).Any(row => !column.IsEmpty(row))
                    ? column
                    : null;
            IEnumerable<Dataset?> elsewhere = instrument.ScoringUses(extra) ? everywhere : [];
            Column? found =
                name == ""
                    ? null
                    : Filled(rows.Find(name))
                        ?? elsewhere
                            .Select(data => Filled(data?.Find(name, out _) ?? data?.Find(extra.Name, out _)))
                            .FirstOrDefault(column => column is not null);
            string alias = named.Names(extra.Name) ? map[extra.Name] = name : extra.Name;
            columns.RemoveAll(column => Spelling.Fold(column.Name) == Spelling.Fold(alias));
            columns.AddRange(found is null ? [] : [found with { Name = alias }]);
        }

        ItemSelection selection = new()
        {
            Instrument = instrument,
            Map = map,
            MissingCodes = scale.Find("missingCodes")?.Texts ?? missingCodes,
        };
        return scale.Blame(new AnswerReader(rows.Data.With(columns), selection, bad).TryRead) is { } responses
            ? new(
                ScaleName(scale),
                scale.Find("label")?.Phrase ?? (ScaleName(scale) == instrument.Id ? instrument.Name : ScaleName(scale)),
                responses,
                [.. instrument.Items.Select(item => rows.Data[map[item.Name]].Name)],
                scale.Find("comparator")?.IsTrue == true
            )
            : null;
    }

    /// <summary>Scores of one name are subtracted across visits, so they must follow one rule.</summary>
    private void RequireAlike(JsonPlace scale, Instrument instrument)
    {
        string rule = string.Join(
            ';',
            instrument
                .Scores.Select(score =>
                    $"{instrument.Id} {score.Name} {score.Range} {score.HigherIsBetter} {score.Items.Count} {instrument.SetOf(score.Name).Count(member => member.IsReversed)}"
                )
                .Order(StringComparer.Ordinal)
        );
        if (!rules.TryAdd(ScaleName(scale), rule) && rules[ScaleName(scale)] != rule)
        {
            throw scale.Mistake(
                Tr(
                    $"an earlier visit has a scale named '{ScaleName(scale)}' with another instrument, range, "
                        + $"direction or number of items or of reversed items. Make them alike, or name them apart."
                )
            );
        }
    }

    private Instrument InstrumentOf(JsonPlace scale)
    {
        JsonPlace? reference = scale.Kind == JsonValueKind.String ? scale : scale.Find("instrument");
        if (reference is null)
        {
            return instruments.GetValueOrDefault(scale.Path) ?? (instruments[scale.Path] = Summed(scale));
        }

        if (
            Array.Find(["items", "subscales", "range", "reverse", "higherIsBetter"], key =>
                scale.Find(key) is not null
            ) is
            { } surplus
        )
        {
            throw scale[surplus]
                .Mistake(Tr("the instrument declares this. Use \"map\" or \"columns\" to say where its items are."));
        }

        if (loaded is not null)
        {
            return loaded;
        }

        bool builtIn = NameLookup.Find(Instruments.Ids, reference.Text) >= 0;
        string path =
            builtIn || !Path.HasExtension(reference.Text) ? reference.Text : Path.Combine(folder, reference.Text);
        if (!instruments.TryGetValue(path, out Instrument? instrument))
        {
            instruments[path] = instrument = reference.Blame(() => Instruments.Get(path));
            definitionFiles.AddRange(builtIn ? [] : [Path.GetFullPath(path)]);
        }

        return instrument;
    }

    private static Instrument Summed(JsonPlace scale)
    {
        (string, IReadOnlyList<string>)[] subscales = (scale.Find("items"), scale.Find("subscales")) switch
        {
            ({ } items, null) => [("total", items.Texts)],
            (null, { } listed) =>
            [
                .. listed.Members.Select(member => (member.Key, (IReadOnlyList<string>)member.Value.Texts)),
            ],
            _ => throw scale.Mistake(Tr("a scale needs one of \"instrument\", \"items\" and \"subscales\".")),
        };
        return scale.Blame(() =>
            Instrument.Summed(
                scale.Find("name")?.Text ?? "scale",
                scale["range"].Range,
                subscales,
                scale.Find("reverse")?.Texts,
                scale.Find("higherIsBetter")?.IsTrue
            )
        );
    }
}
