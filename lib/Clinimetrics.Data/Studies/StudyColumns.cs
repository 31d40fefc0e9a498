using Clinimetrics.Numerics;

namespace Clinimetrics.Data;

/// <summary>Finds what a name stands for in a study: a score, a group or a column, at some visit.</summary>
internal sealed class StudyColumns(
    Dataset? patients,
    IReadOnlyList<StudyVariable> variables,
    IReadOnlyList<string> missingCodes,
    IReadOnlyList<Finding> findings
)
{
    public List<Visit> Visits { get; } = [];

    public Dataset? Patients => patients;

    public Visit Visit(string name) =>
        Visits[NameLookup.IndexOf([.. Visits.Select(visit => visit.Name)], name, Tr("visit"))];

    public bool Has(string column) =>
        patients?.Find(column, out _) is not null || Visits.Any(visit => visit.Rows.Find(column) is not null);

    /// <summary>
    /// The column at a visit, or else in the patients' file. Without a visit, the patients' file comes first, and then
    /// each visit in turn.
    /// </summary>
    public StudyColumn Locate(string name, Visit? visit = null)
    {
        if (visit is null && name.Split('@') is [var plain, var at] && Visits.All(each => each.Rows.Find(name) is null))
        {
            return Locate(plain, Visit(at));
        }

        VisitRows[] own = patients is null ? [] : [new(patients)];
        VisitRows[] places = visit is null ? [.. own, .. Visits.Select(each => each.Rows)] : [visit.Rows, .. own];
        VisitRows[] holders = [.. places.Where(place => place.Find(name) is not null)];
        if (holders.Length == 0)
        {
            Dataset any = places[0]
                .Data.With([
                    .. places
                        .Select(place => place.Data)
                        .Distinct()
                        .SelectMany(data => data.Columns)
                        .GroupBy(column => column.Name)
                        .Select(same => same.First()),
                ]);
            throw new InputException(
                any.Find(name, out string? fault) is null
                    ? fault!
                    : $"Two columns of the study's files are both named '{name}'. Rename one."
            );
        }

        // In a long file, what is recorded once may stand at any one visit.
        VisitRows holder = Array.Find(holders, place =>
            place.Find(name) is { } column && Enumerable.Range(0, column.Count).Any(row => !column.IsEmpty(row))
        ) ?? holders[0];
        Column found = holder.Find(name)!;
        StudyVariable? variable = variables.FirstOrDefault(each => holder.Find(each.Name) == found);
        return new(holder.Data, found, variable, variable?.MissingCodes ?? missingCodes);
    }

    /// <summary>
    /// The scale and score that a name stands for, at the first of these visits that has it; null when it is no score.
    /// </summary>
    public (StudyScale Scale, string Score)? Score(string name, Visit? visit)
    {
        foreach (Visit each in visit is null ? Visits : [visit])
        {
            (StudyScale Scale, string Score)[] all =
            [
                .. each.Scales.SelectMany(scale => scale.Instrument.Scores.Select(score => (scale, score.Name))),
            ];
            (StudyScale Scale, string Score)[] matches =
            [
                .. all.Where(pair =>
                    Same($"{pair.Scale.Name}.{pair.Score}", name)
                    || (Same(pair.Scale.Name, name) && pair.Score == pair.Scale.Instrument.WholeScale)
                ),
            ];
            matches = matches.Length > 0 ? matches : [.. all.Where(pair => Same(pair.Score, name))];
            if (matches.Length > 0)
            {
                return matches is [var only]
                    ? only
                    : throw new InputException(
                        Tr(
                            $"'{name}' could be "
                                + $"{string.Join(" or ", matches.Select(pair => $"{pair.Scale.Name}.{pair.Score}"))}. "
                                + $"Say which."
                        )
                    );
            }
        }

        return null;
    }

    public Responses Measures(IReadOnlyList<string> names, IReadOnlyList<StudyGroup> groups)
    {
        Responses[] each = [.. names.Select(name => Measure(name, groups))];
        return new(
            [.. each.Select((one, j) => one.Items[0] with { Name = names[j] })],
            [.. each.Select(one => one.Values(0))],
            [.. each.SelectMany(one => one.Findings).Distinct()]
        );
    }

    private static bool Same(string a, string b) => a.Equals(b.Trim(), StringComparison.OrdinalIgnoreCase);

    private Responses Measure(string full, IReadOnlyList<StudyGroup> groups)
    {
        int at = full.LastIndexOf('@');
        string name = at < 0 ? full : full[..at];
        if (at >= 0 && full[(at + 1)..].Split("..") is [var before, var after])
        {
            Responses first = Measure($"{name}@{before}", groups),
                second = Measure($"{name}@{after}", groups);
            return Plain(
                name,
                [.. second[0].Zip(first[0], (later, earlier) => later - earlier)],
                null,
                [.. first.Findings.Union(second.Findings)]
            );
        }

        Visit? visit = at < 0 ? null : Visit(full[(at + 1)..]);
        if (Score(name, visit) is { } found)
        {
            return found.Scale.Scores.AsResponses(found.Score);
        }

        if (visit is null && groups.FirstOrDefault(group => Same(group.Name, name)) is { } declared)
        {
            return Plain(
                name,
                [.. declared.Grouping.Codes.Select(code => code < 0 ? double.NaN : code + 1)],
                null,
                findings
            );
        }

        string[] known =
        [
            .. Visits
                .SelectMany(each => each.Scales)
                .SelectMany(scale => scale.Instrument.Scores.Select(score => $"{scale.Name}.{score.Name}")),
            .. groups.Select(group => group.Name),
        ];
        try
        {
            StudyColumn column = Locate(name, visit);
            return Plain(name, column.Numbers(), column.Variable?.Range, findings);
        }
        catch (InputException absent) when (NameLookup.Nearest(known, name) is { } nearest)
        {
            throw new InputException(Tr($"{absent.Message} The nearest score or group is '{nearest}'."), absent);
        }
    }

    private static Responses Plain(string name, double[] values, ValueRange? range, IReadOnlyList<Finding> known)
    {
        double[] present = Moments.Present(values);
        Item item = new(name, range ?? (present.Length == 0 ? default : new(present.Min(), present.Max())))
        {
            RangeIsDeclared = range is not null,
            IsContinuous = !present.All(double.IsInteger),
        };
        return new([item], [values], known);
    }
}

/// <summary>A column of one of the study's tables, with what the study file says of it.</summary>
internal sealed record StudyColumn(
    Dataset Data,
    Column Column,
    StudyVariable? Variable,
    IReadOnlyList<string> MissingCodes
)
{
    public double[] Numbers()
    {
        if (Column.ValueLabels.Count == 0)
        {
            return Data.Numbers(Column.Name, MissingCodes);
        }

        ColumnCheck check = new(Data, MissingCodes, new BadCells());
        double[] values = check.Read(
            Column,
            null,
            new(
                [.. Column.ValueLabels.Keys],
                [
                    [.. Column.ValueLabels.Values],
                ]
            )
        );
        check.Bad.ThrowIfAny();
        return values;
    }

    /// <summary>
    /// Without an order of its own, a variable whose codes are words keeps the order in which they are declared.
    /// </summary>
    public Grouping Grouping(IReadOnlyList<string>? order = null) =>
        Data.Grouping(
            Column.Name,
            MissingCodes,
            order
                ?? (
                    Variable?.Codes.Any(code => Spelling.Number(code.Code) is null) == true
                        ? [.. Variable.Codes.Select(code => code.Code)]
                        : null
                )
        );
}
