namespace Clinimetrics;

/// <summary>A table as it was read, before any answer is checked. It is immutable.</summary>
public sealed class Dataset
{
    /// <param name="source">What error messages call it, such as the file's name.</param>
    public Dataset(string source, IReadOnlyList<Column> columns)
    {
        if (columns.FirstOrDefault(column => column.Count != columns[0].Count) is { } uneven)
        {
            throw new InputException(
                Tr($"{source}: {uneven.Name} has {uneven.Count} rows, but {columns[0].Name} has {columns[0].Count}.")
            );
        }

        (Source, Columns, Names) = (source, [.. columns], [.. columns.Select(column => column.Name)]);
    }

    public string Source { get; }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<string> Names { get; }

    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Count;

    /// <summary>What is known about these data, such as being synthetic. Answers taken from them repeat it.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>How the file was read; null for data that came from no file.</summary>
    public FileLayout? Layout { get; internal init; }

    /// <summary>
    /// Each row's number in its file, as an editor or a spreadsheet shows it. Null when rows count from 1.
    /// </summary>
    internal int[]? RowNumbers { get; init; }

    /// <summary>The columns that are known to be the items, when not all are.</summary>
    internal IReadOnlyList<string>? ItemNames { get; init; }

    /// <summary>True when the rows have been matched to patients by a declared id.</summary>
    internal bool HasOneRowEach { get; init; }

    /// <summary>The files that these data came from, which nothing made of them may overwrite.</summary>
    internal IReadOnlyList<string> Paths { get; init; } = [];

    public Column this[string column] => Find(column, out Phrase? fault) ?? throw new InputException(fault!);

    /// <summary>
    /// A column that must hold numbers alone (or yes and no, as 1 and 0), with NaN for gaps and missing codes.
    /// </summary>
    public double[] Numbers(string column, IReadOnlyList<string>? missingCodes = null) =>
        [.. Numbers(this[column], missingCodes, doubts: null)];

    /// <summary>
    /// The groups that a column defines, named by the file's value labels and ordered by value unless an order is
    /// given. Words that differ only in letter case, accents or spaces are one group.
    /// </summary>
    public Grouping Grouping(
        string column,
        IReadOnlyList<string>? missingCodes = null,
        IReadOnlyList<string>? order = null
    ) => ColumnGroups.Of(this, this[column], new MissingCodes(missingCodes), order);

    /// <summary>
    /// Checks the selected columns and gives them as answers. One error lists every illegal cell and absent column.
    /// </summary>
    public Responses Responses(ItemSelection selection) => new AnswerReader(this, selection).Read();

    /// <summary>Checks an instrument's columns and gives them as answers, just as they were given.</summary>
    /// <param name="map">See <see cref="ItemSelection.Map"/>.</param>
    public Responses Responses(Instrument instrument, IReadOnlyDictionary<string, string>? map = null) =>
        Responses(new ItemSelection { Instrument = instrument, Map = map });

    /// <summary>The rows whose place, counted from 0, passes a test.</summary>
    public Dataset Where(Func<int, bool> keep) => Rows([.. Enumerable.Range(0, RowCount).Where(keep)]);

    /// <summary>
    /// The rows whose number in a column passes a test: <c>data.Where("age", age => age >= 60)</c>. Empty cells never
    /// pass.
    /// </summary>
    public Dataset Where(string column, Func<double, bool> keep)
    {
        double[] values = Numbers(column);
        return Where(row => !double.IsNaN(values[row]) && keep(values[row]));
    }

    /// <summary>
    /// The rows that have one of these values or value labels in a column: <c>data.Where("sex", "female")</c>.
    /// </summary>
    public Dataset Where(string column, params IReadOnlyList<string> values)
    {
        Grouping groups = Grouping(column);
        HashSet<int> wanted = [.. values.Select(value => ColumnGroups.IndexOf(groups, this[column], value))];
        return Where(row => wanted.Contains(groups.Codes[row]));
    }

    /// <summary>
    /// Turns a table with a row an answer into one with a column an item. Rows that share their id and visit become
    /// one, and keep every other column that is the same in all of them.
    /// </summary>
    public Dataset Unstack(string itemColumn, string answerColumn) =>
        StackedAnswers.Unstack(this, this[itemColumn], this[answerColumn]);

    public override string ToString() => $"{Source}: {RowCount} rows, {Columns.Count} columns";

    /// <param name="doubts">Receives what is doubtful about the numbers.</param>
    internal double[] Numbers(Column column, IReadOnlyList<string>? missingCodes, List<Finding>? doubts)
    {
        ColumnCheck check = new(this, missingCodes, new BadCells());
        double[] values = check.Read(column, null, column.ValueLabels.Count == 0 ? check.PlainLabels(column) : null);
        check.Bad.ThrowIfAny();
        doubts?.AddRange([.. check.Findings, .. SuspectCodes.Far(this, [(column, values)])]);
        return values;
    }

    /// <summary>The rows at these places; −1 gives an empty row.</summary>
    internal Dataset Rows(int[] rows) =>
        new(Source, [.. Columns.Select(column => column.Rows(rows))])
        {
            Findings = Findings,
            Layout = Layout,
            Paths = Paths,
            ItemNames = ItemNames,
            RowNumbers = Array.ConvertAll(rows, row => row < 0 ? 0 : RowNumber(row)),
        };

    internal Dataset With(
        IReadOnlyList<Column> columns,
        IReadOnlyList<Finding>? findings = null,
        bool hasOneRowEach = false
    ) =>
        new(Source, columns)
        {
            Findings = findings ?? Findings,
            Layout = Layout,
            Paths = Paths,
            ItemNames = ItemNames,
            HasOneRowEach = hasOneRowEach || HasOneRowEach,
            RowNumbers = RowNumbers,
        };

    internal Dataset From(string path) =>
        new(Source, Columns)
        {
            Findings = Findings,
            Layout = Layout,
            Paths = [path],
            ItemNames = ItemNames,
            RowNumbers = RowNumbers,
        };

    internal int RowNumber(int row) => RowNumbers?[row] ?? (row + 1);

    internal int RowNumber(int row, Column column) => column.Origins?[row] ?? RowNumber(row);

    internal Phrase Place(int row) => Tr($"{Source}, row {RowNumber(row)}");

    /// <summary>A column, or null and the reason: it is absent, or two columns have its name.</summary>
    internal Column? Find(string name, out Phrase? fault)
    {
        int[] matches = Matches(candidate => candidate == name);
        foreach (Func<string, string> loosen in (Func<string, string>[])[Spelling.Fold, Spelling.Joined])
        {
            string? wanted = matches.Length == 0 ? loosen(name) : null;
            matches = wanted is null ? matches : Matches(candidate => loosen(candidate) == wanted);
        }

        fault = matches.Length == 1 ? null : NotOneColumn(name, matches);
        return fault is null ? Columns[matches[0]] : null;
    }

    private Phrase NotOneColumn(string name, int[] matches)
    {
        Phrase places = Phrase.Join(Tr(" and "), matches.Select(j => Phrase.Of($"{j + 1}")));
        return matches.Length == 0
            ? Phrase.Of($"{Source}: {NameLookup.NoSuch(Names, name, Tr("column"))}")
            : Tr($"{Source}: columns {places} are both named '{name}'. Rename one.");
    }

    private int[] Matches(Func<string, bool> test) => [.. Enumerable.Range(0, Names.Count).Where(j => test(Names[j]))];
}
