using System.Runtime.CompilerServices;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Σ v·v′ over many vectors. They are gathered in blocks, so that the sum is one fast matrix product and no more than a
/// block is held.
/// </summary>
internal sealed class OuterProducts(int size)
{
    private const int Block = 64;

    private readonly double[][] block = Crossproducts.Zeros(size, Block);
    private readonly double[][] sum = Crossproducts.Zeros(size, size);
    private int filled;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> vector)
    {
        double[][] rows = block;
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i][filled] = vector[i];
        }

        if (++filled == Block)
        {
            Flush();
        }
    }

    public double[][] Sum()
    {
        Flush();
        return Crossproducts.Mirror(sum);
    }

    private void Flush()
    {
        Crossproducts.AddLower(block, filled, sum, allCores: false);
        filled = 0;
    }
}
