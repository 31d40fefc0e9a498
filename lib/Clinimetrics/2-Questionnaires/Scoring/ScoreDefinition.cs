using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>One of an instrument's scores.</summary>
/// <param name="Range">Null for a score without fixed ends, such as one set against a norm.</param>
/// <param name="HigherIsBetter">Null when the direction is not declared.</param>
public sealed record ScoreDefinition(string Name, Phrase Label, ValueRange? Range, bool? HigherIsBetter)
{
    /// <summary>The items and derived items of <see cref="Responses.Subscale"/>.</summary>
    public IReadOnlyList<string> Items { get; init; } = [];

    /// <summary>The other scores that this one is made of. Empty when it is made of items.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    /// <summary>In ascending order.</summary>
    public IReadOnlyList<Band> Bands { get; init; } = [];

    /// <summary>
    /// Where the rule is this project's own, or unchecked. Every result with this score repeats them.
    /// </summary>
    public IReadOnlyList<Finding> Caveats { get; init; } = [];

    /// <summary>The band that a score falls in; null for an undefined score, or without bands.</summary>
    public Band? BandOf(double score) => PlaceOfBand(score) is >= 0 and int place ? Bands[place] : null;

    internal int PlaceOfBand(double score)
    {
        double exact = Ranks.WithoutNoise(score);
        int place = Bands.Count - 1;
        while (place >= 0 && !(exact >= (Bands[place].From ?? double.NegativeInfinity)))
        {
            place--;
        }

        return place;
    }
}

/// <summary>A named stretch of a score, from its own start, inclusive, up to the next band's.</summary>
/// <param name="From">Null for the lowest band.</param>
public sealed record Band(Phrase Label, double? From);
