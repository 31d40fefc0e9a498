namespace Clinimetrics.Data;

/// <summary>Pairs what is wanted with what a file has, one to one.</summary>
internal static class Pairing
{
    /// <summary>Half of the words, even if they are only cognates.</summary>
    public const double LeastLikeness = 0.44;

    /// <summary>The likest go first. Where two are equally like one, it stays unpaired.</summary>
    public static Dictionary<TWanted, TFound> Likest<TWanted, TFound>(
        IEnumerable<TWanted> wanted,
        IEnumerable<TFound> found,
        Func<TWanted, TFound, double> likeness
    )
        where TWanted : notnull
    {
        List<(TWanted Wanted, TFound Found, double Likeness)> open =
        [
            .. wanted
                .SelectMany(one => found.Select(other => (one, other, Likeness: likeness(one, other))))
                .Where(pair => pair.Likeness >= LeastLikeness)
                .OrderByDescending(pair => pair.Likeness),
        ];
        Dictionary<TWanted, TFound> pairs = [];
        while (open.Count > 0)
        {
            var best = open.TakeWhile(pair => pair.Likeness == open[0].Likeness).ToList();
            bool Rivals((TWanted Wanted, TFound Found, double) a, (TWanted Wanted, TFound Found, double) b) =>
                Equals(a.Wanted, b.Wanted) || Equals(a.Found, b.Found);
            var sure = best.FindAll(pair => best.Count(other => Rivals(pair, other)) == 1);
            sure.ForEach(pair => pairs.Add(pair.Wanted, pair.Found));

            // A sure pair may settle a tie. Ties that remain would go to something less like, so they are given up.
            var settled = sure.Count > 0 ? sure : best;
            open.RemoveAll(pair => settled.Exists(other => Rivals(pair, other)));
        }

        return pairs;
    }
}
