using System.Diagnostics.CodeAnalysis;

namespace Clinimetrics;

/// <summary>A rater's answer to one EMPRO item, each of which states that the evidence meets a standard.</summary>
public enum EmproRating
{
    NoInformation,
    StronglyDisagree,
    Disagree,
    Agree,
    StronglyAgree,
    NotApplicable,
}

/// <summary>
/// The parts of EMPRO that get a score, in the order of their items. Reliability has two, and burden too.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "Attribute is EMPRO's own word.")]
public enum EmproAttribute
{
    /// <summary>Items 1 to 7.</summary>
    ConceptualModel,

    /// <summary>Items 8 to 10.</summary>
    CulturalAdaptation,

    /// <summary>Items 11 to 14.</summary>
    InternalConsistency,

    /// <summary>Items 15 to 18.</summary>
    Reproducibility,

    /// <summary>Items 19 to 24.</summary>
    Validity,

    /// <summary>Items 25 to 27.</summary>
    Responsiveness,

    /// <summary>Items 28 to 30.</summary>
    Interpretability,

    /// <summary>Items 31 to 33.</summary>
    RespondentBurden,

    /// <summary>Items 34 to 37.</summary>
    AdministrativeBurden,

    /// <summary>Items 38 and 39.</summary>
    AlternativeForms,
}

/// <summary>One rater's, or an agreed, answers to EMPRO's 39 items for one instrument.</summary>
public sealed class EmproRatings
{
    private const string Symbols = "?1234-";

    private static readonly int[] Sizes = [7, 3, 4, 4, 6, 3, 3, 3, 4, 2];

    /// <param name="ratings">Item 1 first.</param>
    public EmproRatings(string name, IEnumerable<EmproRating> ratings)
    {
        (Name, Ratings) = (name, [.. ratings]);
        if (Ratings.Count != Sizes.Sum())
        {
            throw EmproRefusals.WrongRatings(name, Sizes.Sum(), Ratings.Count);
        }

        foreach ((int index, EmproRating rating) in Ratings.Index())
        {
            if (!Enum.IsDefined(rating))
            {
                throw EmproRefusals.UnknownRating(name, index + 1, (int)rating);
            }
        }
    }

    public string Name { get; }

    public IReadOnlyList<EmproRating> Ratings { get; }

    /// <summary>
    /// Reads a character for each item: 1 to 4, ? for no information and - for not applicable. Spaces may part the ten
    /// attributes, and the length of each is then checked: "4433?32 --- 33?2 44?3 …".
    /// </summary>
    public static EmproRatings Parse(string name, string ratings)
    {
        string[] blocks = ratings.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (blocks.Length == Sizes.Length)
        {
            CheckLengths(name, blocks);
        }

        EmproRating Rating(char symbol, int i)
        {
            int place = Symbols.IndexOf(symbol, StringComparison.Ordinal);
            return place >= 0 ? (EmproRating)place : throw EmproRefusals.UnknownSymbol(name, i + 1, symbol);
        }

        return new(name, string.Concat(blocks).Select(Rating));
    }

    /// <summary>The numbers, from 1, of an attribute's items.</summary>
    public static IReadOnlyList<int> ItemsOf(EmproAttribute attribute) =>
        [.. Enumerable.Range(1 + Sizes.Take((int)attribute).Sum(), Sizes[(int)attribute])];

    /// <summary>The ratings as <see cref="Parse"/> reads them.</summary>
    public override string ToString() =>
        string.Join(
            ' ',
            Enum.GetValues<EmproAttribute>()
                .Select(attribute => string.Concat(ItemsOf(attribute).Select(item => Symbols[(int)Ratings[item - 1]])))
        );

    private static void CheckLengths(string name, string[] blocks)
    {
        for (int a = 0; a < Sizes.Length; a++)
        {
            if (blocks[a].Length != Sizes[a])
            {
                throw EmproRefusals.WrongBlockLength(name, (EmproAttribute)a, Sizes[a], blocks[a]);
            }
        }
    }
}
