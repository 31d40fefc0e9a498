namespace Clinimetrics;

public sealed partial class Responses
{
    /// <summary>
    /// Two groups, "blank" and "answered", to see whether those who skip an item differ from the rest.
    /// </summary>
    public Grouping WhoAnswered(string item)
    {
        int j = IndexOf(item);
        return new(Names[j], ["blank", "answered"], columns[j].Select(answer => double.IsNaN(answer) ? 0 : 1));
    }

    /// <summary>
    /// These answers, with a gap wherever the same row of <paramref name="other"/> has one in the item of that name. A
    /// description of them is then of the people whom a retest or a change uses.
    /// </summary>
    public Responses PairedWith(Responses other)
    {
        if (other.RowCount != RowCount)
        {
            throw new InputException(
                Tr($"Answers with {RowCount} and {other.RowCount} rows cannot be set side by side.")
            );
        }

        double[] Paired(string name, double[] own) =>
            [.. own.Zip(other[name], (answer, again) => double.IsNaN(again) ? double.NaN : answer)];
        return Change(Names, (item, own) => (item, Paired(item.Name, own)));
    }
}
