namespace Clinimetrics.Data;

/// <summary>
/// How much one of a file's first rows is like the rows under it. A patient's is, and a header is not.
/// </summary>
/// <param name="Alike">Its cells that are numbers above numbers, or words or codes such as those under them.</param>
/// <param name="Unlike">Its different words above columns that hold numbers, codes or a few other words.</param>
/// <param name="Telling">The columns that are regular enough for a cell to be unlike them.</param>
internal sealed record Likeness(int Alike, int Unlike, int Telling)
{
    /// <summary>Fewer words than this do not show that a column has only a few different ones.</summary>
    private const int FewestWords = 8;

    public bool IsPatient => Alike > 0 && Alike >= Unlike;

    /// <summary>Words where the rows under it have answers, and nothing that they have.</summary>
    public bool IsHeading => Alike == 0 && Unlike > 0;

    public static Likeness Of(List<TextRow> head, int at)
    {
        TextRow row = head[at];
        List<TextRow> below = head[(at + 1)..].FindAll(other => !Repeats(other, row));
        bool numbersAreNames = NumbersItems(row);
        HashSet<string> unlike = [];
        (int alike, int telling) = (0, 0);
        for (int j = 0; j < row.Cells.Length; j++)
        {
            (List<string> words, int numbers) = Under(below, j);
            bool isNumeric = numbers > 0 && numbers >= words.Count,
                isRegular = isNumeric || IsRegular(words);
            telling += isRegular ? 1 : 0;
            string cell = row.Cells[j];
            if (
                cell == ""
                || (at > 0 && !row.IsNumber[j] && cell == head[at - 1].Cell(j) && isRegular && !words.Contains(cell))
            )
            {
                // The second case is a name that is merged down two rows of a header.
                continue;
            }

            if (
                row.IsNumber[j]
                    ? numbers > 0 && !numbersAreNames
                    : CellReader.IsMarker(cell) || (!isNumeric && HasItsLike(words, cell))
            )
            {
                alike++;
            }
            else if (isRegular)
            {
                unlike.Add(cell);
            }
        }

        return new(alike, unlike.Count, telling);
    }

    /// <summary>
    /// Its numbers stand side by side after the first cell, and count up as those of items or years do.
    /// </summary>
    public static bool NumbersItems(TextRow row)
    {
        int first = Array.IndexOf(row.IsNumber, true);
        if (first < 1 || row.Numeric < 2 || Spelling.Number(row.Cells[first]) is not { } start)
        {
            return false;
        }

        for (int i = 1; i < row.Numeric; i++)
        {
            if (Spelling.Number(row.Cell(first + i)) != start + i)
            {
                return false;
            }
        }

        return start is 1 or > 1000 || row.Numeric > 2;
    }

    /// <summary>A header may come again further down.</summary>
    private static bool Repeats(TextRow other, TextRow row) =>
        row.Numeric == 0 && other.Cells.AsSpan().SequenceEqual(row.Cells);

    private static (List<string> Words, int Numbers) Under(List<TextRow> below, int j)
    {
        (List<string> words, int numbers) = ([], 0);
        foreach (TextRow row in below)
        {
            if (j < row.Cells.Length && row.IsNumber[j])
            {
                numbers++;
            }
            else if (row.Cell(j) is not "" and var word && !CellReader.IsMarker(word))
            {
                words.Add(word);
            }
        }

        return (words, numbers);
    }

    private static bool IsRegular(List<string> words) =>
        words.Count >= FewestWords && new HashSet<string>(words.ConvertAll(Shape)).Count * 3 <= words.Count;

    /// <summary>One row under it may be a second header, so among many rows one likeness is not enough.</summary>
    private static bool HasItsLike(List<string> words, string cell)
    {
        string shape = Shape(cell);
        return words.FindAll(word => Shape(word) == shape).Count
            > (words.Count > 2 && Shape(words[0]) == shape ? 1 : 0);
    }

    /// <summary>P9 and P10 have one shape, and so have two dates.</summary>
    private static string Shape(string word) =>
        word.AsSpan().ContainsAnyInRange('0', '9')
            ? string.Join('0', word.Split("0123456789".ToCharArray(), StringSplitOptions.RemoveEmptyEntries)) + '0'
            : word;
}
