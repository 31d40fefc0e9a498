namespace Clinimetrics;

/// <summary>Why internal consistency cannot be computed as asked.</summary>
internal static class ReliabilityRefusals
{
    public static InputException SingleItem(string item) =>
        new(Tr($"Internal consistency needs at least two items, and there is only {item}."));

    public static InputException NoInstrumentForScore() =>
        new(
            Tr(
                "To correlate each item with the instrument's score, the answers need an instrument. Name "
                    + "one, or use the sum of the other items."
            )
        );

    public static InputException ItemsOfNoScore(Instrument instrument) =>
        new(
            Tr(
                $"These items, as they stand, make up no score of {instrument.Title}. Take all the items of "
                    + $"one score, without recoding them, or use the sum of the other items."
            )
        );
}
