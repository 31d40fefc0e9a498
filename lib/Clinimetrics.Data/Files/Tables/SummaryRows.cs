namespace Clinimetrics.Data;

/// <summary>
/// Finds the rows of totals, means and the like under a table or its groups. A word alone never decides, since Max is a
/// name, Total an operation and Media a level of education.
/// </summary>
/// <param name="rowNumbers">Each row's number in the file, in which a jump is a blank line.</param>
/// <param name="summing">The places of the rows whose formulas sum up the cells above them.</param>
internal sealed class SummaryRows(List<ColumnBuilder> columns, List<int> rowNumbers, HashSet<int> summing)
{
    /// <summary>Labels are looked for in so many last rows, and figures without a label in so many.</summary>
    private const int LabelledTail = 1000,
        UnlabelledTail = 12;

    /// <summary>So many rows show what a column's patients look like.</summary>
    private const int Sample = 200;

    /// <summary>Under fewer rows than this, a patient could match their statistics by chance.</summary>
    private const int FewestRows = 5;

    private readonly List<int> found = [];
    private readonly Dictionary<(int Column, int From, int To), ColumnStatistics> statistics = [];

    /// <summary>The patients since the last summary lie from here up to <see cref="end"/>.</summary>
    private int groupStart,
        end;

    /// <summary>Their places, in order.</summary>
    public List<int> Find()
    {
        int count = rowNumbers.Count,
            first = Math.Max(2, count - LabelledTail);
        Label?[] labels = Labels(first);
        for (int row = first; row < count; row++)
        {
            bool follows = found.Count > 0 && found[^1] == row - 1;
            end = follows ? end : row;
            Label? label = labels[row - first];
            bool isCandidate = label is not null || follows || summing.Contains(row) || row >= count - UnlabelledTail;
            if (isCandidate && IsSummary(row, label, follows, nextIsLabelled: labels[row + 1 - first] is not null))
            {
                found.Add(row);
            }
            else if (follows)
            {
                groupStart = row;
            }
        }

        return found;
    }

    private static bool IsCode(string word) => word.AsSpan().ContainsAnyInRange('0', '9');

    /// <summary>
    /// Each row's surest label, from this row on. A word that many rows of its column have is an answer.
    /// </summary>
    private Label?[] Labels(int first)
    {
        int count = rowNumbers.Count;
        Label?[] labels = new Label?[Math.Max(0, count - first) + 1];
        for (int j = 0; j < columns.Count; j++)
        {
            Dictionary<string, List<int>> rowsByWord = [];
            for (int row = first; row < count && columns[j].HasTexts; row++)
            {
                if (columns[j].Word(row) is { } word)
                {
                    rowsByWord.TryAdd(word, []);
                    rowsByWord[word].Add(row);
                }
            }

            foreach ((string word, List<int> rows) in rowsByWord)
            {
                SummaryLabel kind =
                    rows.Count > 2 && rows.Count * 6 > count - first ? SummaryLabel.None : SummaryLabels.Of(word);
                foreach (int row in rows)
                {
                    labels[row - first] =
                        kind > (labels[row - first]?.Kind ?? SummaryLabel.None) ? new(j, kind) : labels[row - first];
                }
            }
        }

        return labels;
    }

    private bool IsSummary(int row, Label? label, bool follows, bool nextIsLabelled)
    {
        bool isApart = rowNumbers[row] > rowNumbers[row - 1] + 1;
        if (label is null && !follows && !isApart && !summing.Contains(row) && !HasUnlikelyNumber(row))
        {
            return false;
        }

        bool isNamed = label?.Kind >= SummaryLabel.Short;
        int[] filled = [.. Enumerable.Range(0, columns.Count).Where(j => !columns[j].IsEmpty(row))];
        int[] figures = Array.FindAll(filled, j => !double.IsNaN(columns[j].Number(row)));
        if (HasOwnId(row, label))
        {
            // The rows of a sheet are often numbered beforehand.
            bool isSure = label?.Kind == SummaryLabel.Plain || (isNamed && follows);
            return isSure && MatchesMoments(row, Array.FindAll(figures, j => !columns[j].IsId), fewest: 2);
        }

        if (summing.Contains(row) || (isNamed && label!.Column == filled[0] && (follows || StandsForAnId(row, label))))
        {
            return true;
        }

        if (HasPatientsWords(row, filled, label))
        {
            return false;
        }

        if (figures.Length == 0)
        {
            return follows && filled.Length == 1;
        }

        if (end < FewestRows && !follows && !(label?.Kind == SummaryLabel.Plain && HasNoCategories(label.Column)))
        {
            return false;
        }

        // A patient may well have every item's minimum, maximum or median, so those need the row to stand out.
        bool lacksId = columns.Exists(column => column.IsId && column.IsEmpty(row) && !column.IsEmpty(end - 1));
        bool standsOut = isNamed
            ? follows
                || ((isApart || nextIsLabelled) && (lacksId || (figures.Length > 2 && HasNoCategories(label!.Column))))
            : figures.Length > 1 && ((follows && row >= rowNumbers.Count - UnlabelledTail) || (isApart && lacksId));
        bool isOneStatistic = standsOut && figures.Aggregate(~0, (kinds, j) => kinds & Kinds(row, j)) != 0;
        return isOneStatistic || MatchesMoments(row, figures, fewest: label is not null || lacksId || isApart ? 1 : 2);
    }

    /// <summary>Nearly all figures are statistics of their columns, and one at least is unlike any patient's.</summary>
    private bool MatchesMoments(int row, int[] figures, int fewest)
    {
        if (figures.Length < fewest || !HasUnlikelyNumber(row) || !Matches(row, figures[0]))
        {
            return false;
        }

        int[] matching = Array.FindAll(figures, j => Matches(row, j));
        bool isExact = matching.Count(j => ColumnStatistics.Decimals(columns[j].Number(row)) >= 2) >= 3;
        return matching.Length * 5 >= figures.Length * 4
            && (isExact || Array.Exists(matching, j => IsUnlikely(row, j)));
    }

    /// <summary>A quick test, so that an ordinary last row costs no statistics.</summary>
    private bool HasUnlikelyNumber(int row)
    {
        int precise = 0;
        for (int j = 0; j < columns.Count; j++)
        {
            double value = columns[j].Number(row);
            if (!double.IsNaN(value) && IsUnlikely(row, j))
            {
                return true;
            }

            precise += value % 1 is > 0 or < 0 && ColumnStatistics.Decimals(value) >= 2 ? 1 : 0;
        }

        return precise >= 3 && end <= LabelledTail * 10;
    }

    /// <summary>Far beyond the patients' values, or with more decimals than any of them.</summary>
    private bool IsUnlikely(int row, int j)
    {
        double value = columns[j].Number(row);
        int decimals = ColumnStatistics.Decimals(value);
        (bool isFar, bool isFiner) = (true, decimals > 0);
        for (int above = end - 1; above >= Math.Max(0, end - Sample) && (isFar || isFiner); above--)
        {
            if (columns[j].Number(above) is var other && !double.IsNaN(other) && found.BinarySearch(above) < 0)
            {
                isFar &= Math.Abs(value) > (1.5 * Math.Abs(other)) + 1;
                isFiner = isFiner && ColumnStatistics.Decimals(other) < decimals;
            }
        }

        return isFar || isFiner;
    }

    private bool Matches(int row, int j) => (Kinds(row, j) & ColumnStatistics.Moment) != 0;

    /// <summary>Against all the patients above, or those of the last group.</summary>
    private int Kinds(int row, int j)
    {
        double value = columns[j].Number(row);
        return Statistics(j, groupStart).Kinds(value) | Statistics(j, 0).Kinds(value);
    }

    private bool HasNoCategories(int j)
    {
        IEnumerable<int> below = Enumerable.Range(end, Math.Min(Sample, rowNumbers.Count - end));
        string[] words = [.. SampledPatients().Concat(below).Select(columns[j].Word).OfType<string>()];
        return words.Distinct().Count() * 10 >= words.Length * 9;
    }

    private ColumnStatistics Statistics(int j, int from)
    {
        if (!statistics.TryGetValue((j, from, end), out ColumnStatistics? known))
        {
            double[] values = [.. Patients(from).Select(columns[j].Number).Where(value => !double.IsNaN(value))];
            statistics[(j, from, end)] = known = new(values);
        }

        return known;
    }

    private IEnumerable<int> Patients(int from) =>
        Enumerable.Range(from, end - from).Where(row => found.BinarySearch(row) < 0);

    private IEnumerable<int> SampledPatients() => Patients(Math.Max(0, end - Sample));

    private bool HasOwnId(int row, Label? label)
    {
        int j = columns.FindIndex(column => column.IsId);
        if (j < 0 || j == label?.Column || columns[j].IsEmpty(row))
        {
            return false;
        }

        if (columns[j].Word(row) is { } word)
        {
            return SampledPatients().Any(above => columns[j].Word(above) is { } other && IsCode(other) == IsCode(word));
        }

        // A formula that is dragged across a row sums up the ids too.
        double id = columns[j].Number(row);
        bool isNext = id == columns[j].Number(row - 1) + 1;
        bool isWholeAndNear = double.IsInteger(id) && !IsUnlikely(row, j) && label is null && !summing.Contains(row);
        return isNext || isWholeAndNear || !(summing.Contains(row) || Kinds(row, j) != 0);
    }

    /// <summary>The label stands where the patients have a number, a code, a name of their own, or nothing.</summary>
    private bool StandsForAnId(int row, Label label)
    {
        ColumnBuilder column = columns[label.Column];
        string[] words = [.. SampledPatients().Select(column.Word).OfType<string>().Where(word => !IsCode(word))];
        if (label.Kind == SummaryLabel.Short)
        {
            return words.Length == 0 && (column.IsId || SampledPatients().All(column.IsEmpty));
        }

        bool areNames = words.Length >= FewestRows && HasNoCategories(label.Column);
        bool hasNoNumbers = columns.TrueForAll(each => double.IsNaN(each.Number(row)));
        return words.Length == 0 || (areNames && (hasNoNumbers || HasUnlikelyNumber(row)));
    }

    /// <summary>More words than one label, or a code, a date or a word that the patients above have too.</summary>
    private bool HasPatientsWords(int row, int[] filled, Label? label)
    {
        bool IsAPatients(int j, string word) =>
            SampledPatients()
                .Any(above =>
                    columns[j].Word(above) is { } other && (other == word || (IsCode(other) && IsCode(word)))
                );
        int[] worded = Array.FindAll(filled, j =>
            j != label?.Column && columns[j].Word(row) is { } word && SummaryLabels.Of(word) == SummaryLabel.None
        );
        return worded.Length > 1 || Array.Exists(worded, j => label is null && IsAPatients(j, columns[j].Word(row)!));
    }

    private sealed record Label(int Column, SummaryLabel Kind);
}
