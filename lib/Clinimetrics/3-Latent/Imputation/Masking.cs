using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Hides known answers, and measures how well each rule puts them back.</summary>
/// <param name="complete">The rows in which an answer may be hidden.</param>
/// <param name="masked">The columns in which an answer may be hidden.</param>
/// <param name="hidden">How many answers a replicate hides, each in a row of its own.</param>
internal sealed class Masking(Responses truth, int[] complete, int[] masked, int hidden, ImputationOptions options)
{
    private static readonly ImputationRule[] Rules = Enum.GetValues<ImputationRule>();

    public ImputationAccuracy[] Run(Replication replication)
    {
        Guess[][][] replicates = replication.Run(Replicate);
        return [.. Rules.Select((rule, r) => Accuracy(rule, [.. replicates.SelectMany(byRule => byRule[r])]))];
    }

    private static ImputationAccuracy Accuracy(ImputationRule rule, Guess[] guesses)
    {
        double Mean(Func<Guess, double> term) => guesses.Sum(term) / guesses.Length;
        return new(
            rule,
            guesses.Length,
            Mean(guess => guess.Error).Defined(),
            Mean(guess => Math.Abs(guess.Error)).Defined(),
            Math.Sqrt(Mean(guess => guess.Error * guess.Error)).Defined(),
            Mean(guess => guess.IsExact ? 1 : 0).Defined()
        );
    }

    /// <summary>By rule, its guesses at one random choice of hidden answers.</summary>
    private Guess[][] Replicate(SeededRandom random)
    {
        int[] rows = [.. complete];
        random.Shuffle(rows);
        (int Row, int Column)[] cells =
        [
            .. rows.Take(hidden).Select(row => (row, masked[random.Below(masked.Length)])),
        ];
        double[][] columns = [.. Enumerable.Range(0, truth.ItemCount).Select(j => truth[j].ToArray())];
        Array.ForEach(cells, cell => columns[cell.Column][cell.Row] = double.NaN);
        return Array.ConvertAll(Rules, rule => Guesses(rule, new(truth.Items, columns), cells).ToArray());
    }

    /// <summary>One for each hidden answer that the rule can fill.</summary>
    private IEnumerable<Guess> Guesses(ImputationRule rule, Responses withGaps, (int Row, int Column)[] cells)
    {
        if (GapFilling.Fill(withGaps, rule, options) is not { } filled)
        {
            yield break;
        }

        foreach ((int row, int column) in cells)
        {
            (double value, double answer) = (filled[column][row], truth[column][row]);
            if (!double.IsNaN(value))
            {
                yield return new(value - answer, GapFilling.Nearest(truth.Items[column], value) == answer);
            }
        }
    }

    private readonly record struct Guess(double Error, bool IsExact);
}
