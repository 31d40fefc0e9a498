namespace Clinimetrics;

/// <summary>One answer's new place among its column's values.</summary>
internal readonly record struct Move(int Person, int Column, int Place);

/// <summary>Proposes small changes to a stand-in's answers.</summary>
internal sealed class Moves(StandInDesign design, int[][] places, SeededRandom random)
{
    private readonly int[][] formMates =
    [
        .. design.Columns.Select(column =>
            design
                .Columns.Index()
                .Where(other => other.Item.Form is not null && other.Item.Form == column.Form && other.Item != column)
                .Select(other => other.Index)
                .ToArray()
        ),
    ];

    private readonly int[] twins =
    [
        .. design.Columns.Select(column =>
            design
                .Columns.Index()
                .Where(other => other.Item.Repeats == column.Name || other.Item.Name == column.Repeats)
                .Select(other => other.Index)
                .FirstOrDefault(-1)
        ),
    ];

    /// <summary>
    /// A change that starts from one answer: a trade with another person, which keeps the column's distribution; a
    /// step; the same step in its repeat, which keeps their agreement; or steps in other items of its form, with the
    /// score or against it.
    /// </summary>
    public void Propose(int person, int column, Func<int, int> anotherPerson, List<Move> moves)
    {
        double kind = random.Uniform();
        int sign = random.Below(2) == 0 ? -1 : 1;
        if (design.Columns[column].KeepsCounts || kind < 0.25)
        {
            int other = anotherPerson(column);
            moves.Add(new(person, column, places[column][other]));
            moves.Add(new(other, column, places[column][person]));
        }
        else if (kind < 0.4 && twins[column] >= 0)
        {
            Step(person, column, sign, moves);
            if (
                random.Below(2) == 0
                && moves.Count > 0
                && !design.Columns[twins[column]].KeepsCounts
                && design.Columns[twins[column]].Values.Count == design.Columns[column].Values.Count
            )
            {
                moves.Add(moves[0] with { Column = twins[column] });
            }
            else
            {
                Step(person, twins[column], sign, moves);
            }
        }
        else
        {
            Step(person, column, sign, moves);
            int mates =
                kind < 0.75 || formMates[column].Length == 0 ? 0
                : kind < 0.85 ? 1
                : 1 + random.Below(Math.Min(8, formMates[column].Length));
            for (int i = 0; i < mates; i++)
            {
                int mate = formMates[column][random.Below(formMates[column].Length)];
                Step(person, mate, kind < 0.85 ? -sign : sign, moves);
            }
        }
    }

    private void Step(int person, int column, int sign, List<Move> moves)
    {
        int count = design.Columns[column].Values.Count,
            length = random.Below(5) == 0 ? 1 + random.Below(Math.Max(2, count / 3)) : 1;
        int place = Math.Clamp(
            places[column][person] + (sign * design.Columns[column].Direction * length),
            0,
            count - 1
        );
        if (
            place != places[column][person]
            && !design.Columns[column].KeepsCounts
            && !moves.Exists(move => move.Column == column)
        )
        {
            moves.Add(new(person, column, place));
        }
    }
}
