namespace Clinimetrics;

public static class ScoredAnswers
{
    /// <summary>The items, and after them the instrument's scores, for one table of both.</summary>
    public static Responses WithScores(this Responses answers) => answers.Join(Scoring.Score(answers).AsResponses());
}
