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
    /// <param name="isItem">True for answers, whose value labels may be the numbers that were ticked.</param>
    public double[] Read(Column column, Item? item, AnswerLabels? labels = null, bool isItem = false)
    {
        Findings.AddRange(column.Notes);
        MissingCodes codes = missing.For(column);
        Dictionary<string, double?> words = column.HasTexts ? Words(column, labels) : [];
        Dictionary<double, double>? recoded = ByValueLabels(column, codes, labels, item, isItem);
        double[] values = Values(column, item, labels, codes, words, recoded);
        if (column.ValueLabels.Count + words.Count > 0)
        {
            Findings.AddRange(SuspectCodes.Labelled(data, column, values, LabelsInUse(column, words)));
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

        return words.ToDictionary(
            word => word,
            word => missing.Has(word) ? double.NaN : labels?.ValueOf(word, words) ?? OwnNumber(word, labels)
        );
    }

    /// <summary>"3 - Often" is 3, unless its word is known to be another answer.</summary>
    private static double? OwnNumber(string word, AnswerLabels? labels) =>
        NumberedWord.Split(word) is { } parts && labels?.Knows(parts.Word) != true ? parts.Number : null;

    private static Dictionary<double, string> LabelsInUse(Column column, Dictionary<string, double?> words)
    {
        Dictionary<double, string> labels = new(column.ValueLabels);
        foreach ((string word, double? value) in words.Where(pair => pair.Value is not (null or double.NaN)))
        {
            labels.TryAdd(value!.Value, word);
        }

        return labels;
    }

    private double[] Values(
        Column column,
        Item? item,
        AnswerLabels? labels,
        MissingCodes codes,
        Dictionary<string, double?> words,
        Dictionary<double, double>? recoded
    )
    {
        double[] given = column.Values,
            values = given;
        Legal legal = new(item);
        int legalButMissing = 0;
        for (int row = 0; row < given.Length; row++)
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
            else if (codes.Has(value))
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
                Refuse(column, row, item, labels);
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

    private void Refuse(Column column, int row, Item? item, AnswerLabels? labels)
    {
        string? word = column.Word(row);
        string? label = column.ValueLabels.GetValueOrDefault(column.Values[row]);
        Phrase Cause()
        {
            bad.Advise(WaysOut.For(column, row, item));
            return AnswerRefusals.IllegalCell(word, item, labels, label);
        }

        bad.Add(data, column, row, Cause);
    }

    /// <summary>
    /// A file may code the same answers otherwise: 1 = Sí and 2 = No. Its labels then decide, if every code in use has
    /// a known one. Null when the codes stand as they are.
    /// </summary>
    private Dictionary<double, double>? ByValueLabels(
        Column column,
        MissingCodes codes,
        AnswerLabels? labels,
        Item? item,
        bool isItem
    )
    {
        if (column.ValueLabels.Count == 0 || (labels is null && !isItem))
        {
            return null;
        }

        Dictionary<double, string> labelled = column.ValueLabels.Where(pair => !codes.Has(pair.Key)).ToDictionary();
        if (LabelledCodes.Of(labelled, labels, item is null ? null : new Legal(item).Has) is not { } meant)
        {
            return null;
        }

        double[] unknown =
        [
            .. column
                .Values.Distinct()
                .Where(code => !double.IsNaN(code) && !codes.Has(code) && !meant.ContainsKey(code)),
        ];
        if (unknown.Length > 0)
        {
            bad.Add(AnswerRefusals.UnlabelledCodes(data, column, AnswerFindings.Changes(labelled, meant), unknown));
            return null;
        }

        Findings.Add(AnswerFindings.RecodedByLabels(column.Name, AnswerFindings.Changes(labelled, meant)));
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
