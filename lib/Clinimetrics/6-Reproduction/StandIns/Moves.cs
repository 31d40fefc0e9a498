namespace Clinimetrics;

/// <summary>One answer's new place among its column's values.</summary>
internal readonly record struct Move(int Person, int Column, int Place);

/// <summary>Proposes small changes to a stand-in's answers.</summary>
internal sealed class Moves(StandInDesign design, int[][] places, SeededRandom random)
{
    private readonly int[][] formMates = [.. design.Columns.Select(column => FormMates(column, design))];
    private readonly int[] twins = [.. design.Columns.Select(column => Twin(column, design))];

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
            StepWithTwin(person, column, sign, moves);
        }
        else
        {
            Step(person, column, sign, moves);
            if (kind >= 0.75 && formMates[column].Length > 0)
            {
                StepFormMates(person, column, sign, against: kind < 0.85, moves);
            }
        }
    }

    /// <summary>The other items of a column's form.</summary>
    private static int[] FormMates(DesignColumn column, StandInDesign design) =>
        [.. ColumnsWhere(design, other => other.Form is not null && other.Form == column.Form && other != column)];

    /// <summary>The column that repeats this one, or that it repeats; −1 when there is none.</summary>
    private static int Twin(DesignColumn column, StandInDesign design) =>
        ColumnsWhere(design, other => other.Repeats == column.Name || other.Name == column.Repeats).FirstOrDefault(-1);

    private static IEnumerable<int> ColumnsWhere(StandInDesign design, Func<DesignColumn, bool> test) =>
        Enumerable.Range(0, design.Columns.Count).Where(column => test(design.Columns[column]));

    /// <summary>
    /// Half the time the twin takes the very same place, where it can; otherwise it takes a step of its own.
    /// </summary>
    private void StepWithTwin(int person, int column, int sign, List<Move> moves)
    {
        Step(person, column, sign, moves);
        DesignColumn twin = design.Columns[twins[column]];
        bool canCopy = moves.Count > 0 && !twin.KeepsCounts && twin.Values.Count == design.Columns[column].Values.Count;
        if (random.Below(2) == 0 && canCopy)
        {
            moves.Add(moves[0] with { Column = twins[column] });
        }
        else
        {
            Step(person, twins[column], sign, moves);
        }
    }

    /// <summary>One other item against the step, or up to eight with it.</summary>
    private void StepFormMates(int person, int column, int sign, bool against, List<Move> moves)
    {
        int[] mates = formMates[column];
        int steps = against ? 1 : 1 + random.Below(Math.Min(8, mates.Length));
        for (int i = 0; i < steps; i++)
        {
            Step(person, mates[random.Below(mates.Length)], against ? -sign : sign, moves);
        }
    }

    private void Step(int person, int column, int sign, List<Move> moves)
    {
        DesignColumn own = design.Columns[column];
        int count = own.Values.Count,
            length = random.Below(5) == 0 ? 1 + random.Below(Math.Max(2, count / 3)) : 1;
        int place = Math.Clamp(places[column][person] + (sign * own.Direction * length), 0, count - 1);
        if (place != places[column][person] && !own.KeepsCounts && !moves.Exists(move => move.Column == column))
        {
            moves.Add(new(person, column, place));
        }
    }
}
