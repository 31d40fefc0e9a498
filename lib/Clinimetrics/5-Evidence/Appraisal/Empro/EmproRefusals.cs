namespace Clinimetrics;

/// <summary>Why EMPRO ratings, scores or decisions cannot be taken as given.</summary>
internal static class EmproRefusals
{
    public static InputException WrongRatings(string name, int items, int given) =>
        new(Tr($"{name}: EMPRO needs one of its ratings for each of {items} items, and there are {given}."));

    public static InputException UnknownRating(string name, int item, int value) =>
        new(Tr($"{name}, item {item}: {value} is none of EMPRO's ratings."));

    public static InputException WrongBlockLength(string name, EmproAttribute attribute, int items, string block) =>
        new(Tr($"{name}: {attribute} has {items} items, but '{block}' gives {block.Length}."));

    public static InputException UnknownSymbol(string name, int item, char symbol) =>
        new(Tr($"{name}, item {item}: '{symbol}' is not 1, 2, 3, 4, ? (no information) or - (not applicable)."));

    public static InputException ScoreOutOfRange(double score) =>
        new(Tr($"An EMPRO score lies from 0 to 100, not at {score}."));

    public static InputException Undecided(string name, IEnumerable<int> items) =>
        new(Tr($"{name}: the raters still differ on item {string.Join(", ", items)}."));

    public static InputException NothingToDecide(string name, IEnumerable<int> items) =>
        new(Tr($"{name}: the raters do not differ on item {string.Join(", ", items)}."));

    public static InputException DecidedTwice(string name) => new(Tr($"{name}: an item is decided twice."));
}
