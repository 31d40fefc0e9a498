namespace Clinimetrics;

/// <summary>
/// A loading of <paramref name="Right"/> on the factor <paramref name="Left"/>, or the covariance of their residuals.
/// </summary>
internal sealed record Term(bool IsLoading, int Left, int Right)
{
    /// <summary>
    /// Its place among the free parameters, which terms with one label share; −1 when it is not free.
    /// </summary>
    public int Parameter { get; init; } = -1;

    /// <summary>The value of a fixed term.</summary>
    public double Value { get; init; }

    public bool IsFree => Parameter >= 0;

    public bool IsVariance => !IsLoading && Left == Right;

    /// <summary>The same for a covariance written either way round.</summary>
    public (bool, int, int) Key => IsLoading || Left < Right ? (IsLoading, Left, Right) : (IsLoading, Right, Left);

    public double At(double[] parameters) => IsFree ? parameters[Parameter] : Value;
}

/// <summary>
/// A model as a table of terms over its variables: the items, then the factors. An ordinal item has no term for its
/// residual variance, which is whatever makes its total variance 1 (the delta parameterisation).
/// </summary>
internal sealed class FactorModel
{
    public FactorModel(string[] names, bool[] isOrdinal, Term[] terms, int[] bottomUp, Term?[] markers)
    {
        (Names, IsOrdinal, Terms, BottomUp, Markers) = (names, isOrdinal, terms, bottomUp, markers);
        Free = Array.FindAll(terms, term => term.IsFree);
        ParameterCount = Free.Length == 0 ? 0 : Free.Max(term => term.Parameter) + 1;
        Loadings =
        [
            .. names.Select((_, variable) => Array.FindAll(terms, term => term.IsLoading && term.Left == variable)),
        ];
        Variances =
        [
            .. names.Select((_, variable) => Array.Find(terms, term => term.IsVariance && term.Left == variable)),
        ];
    }

    public string[] Names { get; }

    public bool[] IsOrdinal { get; }

    public int ItemCount => IsOrdinal.Length;

    public IEnumerable<int> Factors => Enumerable.Range(ItemCount, Names.Length - ItemCount);

    public Term[] Terms { get; }

    public Term[] Free { get; }

    public int ParameterCount { get; }

    /// <summary>
    /// The correlations and the continuous items' variances. Thresholds and means are fitted exactly, so they are left
    /// out on both sides.
    /// </summary>
    public int MomentCount => (ItemCount * (ItemCount - 1) / 2) + IsOrdinal.Count(isOrdinal => !isOrdinal);

    public int Df => MomentCount - ParameterCount;

    /// <summary>The factors, each after those that load on it.</summary>
    public int[] BottomUp { get; }

    /// <summary>
    /// By variable: the loading that is reported as 1, where the fit itself fixes the factor's variance in its place.
    /// </summary>
    public Term?[] Markers { get; }

    /// <summary>By variable: the loadings of its indicators.</summary>
    public Term[][] Loadings { get; }

    public Term?[] Variances { get; }

    public string NameOf(Term term) => $"{Names[term.Left]}{(term.IsLoading ? "=~" : "~~")}{Names[term.Right]}";
}
