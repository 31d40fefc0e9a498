using System.Globalization;

namespace Clinimetrics;

/// <summary>Which group each row belongs to. Groups have an order, on which differences and trends rest.</summary>
public sealed class Grouping
{
    private readonly int[] codes;

    /// <param name="codes">Each row's place in <paramref name="levels"/>, or −1 when its group is unknown.</param>
    public Grouping(string name, IReadOnlyList<string> levels, IEnumerable<int> codes)
    {
        (Name, Levels, this.codes) = (name, [.. levels], [.. codes]);
        if (Array.FindIndex(this.codes, code => code < -1 || code >= levels.Count) is >= 0 and int row)
        {
            throw new InputException(
                Tr($"{name}, row {row + 1}: there is no group number {this.codes[row]} among {levels.Count} groups.")
            );
        }
    }

    /// <summary>What reading found doubtful in the column behind these groups.</summary>
    internal IReadOnlyList<Finding> Notes { get; init; } = [];

    /// <summary>True when the user listed the groups, so that each is meant to be one.</summary>
    internal bool IsDeclared { get; init; }

    public string Name { get; }

    public IReadOnlyList<string> Levels { get; }

    /// <summary>Each row's place in <see cref="Levels"/>, or −1 when its group is unknown.</summary>
    public IReadOnlyList<int> Codes => codes;

    /// <summary>
    /// Groups from each row's label (null when unknown), in the order given, else numbers by value and then texts.
    /// </summary>
    public static Grouping Of(string name, IReadOnlyList<string?> labels, IReadOnlyList<string>? order = null)
    {
        string[] seen = [.. labels.OfType<string>().Distinct()];
        IReadOnlyList<string> levels = order ?? [.. ByValue(seen)];
        int PlaceOf(string label) => NameLookup.IndexOf(levels, label, Tr($"declared {name} group"));
        Dictionary<string, int> places = seen.ToDictionary(label => label, PlaceOf);
        return new(name, levels, labels.Select(label => label is null ? -1 : places[label]));
    }

    /// <summary>Groups from numeric codes, ordered by value; NaN is unknown.</summary>
    public static Grouping Of(string name, IEnumerable<double> values) =>
        Of(
            name,
            [.. values.Select(value => double.IsNaN(value) ? null : value.ToString(CultureInfo.InvariantCulture))]
        );

    /// <summary>
    /// Groups cut from a score. Each cut starts a group: 25 and 50 give "&lt; 25", "25 to &lt; 50" and "≥ 50".
    /// </summary>
    public static Grouping Cut(
        string name,
        IEnumerable<double> scores,
        IReadOnlyList<double> cuts,
        IReadOnlyList<string>? labels = null
    )
    {
        if (cuts.Count == 0 || cuts.Zip(cuts.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new InputException(Tr($"The cuts of {name} must be one or more numbers in ascending order."));
        }

        if (labels is not null && labels.Count != cuts.Count + 1)
        {
            throw new InputException(
                Tr($"{cuts.Count} cuts of {name} make {cuts.Count + 1} groups, but there are {labels.Count} labels.")
            );
        }

        string[] at = [.. cuts.Select(cut => cut.ToString(CultureInfo.InvariantCulture))];
        labels ??= [$"< {at[0]}", .. at.Zip(at.Skip(1), (from, to) => $"{from} to < {to}"), $"≥ {at[^1]}"];
        int GroupOf(double score) => cuts.Count(cut => Numerics.Ranks.WithoutNoise(score) >= cut);
        return new(name, labels, scores.Select(score => double.IsNaN(score) ? -1 : GroupOf(score)));
    }

    /// <summary>The rows at these places, counted from 0.</summary>
    public Grouping Rows(IEnumerable<int> rows) =>
        new(Name, Levels, rows.Select(row => codes[row])) { Notes = Notes, IsDeclared = IsDeclared };

    internal Grouping With(string name, IEnumerable<Finding> notes) =>
        new(name, Levels, codes) { Notes = [.. Notes, .. notes], IsDeclared = IsDeclared };

    /// <summary>
    /// Pools some groups into one, which comes last: <c>Merge("other", "refused", "waiting")</c>. A group that already
    /// has that name is pooled too.
    /// </summary>
    public Grouping Merge(string name, params IReadOnlyList<string> levels)
    {
        int[] pooled =
        [
            .. levels
                .Concat(Levels.Intersect([name]))
                .Select(level => NameLookup.IndexOf(Levels, level, Tr($"{Name} group"))),
        ];
        List<int> kept = [.. Enumerable.Range(0, Levels.Count).Except(pooled)];
        int NewCode(int code) =>
            code < 0 ? -1
            : pooled.Contains(code) ? kept.Count
            : kept.IndexOf(code);
        return new(Name, [.. kept.Select(code => Levels[code]), name], codes.Select(NewCode))
        {
            Notes = Notes,
            IsDeclared = IsDeclared,
        };
    }

    /// <summary>One column with each row's place in the order, from 1, for a correlation or a hypothesis.</summary>
    public Responses AsResponses() =>
        new(
            [new(Name, new(1, Levels.Count))],
            [Array.ConvertAll(codes, code => code < 0 ? double.NaN : code + 1)],
            Notes
        );

    /// <summary>The places of the rows in one group.</summary>
    public int[] RowsOf(string level)
    {
        int code = NameLookup.IndexOf(Levels, level, Tr($"{Name} group"));
        return [.. Enumerable.Range(0, codes.Length).Where(row => codes[row] == code)];
    }

    /// <summary>
    /// What an analysis of these groups must say: the column's doubts, and groups that look like no answer.
    /// </summary>
    internal IEnumerable<Finding> Doubts()
    {
        // Sites and the like have numbers of any size, so only a customary code counts.
        bool IsCode(string level) => Spelling.Number(level) is not { } number || FarValues.IsCustomary(number);
        string[] suspect = IsDeclared ? [] : [.. SuspectCodes.Among(this).Where(IsCode)];
        return suspect.Length == 0 ? Notes : [.. Notes, AnswerFindings.SuspectGroups(Name, suspect)];
    }

    /// <summary>Numbers by their value, and then texts.</summary>
    internal static IEnumerable<string> ByValue(IEnumerable<string> labels) =>
        labels
            .OrderBy(label => Spelling.Number(label) ?? double.PositiveInfinity)
            .ThenBy(label => label, StringComparer.Ordinal);
}
