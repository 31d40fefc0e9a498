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
        double[] given = column.Values,
            values = given;
        Dictionary<string, double?> words = column.HasTexts ? Words(column, labels) : [];
        Dictionary<double, double>? recoded = labels is null ? null : ByValueLabels(column, labels);
        Legal legal = new(item);
        int legalButMissing = 0,
            row = 0;
        string Cause() => Explain(column.Word(row), item, labels);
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
            Findings.Add(
                new(
                    "missing-code-is-legal",
                    Tr(
                        $"{legalButMissing} cells of {column.Name} were read as missing, although their code "
                            + $"is also a legal answer there ({item!.Range.Minimum} to {item.Range.Maximum})."
                    ),
                    column.Name
                )
            );
        }

        return values;
    }

    /// <summary>Without an instrument, yes and no are 1 and 0, unless the column also holds other numbers.</summary>
    public AnswerLabels? PlainLabels(Column column) =>
        column.HasTexts && column.Values.All(value => double.IsNaN(value) || value is 0 or 1 || missing.Has(value))
            ? AnswerLabels.YesNo
            : null;

    private static string Explain(string? word, Item? item, AnswerLabels? labels)
    {
        string allowed = item is null
            ? (word is null ? "is too large to be a measurement." : "is not a number.")
            : "is not allowed. Allowed: "
                + (
                    item.Values is { } values
                        ? string.Join(", ", values.Select(Spelling.Of))
                        : $"{(item.IsContinuous ? "numbers" : "whole numbers")} from {item.Range}"
                )
                + (
                    labels is null
                        ? ""
                        : $", or {string.Join("; ", labels.Wordings.Take(2).Select(wording => string.Join('/', wording)).Distinct())}"
                )
                + ".";
        return word is null ? allowed
            : labels?.IsAmbiguous(word) == true
                ? $"{allowed} It has two meanings, and the column's other answers do not settle which."
            : Spelling.Number(word.Replace(',', '.')) is not null
                ? $"{allowed} Its decimal mark is ambiguous, or not that of the rest of the file: state the mark (--decimal)."
            : allowed;
    }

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

        string changes = string.Join(
            ", ",
            meant
                .OrderBy(pair => pair.Key)
                .Select(pair => $"{Spelling.Of(pair.Key)} ({column.ValueLabels[pair.Key]}) → {Spelling.Of(pair.Value)}")
        );
        string[] unknown =
        [
            .. column
                .Values.Where(code => !double.IsNaN(code) && !missing.Has(code) && !meant.ContainsKey(code))
                .Distinct()
                .Select(Spelling.Of),
        ];
        if (unknown.Length > 0)
        {
            bad.Add(
                $"{data.Source}, column {column.Name}: its value labels show other codes than the instrument's ({changes}), "
                    + $"but {Spelling.Some(unknown)} has no label that the instrument knows. Recode the column."
            );
            return null;
        }

        Findings.Add(
            new(
                "recoded-by-labels",
                Tr($"{column.Name} is not coded as the instrument is, and was read by its value labels: {changes}."),
                column.Name
            )
        );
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
