using System.Globalization;

namespace Clinimetrics;

/// <summary>
/// A number in the audit. It carries the interval that rounding leaves open, the arithmetic that produced it and the
/// figures that went in, so that what a flag shows is what was computed. Intervals may be wider than the truth, never
/// narrower.
/// </summary>
internal sealed record Quantity(double Value, double Low, double High, Phrase Text)
{
    private const int Sum = 1,
        Product = 2,
        Atom = 3;

    public IReadOnlyList<string> Figures { get; init; } = [];

    /// <summary>The printed form, when this is a figure and not a derived number.</summary>
    public PrintedNumber? Printed { get; init; }

    /// <summary>True when the text is the number itself, with no arithmetic to show.</summary>
    public bool IsLiteral { get; private init; }

    public ValueRange Interval => new(Low, High);

    private int Binding { get; init; } = Atom;

    public static implicit operator Quantity(double exact) =>
        new(exact, exact, exact, Written(exact.ToString("0.##########", CultureInfo.InvariantCulture)))
        {
            IsLiteral = true,
        };

    public static Quantity operator +(Quantity a, Quantity b) =>
        Combine(a, Sum, "+", b, Sum, a.Value + b.Value, [a.Low + b.Low, a.High + b.High]);

    public static Quantity operator -(Quantity a, Quantity b) =>
        Combine(a, Sum, "−", b, Product, a.Value - b.Value, [a.Low - b.High, a.High - b.Low]);

    public static Quantity operator *(Quantity a, Quantity b) =>
        Combine(a, Product, "×", b, Product, a.Value * b.Value, Products(a, b.Low, b.High));

    public static Quantity operator /(Quantity a, Quantity b) =>
        Combine(a, Product, "/", b, Atom, a.Value / b.Value, Quotients(a, b));

    public static Quantity Of(PrintedNumber printed, bool exact, string? id)
    {
        ValueRange interval = printed.Interval(exact);
        return new(
            printed.IsBound ? double.NaN : printed.Value,
            interval.Minimum,
            interval.Maximum,
            Written(printed.ToString())
        )
        {
            Printed = printed,
            IsLiteral = true,
            Figures = id is null ? [] : [id],
        };
    }

    /// <summary>A count is exact, even where <paramref name="exact"/> does not say so.</summary>
    public static Quantity Of(PublishedFigure figure, bool exact = false) =>
        Of(PrintedNumber.Parse(figure.Printed)!, exact || figure.Kind == FigureKind.Count, figure.Id);

    public static Quantity Total(IEnumerable<Quantity> terms) => terms.Aggregate((sum, term) => sum + term);

    /// <summary>
    /// A function that rises or falls steadily in each argument, so that its extremes lie at the corners of their
    /// intervals.
    /// </summary>
    public static Quantity Monotone(Phrase text, Func<double[], double> function, params Quantity[] arguments)
    {
        int[] open = [.. Enumerable.Range(0, arguments.Length).Where(i => arguments[i].Low < arguments[i].High)];
        double[] corners = new double[1 << open.Length],
            at = Array.ConvertAll(arguments, argument => argument.Low);
        for (int corner = 0; corner < corners.Length; corner++)
        {
            for (int bit = 0; bit < open.Length; bit++)
            {
                at[open[bit]] = ((corner >> bit) & 1) == 0 ? arguments[open[bit]].Low : arguments[open[bit]].High;
            }

            corners[corner] = function(at);
        }

        bool known = !corners.Any(double.IsNaN);
        double value = function(Array.ConvertAll(arguments, argument => argument.Value));
        return new(value, known ? corners.Min() : double.NaN, known ? corners.Max() : double.NaN, text)
        {
            Figures = [.. arguments.SelectMany(a => a.Figures).Distinct()],
        };
    }

    /// <summary>
    /// Widens the interval to cover a second convention that papers use. The value and the text stay the first's.
    /// </summary>
    public Quantity Or(Quantity other) =>
        this with
        {
            Low = Math.Min(Low, other.Low),
            High = Math.Max(High, other.High),
        };

    /// <summary>
    /// Widens a rounded figure's interval to cover the values that print so when their last digits are cut off.
    /// </summary>
    public Quantity OrCutOff()
    {
        if (Printed is not { IsBound: false } printed || Low == High)
        {
            return this;
        }

        double unit = Math.Pow(10, -printed.Decimals) * (1 - 1e-6);
        return this with { Low = Value <= 0 ? Value - unit : Low, High = Value >= 0 ? Value + unit : High };
    }

    /// <summary>
    /// Cuts off the part of the interval that this sort of number cannot reach, unless nothing would be left.
    /// </summary>
    public Quantity Within(double least, double most = double.PositiveInfinity) =>
        High < least || Low > most ? this : this with { Low = Math.Max(Low, least), High = Math.Min(High, most) };

    public Quantity Abs() =>
        Map(
            Phrase.Of($"|{Text}|"),
            Math.Abs(Value),
            Low <= 0 && High >= 0 ? 0 : Math.Min(Math.Abs(Low), Math.Abs(High)),
            Math.Max(Math.Abs(Low), Math.Abs(High))
        );

    public Quantity Squared()
    {
        Quantity size = Abs();
        return Map(
            Phrase.Of($"{Operand(Atom, bracketNegative: true)}²"),
            Value * Value,
            size.Low * size.Low,
            size.High * size.High
        );
    }

    public Quantity Sqrt() =>
        Map(
            Phrase.Of($"√{Operand(Atom, bracketNegative: true)}"),
            Math.Sqrt(Value),
            Math.Sqrt(Math.Max(0, Low)),
            Math.Sqrt(High)
        );

    /// <summary>
    /// The same number, written as its value: an intermediate result that would clutter the arithmetic.
    /// </summary>
    public Quantity Short() =>
        this with
        {
            Text = Written(Value.ToString("0.####", CultureInfo.InvariantCulture)),
            Binding = Atom,
            IsLiteral = true,
        };

    private static Phrase Written(string number) => Phrase.Numeral(number);

    private static double[] Products(Quantity a, double low, double high)
    {
        // An end at 0 times an open end is 0, not NaN.
        static double Times(double x, double y) =>
            (x == 0 && double.IsInfinity(y)) || (y == 0 && double.IsInfinity(x)) ? 0 : x * y;
        return [Times(a.Low, low), Times(a.Low, high), Times(a.High, low), Times(a.High, high)];
    }

    private static double[] Quotients(Quantity a, Quantity b) =>
        b.Low >= 0 && b.High > 0 ? Products(a, 1 / b.High, 1 / Math.Abs(b.Low))
        : b.High < 0 ? Products(a, 1 / b.High, 1 / b.Low)
        : [double.NegativeInfinity, double.PositiveInfinity];

    private static Quantity Combine(
        Quantity a,
        int binding,
        string sign,
        Quantity b,
        int rightBinding,
        double value,
        double[] ends
    ) =>
        new(
            value,
            ends.Aggregate(Math.Min),
            ends.Aggregate(Math.Max),
            Phrase.Of($"{a.Operand(binding, false)} {sign} {b.Operand(rightBinding, true)}")
        )
        {
            Binding = binding,
            Figures = [.. a.Figures.Union(b.Figures)],
        };

    private Quantity Map(Phrase text, double value, double low, double high) =>
        new(value, low, high, text) { Figures = Figures };

    private Phrase Operand(int binding, bool bracketNegative) =>
        Binding < binding || (bracketNegative && Text.English.StartsWith('-')) ? Phrase.Of($"({Text})") : Text;
}
