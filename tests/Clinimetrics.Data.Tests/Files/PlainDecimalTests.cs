namespace Clinimetrics.Data.Tests;

public class PlainDecimalTests
{
    [Fact]
    public void The_short_route_agrees_with_the_general_parser_wherever_it_answers()
    {
        var random = new SeededRandom(1);
        var answered = 0;
        for (var trial = 0; trial < 50_000; trial++)
        {
            var text = string.Concat(
                Enumerable.Range(0, random.Below(20)).Select(_ => "00123456789012345.,-"[random.Below(20)])
            );
            if (CellReader.TryPlainDecimal(text, out var value, out var mark))
            {
                answered++;
                Assert.True(CellReader.TryNumber(text, out var expected, out var expectedMark), text);
                Assert.Equal(
                    (BitConverter.DoubleToInt64Bits(expected), expectedMark),
                    (BitConverter.DoubleToInt64Bits(value), mark)
                );
            }
        }

        Assert.InRange(answered, 3000, 50_000);
    }
}
