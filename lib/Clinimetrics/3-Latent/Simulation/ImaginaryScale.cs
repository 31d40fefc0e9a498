namespace Clinimetrics;

/// <summary>
/// A questionnaire that follows the rating scale model exactly, for teaching. Its items run from easy to hard, evenly
/// over 2.5 logits, and an item's thresholds lie 1.2 logits apart.
/// </summary>
public sealed class ImaginaryScale
{
    private const double Span = 2.5,
        Step = 1.2;

    private readonly RaschAnchor[] anchors;
    private readonly double[][] thresholds;

    /// <param name="highestAnswer">Answers run from 0 to this.</param>
    /// <param name="prefix">Items are named by this and their number, from 1.</param>
    public ImaginaryScale(int items, int highestAnswer = 3, string prefix = "q")
    {
        if (items < 1 || highestAnswer < 1)
        {
            throw new InputException(Tr("A scale needs one or more items, and a highest answer of 1 or more."));
        }

        static double[] Around(double centre, int count, double step) =>
            [.. Enumerable.Range(0, count).Select(i => centre + ((i - ((count - 1) / 2.0)) * step))];
        thresholds = Array.ConvertAll(Around(0, items, Span / items), difficulty =>
            Around(difficulty, highestAnswer, Step)
        );
        anchors = [.. thresholds.Select((own, i) => new RaschAnchor($"{prefix}{i + 1}", [.. own]))];
    }

    /// <summary>Draws the answers of people at these levels, in logits. Another seed is another day.</summary>
    public Responses Ask(IReadOnlyList<double> levels, long seed = 1) => Rasch.Simulate(anchors, levels, seed);

    /// <summary>Each person's true score: the mean of their sums over endlessly many days.</summary>
    public double[] TrueScores(IReadOnlyList<double> levels) =>
        [.. levels.Select(level => thresholds.Sum(item => Expected(item, level)))];

    private static double Expected(double[] item, double level)
    {
        double[] logOdds = new double[item.Length + 1];
        for (int answer = 1; answer < logOdds.Length; answer++)
        {
            logOdds[answer] = logOdds[answer - 1] + level - item[answer - 1];
        }

        double highest = logOdds.Max();
        double[] odds = Array.ConvertAll(logOdds, each => Math.Exp(each - highest));
        return odds.Select((each, answer) => answer * each).Sum() / odds.Sum();
    }
}
