using System.Runtime.CompilerServices;

namespace Clinimetrics;

/// <summary>
/// Sets aside the persons, items and end categories that have no finite estimate. Each removal can make others extreme,
/// so it repeats until nothing changes. What is left does not depend on the order of the removals.
/// </summary>
internal sealed class Screening
{
    private readonly CodedAnswers answers;

    /// <param name="fewestAnswers">
    /// 2 for CML, in which a single answer is fixed by the score and says nothing of the items.
    /// </param>
    public Screening(CodedAnswers answers, ThresholdSet[] sets, RaschAnchor?[] anchors, int fewestAnswers)
    {
        this.answers = answers;
        int width = answers.Items.Count;
        (Lowest, Highest) = (new int[width], new int[width]);
        (KeepsItem, KeepsRow) = (new bool[width], new bool[answers.RowCount]);
        Array.Fill(KeepsItem, true);
        Array.Fill(KeepsRow, true);
        Counts = Array.ConvertAll(answers.Categories, categories => new int[categories.Length]);
        for (int row = 0; row < answers.RowCount; row++)
        {
            Count(row, 1);
        }

        AllCounts = Array.ConvertAll(Counts, counts => counts.ToArray());
        do
        {
            foreach (ThresholdSet set in sets)
            {
                while (NarrowDown(set, anchors)) { }
            }
        } while (DropRows(fewestAnswers));
    }

    /// <summary>By column, the place of the lowest category that the model has.</summary>
    public int[] Lowest { get; }

    public int[] Highest { get; }

    public bool[] KeepsItem { get; }

    public bool[] KeepsRow { get; }

    /// <summary>By column and category, the answers of the rows that are kept.</summary>
    public int[][] Counts { get; }

    /// <summary>The same for every row.</summary>
    public int[][] AllCounts { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int row, int change)
    {
        ReadOnlySpan<short> places = answers.Row(row);
        for (int j = 0; j < places.Length; j++)
        {
            if (places[j] >= 0)
            {
                Counts[j][places[j]] += change;
            }
        }
    }

    /// <summary>
    /// Finds the set's range of categories, and drops the items whose answers all lie at one end of it. True when any
    /// was dropped.
    /// </summary>
    private bool NarrowDown(ThresholdSet set, RaschAnchor?[] anchors)
    {
        int First(int j) => Array.FindIndex(Counts[j], count => count > 0);
        int Last(int j) => Array.FindLastIndex(Counts[j], count => count > 0);
        int[] answered = Array.FindAll(set.Columns, j => KeepsItem[j] && First(j) >= 0);
        (int lowest, int highest) =
            set.Held is not null ? (set.HeldLowest, set.HeldLowest + set.Held.Length)
            : answered.Length == 0 ? (0, 0)
            : (answered.Min(First), answered.Max(Last));
        if (Array.FindIndex(answered, j => First(j) < lowest || Last(j) > highest) is >= 0 and int beyond)
        {
            throw AnchorRefusals.AnswersBeyondThresholds(answers.Items[answered[beyond]].Name);
        }

        bool dropped = false;
        foreach (int j in set.Columns)
        {
            (Lowest[j], Highest[j]) = (lowest, highest);
            bool isAtOneEnd = anchors[j] is null && (Last(j) <= lowest || First(j) == highest);
            if (KeepsItem[j] && (lowest == highest || isAtOneEnd))
            {
                (KeepsItem[j], dropped) = (false, true);
            }
        }

        return dropped;
    }

    private bool DropRows(int fewestAnswers)
    {
        bool dropped = false;
        for (int row = 0; row < KeepsRow.Length; row++)
        {
            if (KeepsRow[row] && !IsInformative(answers.Row(row), fewestAnswers))
            {
                (KeepsRow[row], dropped) = (false, true);
                Count(row, -1);
            }
        }

        return dropped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsInformative(ReadOnlySpan<short> places, int fewestAnswers)
    {
        int answered = 0,
            fromLowest = 0,
            fromHighest = 0;
        for (int j = 0; j < places.Length; j++)
        {
            if (places[j] >= 0 && KeepsItem[j])
            {
                (answered, fromLowest, fromHighest) = (
                    answered + 1,
                    fromLowest + places[j] - Lowest[j],
                    fromHighest + Highest[j] - places[j]
                );
            }
        }

        return answered >= fewestAnswers && fromLowest > 0 && fromHighest > 0;
    }
}
