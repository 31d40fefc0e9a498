using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The operators and functions of a design's formulas. True is 1, false is 0, and a gap spreads, except through has and
/// else.
/// </summary>
internal static class Arithmetic
{
    private static readonly Dictionary<string, (int Arity, Func<double, double, double> Apply)> Functions = new()
    {
        ["+"] = (2, (a, b) => a + b),
        ["-"] = (2, (a, b) => a - b),
        ["*"] = (2, (a, b) => a * b),
        ["/"] = (2, (a, b) => b == 0 ? double.NaN : a / b),
        ["="] = (2, (a, b) => Truth(a == b, a, b)),
        ["!="] = (2, (a, b) => Truth(a != b, a, b)),
        ["<"] = (2, (a, b) => Truth(a < b, a, b)),
        ["<="] = (2, (a, b) => Truth(a <= b, a, b)),
        [">"] = (2, (a, b) => Truth(a > b, a, b)),
        [">="] = (2, (a, b) => Truth(a >= b, a, b)),
        ["and"] = (2, (a, b) => Truth(a != 0 && b != 0, a, b)),
        ["or"] = (2, (a, b) => Truth(a != 0 || b != 0, a, b)),
        ["where"] = (2, Where),
        ["else"] = (2, (a, b) => double.IsNaN(a) ? b : a),
        ["least"] = (2, Math.Min),
        ["most"] = (2, Math.Max),
        ["has"] = (1, (a, _) => double.IsNaN(a) ? 0 : 1),
        ["abs"] = (1, (a, _) => Math.Abs(a)),
        ["sqrt"] = (1, (a, _) => Math.Sqrt(a)),
        ["pNormal"] = (1, (z, _) => Tails.NormalTwoSided(z)),
        ["pStudent"] = (2, Tails.StudentTwoSided),
        ["pChiSquare"] = (2, Tails.ChiSquareUpper),
    };

    public static double Where(double value, double condition) => condition == 1 ? value : double.NaN;

    public static bool Knows(Expression expression) =>
        expression.Arguments.Count > 0 && Functions.ContainsKey(expression.Head);

    /// <summary>A function of one argument ignores its second.</summary>
    public static Func<double, double, double> Of(Expression call)
    {
        if (!Functions.TryGetValue(call.Head, out (int Arity, Func<double, double, double> Apply) function))
        {
            throw DesignRefusals.UnknownFunction(call.Head, Functions.Keys);
        }

        return function.Arity == call.Arguments.Count
            ? function.Apply
            : throw DesignRefusals.WrongArguments(call, function.Arity);
    }

    private static double Truth(bool holds, double a, double b) =>
        double.IsNaN(a + b) ? double.NaN
        : holds ? 1
        : 0;
}
