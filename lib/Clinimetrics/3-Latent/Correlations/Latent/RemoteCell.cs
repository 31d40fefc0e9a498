using Clinimetrics.Numerics;
using MathNet.Numerics;

namespace Clinimetrics;

/// <summary>
/// A cell of a polychoric table that is all but impossible at some ρ. The grid has no digits left for it, so the
/// derivatives of its probability are worked out as shares of that probability, through logarithms.
/// </summary>
internal sealed class RemoteCell
{
    private readonly (double Lower, double Upper) row,
        column;
    private readonly double rho,
        logProbability;

    public RemoteCell(OrdinalMargin first, int a, OrdinalMargin second, int b, double rho)
    {
        (Row, Column, this.rho) = (a, b, rho);
        row = (first.Lower(a), first.Upper(a));
        column = (second.Lower(b), second.Upper(b));
        logProbability = RemoteNormal.LogRectangle(row, column, rho);
        AddCorner(row.Upper, column.Upper, 1);
        AddCorner(row.Upper, column.Lower, -1);
        AddCorner(row.Lower, column.Upper, -1);
        AddCorner(row.Lower, column.Lower, 1);
    }

    public int Row { get; }

    public int Column { get; }

    /// <summary>The probability's first derivative in ρ, over the probability.</summary>
    public double Score { get; private set; }

    /// <summary>Its second derivative, over the probability.</summary>
    public double Bend { get; private set; }

    /// <summary>Adds a multiple of the log-probability's derivatives in each item's thresholds.</summary>
    public void AddThresholdScores(double multiple, double[] ofFirst, double[] ofSecond)
    {
        void Add(double[] sums, int category, (double Lower, double Upper) own, (double Lower, double Upper) other)
        {
            double Along(double edge) => multiple * Math.Exp(RemoteNormal.LogSlice(edge, other, rho) - logProbability);
            if (category < sums.Length)
            {
                sums[category] += Along(own.Upper);
            }

            if (category > 0)
            {
                sums[category - 1] -= Along(own.Lower);
            }
        }

        Add(ofFirst, Row, row, column);
        Add(ofSecond, Column, column, row);
    }

    private void AddCorner(double h, double k, int sign)
    {
        if (double.IsInfinity(h) || double.IsInfinity(k))
        {
            return;
        }

        double inverse = 1 / (1 - (rho * rho));
        double exponent = ((h * k * rho) - (((h * h) + (k * k)) / 2)) * inverse;
        double density = sign * Math.Exp(exponent - logProbability) * Math.Sqrt(inverse) / Constants.Pi2;
        Score += density;
        Bend += density * (rho + (h * k) + (2 * rho * exponent)) * inverse;
    }
}
