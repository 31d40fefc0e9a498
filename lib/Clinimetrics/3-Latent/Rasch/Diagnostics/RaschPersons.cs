using System.Collections;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The persons of a result, each made when it is asked for. Keeping a registry's as objects would cost more than the
/// fit.
/// </summary>
internal sealed class RaschPersons : IReadOnlyList<RaschPerson>
{
    private static readonly RaschPerson Unmeasured = new(0, null, null, null, false, null, null, null, null);

    private readonly (RaschPerson Shared, bool HasFit)[] classes;
    private readonly FitSums[] fits;

    /// <summary>
    /// By row of the answers: its score class counted from 1, or 0 for none, and its place among the rows that were
    /// used.
    /// </summary>
    private readonly (int Class, int Row)[] places;

    /// <param name="rows">The place among all <paramref name="rowCount"/> rows of each that was used.</param>
    /// <param name="measured">What the persons of a class have in common.</param>
    public RaschPersons(
        RaschSample sample,
        FitSums[] fits,
        int[] rows,
        int rowCount,
        Func<ScoreClass, RaschPerson> measured
    )
    {
        (this.fits, places) = (fits, new (int, int)[rowCount]);
        classes = [(Unmeasured, false), .. sample.Classes.Select(scored => (measured(scored), scored.Calibrates))];
        foreach (ScoreClass scored in sample.Classes)
        {
            foreach (int row in scored.Rows)
            {
                places[rows[row]] = (scored.Index + 1, row);
            }
        }
    }

    public int Count => places.Length;

    public RaschPerson this[int index] =>
        classes[places[index].Class] is (var shared, true) && fits[places[index].Row] is var fit
            ? shared with
            {
                Infit = fit.Infit.Defined(),
                InfitZ = fit.InfitZ.Defined(),
                Outfit = fit.Outfit.Defined(),
                OutfitZ = fit.OutfitZ.Defined(),
            }
            : classes[places[index].Class].Shared;

    public IEnumerator<RaschPerson> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
