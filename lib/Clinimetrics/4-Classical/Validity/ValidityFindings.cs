namespace Clinimetrics;

/// <summary>Why a hypothesis, a validity correlation or an item's scaling has no value.</summary>
internal static class ValidityFindings
{
    public static Finding NothingTested() =>
        Finding.Undefined(Tr("The share confirmed"), Tr("no hypothesis could be tested"));

    public static Finding NoStatistic(string hypothesis, ObservedStatistic observed) =>
        Finding.Undefined($"{hypothesis}, {observed.Name}", TooLittle(observed.N));

    public static Finding NoInterval(string hypothesis, ObservedStatistic observed) =>
        Finding.Undefined(
            Tr($"{hypothesis}, the interval of {observed.Name}"),
            Tr("it needs four rows with both values")
        );

    public static Finding NoCorrelation(PairCorrelation pair) =>
        Finding.Undefined($"r({pair.First}, {pair.Second})", TooLittle(pair.N));

    public static Finding NoCorrelationWithScale(ItemScaling item) =>
        Finding.Undefined(
            Tr($"A correlation of {item.Name}"),
            Tr("the item or a scale does not vary, has too few answers, or the item is alone in its scale"),
            item.Name
        );

    private static Phrase TooLittle(int n) =>
        n < 3 ? Tr("too few rows have both values") : Tr("the values do not vary enough");
}
