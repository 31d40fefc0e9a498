namespace Clinimetrics.TestSupport;

internal static class Checks
{
    public static void Near(double expected, double? actual, double tolerance = 1e-9)
    {
        Assert.NotNull(actual);
        Assert.Equal(expected, actual.Value, tolerance);
    }

    public static Finding HasFinding(IResult result, string code, string naming = "") =>
        Assert.Single(result.Findings, finding =>
            finding.Code == code && finding.Message.English.Contains(naming, StringComparison.Ordinal)
        );

    public static void Refuses(Action action, params string[] naming)
    {
        var message = Assert.Throws<InputException>(action).Message;
        Assert.All(naming, text => Assert.Contains(text, message, StringComparison.Ordinal));
    }
}
