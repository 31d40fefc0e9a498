namespace Clinimetrics;

/// <summary>
/// Turns columns into legal answers. What is illegal goes to <see cref="Bad"/>, and what was interpreted to
/// <see cref="Findings"/>.
/// </summary>
internal sealed class ColumnCheck(Dataset data, IReadOnlyList<string>? missingCodes, BadCells bad)
{
    /// <summary>
    /// A column with more different words than this is free text, and no label is looked up beyond them.
    /// </summary>
    private const int MostWords = 1000;

    /// <summary>
    /// No measurement is larger, and fourth powers must stay finite. Some programs write a gap as 1E+308.
    /// </summary>
    private const double Largest = 1e50;

    private readonly MissingCodes missing = new(missingCodes);

    public BadCells Bad => bad;

    public List<Finding> Findings { get; } = [];

    /// <summary>The column's own array comes back, uncopied, when no cell needs a change.</summary>
    /// <param name="item">The legal answers; null allows any number.</param>
    public double[] Read(Column column, Item? item, AnswerLabels? labels = null)
    {
        Findings.AddRange(column.Notes);
        double[] given = column.Values,
            values = given;
        Dictionary<string, double?> words = column.HasTexts ? Words(column, labels) : [];
        Dictionary<double, double>? recoded = labels is null ? null : ByValueLabels(column, labels);
        Legal legal = new(item);
        int legalButMissing = 0,
            row = 0;
        Phrase Cause() => AnswerRefusals.IllegalCell(column.Word(row), item, labels);
        for (; row < given.Length; row++)
        {
            double value = given[row];
            if (double.IsNaN(value))
            {
                if (column.Word(row) is not { } word)
                {
                    continue;
                }

                value = words.GetValueOrDefault(word) ?? double.PositiveInfinity;
            }
            else if (missing.Has(value))
            {
                legalButMissing += item is not null && legal.Has(value) ? 1 : 0;
                value = double.NaN;
            }
            else if (recoded is not null)
            {
                value = recoded[value];
            }
            else if (legal.Has(value))
            {
                continue;
            }

            if (!double.IsNaN(value) && !legal.Has(value))
            {
                bad.Add(data, column, row, Cause);
                value = double.NaN;
            }

            values = values == given ? [.. given] : values;
            values[row] = value;
        }

        if (legalButMissing > 0)
        {
            Findings.Add(AnswerFindings.MissingCodeIsLegal(column.Name, legalButMissing, item!.Range));
        }

        return values;
    }

    /// <summary>Without an instrument, yes and no are 1 and 0, unless the column also holds other numbers.</summary>
    public AnswerLabels? PlainLabels(Column column) =>
        column.HasTexts && column.Values.All(value => double.IsNaN(value) || value is 0 or 1 || missing.Has(value))
            ? AnswerLabels.YesNo
            : null;

    /// <summary>Each word's answer: NaN for a missing code, null for a word that means nothing here.</summary>
    private Dictionary<string, double?> Words(Column column, AnswerLabels? labels)
    {
        HashSet<string> words = [];
        for (int row = 0; row < column.Count && words.Count < MostWords; row++)
        {
            if (column.Word(row) is { } word)
            {
                words.Add(word);
            }
        }

        return words.ToDictionary(word => word, word => missing.Has(word) ? double.NaN : labels?.ValueOf(word, words));
    }

    /// <summary>
    /// A file may code the same answers otherwise: 1 = Sí and 2 = No. Its labels then decide, if every code in use has
    /// a known one. Null when the codes stand as they are.
    /// </summary>
    private Dictionary<double, double>? ByValueLabels(Column column, AnswerLabels labels)
    {
        Dictionary<double, double> meant = [];
        foreach ((double code, string label) in column.ValueLabels)
        {
            if (!missing.Has(code) && labels.ValueOf(label, column.ValueLabels.Values) is { } value)
            {
                meant[code] = value;
            }
        }

        if (meant.All(pair => pair.Key == pair.Value))
        {
            return null;
        }

        string Change(double code) => $"{Spelling.Of(code)} ({column.ValueLabels[code]}) → {Spelling.Of(meant[code])}";
        bool IsUnlabelled(double code) => !double.IsNaN(code) && !missing.Has(code) && !meant.ContainsKey(code);
        string changes = string.Join(", ", meant.Keys.Order().Select(Change));
        string[] unknown = [.. column.Values.Where(IsUnlabelled).Distinct().Select(Spelling.Of)];
        if (unknown.Length > 0)
        {
            bad.Add(AnswerRefusals.UnlabelledCodes(data, column, changes, unknown));
            return null;
        }

        Findings.Add(AnswerFindings.RecodedByLabels(column.Name, changes));
        return meant;
    }

    private readonly struct Legal(Item? item)
    {
        private readonly double lowest = item?.Range.Minimum ?? -Largest,
            highest = item?.Range.Maximum ?? Largest;
        private readonly bool whole = item is { IsContinuous: false, Values: null };
        private readonly double[]? values = item?.Values?.ToArray();

        public bool Has(double value) =>
            value >= lowest
            && value <= highest
            && (!whole || double.IsInteger(value))
            && (values is null || values.AsSpan().Contains(value));
    }
}
