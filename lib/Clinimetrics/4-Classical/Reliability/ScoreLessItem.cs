using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// An instrument's score without one item's points. Everyone is scored again with the same, lowest answer to that item,
/// so the instrument's own weights, recodings and rule for gaps apply to the rest.
/// </summary>
internal sealed class ScoreLessItem
{
    private readonly Responses used;
    private readonly Instrument instrument;
    private readonly double[]?[] inputs;

    /// <summary>−1 for a score that falls as its items rise.</summary>
    private readonly int direction;

    public ScoreLessItem(Responses used)
    {
        this.used = used;
        instrument = used.Instrument ?? throw ReliabilityRefusals.NoInstrumentForScore();
        inputs = used.Inputs();
        Name = ScoreBehind() ?? throw ReliabilityRefusals.ItemsOfNoScore(instrument);
        (double[] scores, double[] means) = Moments.CompletePairs(Scored(inputs), AnswerMeans());
        direction = Moments.Pearson(scores, means) < 0 ? -1 : 1;
    }

    public string Name { get; }

    /// <summary>An item's statistics, with its rest correlations taken against this score.</summary>
    public ItemReliability Correlated(ItemReliability item, int place)
    {
        (double[] answers, double[] rest) = Moments.CompletePairs(used.Values(place), Without(place));
        return item with
        {
            RestPearson = (direction * Moments.Pearson(answers, rest)).Defined(),
            RestSpearman = (direction * Moments.Pearson(Ranks.Of(answers), Ranks.Of(rest))).Defined(),
        };
    }

    /// <summary>
    /// The score that rests on the same answers as the items do: one with fixed ends before any other, and then the
    /// whole scale.
    /// </summary>
    private string? ScoreBehind()
    {
        if (!used.Names.All(instrument.HasItem))
        {
            return null;
        }

        HashSet<Item> answered = [.. instrument.ItemsBehind(used.Names)];
        IEnumerable<string> Members(ScoreDefinition score) =>
            instrument.SetOf(score.Name).Select(member => member.Name);
        bool CanBeScored(ScoreDefinition score) => Behind(score.Name).All(slot => inputs[slot] is not null);
        return instrument
            .Scores.Where(score => answered.SetEquals(instrument.ItemsBehind(Members(score))) && CanBeScored(score))
            .OrderBy(score => score.Range is null)
            .ThenBy(score => score.Name != instrument.WholeScale)
            .FirstOrDefault()
            ?.Name;
    }

    private double[] Without(int item)
    {
        double[] answers = used.Values(item);
        double least = Moments.Present(answers).DefaultIfEmpty().Min();
        double[]?[] held = [.. inputs];
        if (Array.IndexOf(answers, least) is >= 0 and int row)
        {
            foreach (
                int slot in Behind(instrument.ItemOf(used.Names[item]).Name)
                    .Where(slot => slot < instrument.Items.Count)
            )
            {
                held[slot] = [.. Enumerable.Repeat(inputs[slot]![row], used.RowCount)];
            }
        }

        return Array.ConvertAll(Scored(held), Ranks.WithoutNoise);
    }

    private double[] AnswerMeans()
    {
        double Mean(int row) =>
            Enumerable.Range(0, used.ItemCount).Select(j => used.Values(j)[row]).Where(double.IsFinite).Average();
        return [.. Enumerable.Range(0, used.RowCount).Select(Mean)];
    }

    private IEnumerable<int> Behind(string name) => instrument.Scorer.InputsBehind(instrument.Scorer.SlotOf(name));

    private double[] Scored(double[]?[] answers) => instrument.Scorer.Columns(answers, used.RowCount, [Name])[0];
}
