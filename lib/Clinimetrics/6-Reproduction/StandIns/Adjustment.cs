namespace Clinimetrics;

/// <summary>
/// Brings a stand-in's statistics near their targets by simulated annealing. Every answer is also drawn back to where
/// the latent model put it, so that what no target asks for keeps the model's structure.
/// </summary>
internal sealed class Adjustment
{
    private const double PullToStart = 0.01;
    private const double FirstTemperature = 0.004;
    private const double LastTemperature = 0.0004;
    private const int Rounds = 200;
    private const double MostWeight = 12;

    private readonly StandInDesign design;
    private readonly SeededRandom random;
    private readonly int[][] start;
    private readonly int[][] places;
    private readonly Moves proposals;
    private readonly Tally[][] talliesOfSlot;
    private readonly FitTally[] fits;
    private readonly List<Move> moves = [];
    private readonly HashSet<(Tally Tally, int Person)> recounted = [];
    private readonly HashSet<int> touched = [];
    private readonly List<(Aim Aim, double Miss)> measured = [];

    public Adjustment(StandInDesign design)
    {
        (this.design, random, Cohort) = (design, new(design.Seed), new(design));
        ColumnSlots = [.. design.Columns.Select(column => Cohort.SlotOf(new(column.Name, [])))];
        TargetStatistics statistics = new(design, Cohort);
        Aims = [.. design.Targets.Select((target, index) => AimAt(target, index, statistics))];
        start = LatentStart.Draw(design, random);
        places = [.. start.Select(column => column.ToArray())];
        proposals = new(design, places, random);
        Cohort.Fill(places);
        Tally[] TalliesOf(int slot) => [.. statistics.Tallies.Where(tally => tally.Slots.Contains(slot))];
        talliesOfSlot = [.. Enumerable.Range(0, Cohort.SlotCount).Select(TalliesOf)];
        fits = [.. statistics.Tallies.OfType<FitTally>()];
        foreach (Tally tally in statistics.Tallies)
        {
            for (int person = 0; person < design.People; person++)
            {
                tally.Update(person, Cohort[person]);
            }
        }

        Array.ForEach(Aims, aim => aim.Miss = aim.Measure());
    }

    public Cohort Cohort { get; }

    /// <summary>Where each column stands with its gaps.</summary>
    public int[] ColumnSlots { get; }

    public Aim[] Aims { get; }

    public void Run(IProgress<double>? progress, CancellationToken cancellation)
    {
        Aim[] movable = [.. Aims.Where(aim => aim.Columns.Length > 0)];
        for (int round = 0; round < Rounds && movable.Length > 0; round++)
        {
            double temperature =
                FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, round / (Rounds - 1.0));
            Aim[] unmet = [.. movable.Where(aim => aim.Miss > 1)];
            for (int step = 0; step < design.Steps / Rounds; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                Aim[] choices = unmet.Length > 0 && random.Below(3) > 0 ? unmet : movable;
                Aim aim = choices[random.Below(choices.Length)];
                int column = aim.Columns[random.Below(aim.Columns.Length)];
                moves.Clear();
                proposals.Propose(SomeoneWith(column), column, SomeoneWith, moves);
                Try(-temperature * Math.Log(random.Uniform()), aim.IsCostly && aim.Miss > 1);
            }

            foreach (Aim aim in Aims.Where(aim => aim.Miss > 1))
            {
                aim.Weight = Math.Min(design.MostWeight ?? MostWeight, aim.Weight * 1.03);
            }

            progress?.Report((round + 1.0) / Rounds);
        }
    }

    private Aim AimAt(Target target, int index, TargetStatistics statistics)
    {
        try
        {
            Reading reading = statistics.Read(target.Statistic);
            foreach (Tally tally in reading.Tallies)
            {
                tally.Targets.Add(index);
            }

            return new(
                target.Figure,
                reading,
                [.. reading.Tallies.SelectMany(tally => tally.Slots).SelectMany(Cohort.ColumnsBehind).Distinct()]
            );
        }
        catch (InputException fault)
        {
            throw DesignRefusals.InTarget(target, fault);
        }
    }

    private int SomeoneWith(int column)
    {
        int person = random.Below(design.People);
        for (int tries = 0; tries < 10 && double.IsNaN(Cohort[person][ColumnSlots[column]]); tries++)
        {
            person = random.Below(design.People);
        }

        return person;
    }

    /// <summary>
    /// Keeps the moves if they raise the loss by less than the allowance. Models are refitted only for moves that the
    /// rest can bear.
    /// </summary>
    private void Try(double allowance, bool isForModel)
    {
        Cohort.Changes.Clear();
        Array.ForEach(fits, fit => fit.Remember());
        double rise = 0;
        foreach (IGrouping<int, Move> own in moves.GroupBy(move => move.Person))
        {
            rise += own.Sum(move => Pull(move, move.Place) - Pull(move, places[move.Column][move.Person]));
            Cohort.Set(own.Key, own.Select(move => (move.Column, design.Columns[move.Column].Values[move.Place])));
        }

        Recount();
        rise += Remeasure(costly: false);
        if (rise < allowance + (isForModel ? 0.2 : 0) && rise + Remeasure(costly: true) < allowance)
        {
            moves.ForEach(move => places[move.Column][move.Person] = move.Place);
            measured.ForEach(each => each.Aim.Miss = each.Miss);
            return;
        }

        Cohort.UndoChanges();
        foreach ((Tally tally, int person) in recounted)
        {
            tally.Update(person, Cohort[person]);
        }

        Array.ForEach(fits, fit => fit.Recall());
    }

    private double Pull(Move move, int place)
    {
        double quarter = Math.Max(1, (design.Columns[move.Column].Values.Count - 1) / 4.0);
        return PullToStart * Math.Pow((place - start[move.Column][move.Person]) / quarter, 2);
    }

    private void Recount()
    {
        recounted.Clear();
        touched.Clear();
        measured.Clear();
        foreach ((int person, int slot, _) in Cohort.Changes)
        {
            foreach (Tally tally in talliesOfSlot[slot])
            {
                if (recounted.Add((tally, person)))
                {
                    tally.Update(person, Cohort[person]);
                    tally.Targets.ForEach(target => touched.Add(target));
                }
            }
        }
    }

    private double Remeasure(bool costly)
    {
        double rise = 0;
        foreach (int target in touched)
        {
            if (Aims[target] is { } aim && aim.IsCostly == costly)
            {
                measured.Add((aim, aim.Measure()));
                rise += aim.Loss(measured[^1].Miss) - aim.Loss(aim.Miss);
            }
        }

        return rise;
    }
}
