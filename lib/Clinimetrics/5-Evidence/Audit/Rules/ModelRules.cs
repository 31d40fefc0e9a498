using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The audit's rules for factor models.</summary>
internal static class ModelRules
{
    public static IEnumerable<Claim> Rmsea(RelationInputs inputs)
    {
        Quantity chiSquare = inputs["chiSquare"].Within(0),
            df = inputs.Count("df", atLeast: 1),
            n = inputs.Count("n", atLeast: 2);
        double confidence = inputs.Confidence(0.90);
        string? multiplier = inputs.Word("multiplier", "n", "n-1");
        Claim Test(string name, Func<Quantity, Phrase> text, Func<double, double, double, double> formula)
        {
            Claim With(Quantity size) =>
                Claim.Equal(
                    inputs.Optional(name),
                    Quantity.Monotone(text(size), x => formula(x[0], x[1], x[2]), chiSquare, df, size)
                );
            (Claim whole, Claim lessOne) = (With(n), With((n - 1).Short()));
            return multiplier == "n-1" || (multiplier is null && !whole.Holds && lessOne.Holds) ? lessOne : whole;
        }

        double Lower(double x, double d, double size) => RmseaFormulas.Lower(x, d, size, confidence);
        double Upper(double x, double d, double size) => RmseaFormulas.Upper(x, d, size, confidence);
        Func<Quantity, Phrase> From(Phrase statistic) =>
            size => Tr($"{statistic} from the noncentral χ² (χ² {chiSquare.Text}; df {df.Text}; N {size.Text})");
        yield return Test(
            "rmsea",
            size => Phrase.Of($"√(max(0; {chiSquare.Text} − {df.Text}) / ({df.Text} × {size.Text}))"),
            RmseaFormulas.Estimate
        );
        yield return Test("lower", From(Tr("lower limit")), Lower);
        yield return Test("upper", From(Tr("upper limit")), Upper);
        yield return Test("p", From(Tr("p of close fit")), RmseaFormulas.CloseFitP);
    }

    /// <summary>
    /// 1 − TLI = (1 − CFI) × baseline df / df. The baseline has more degrees of freedom, so TLI is below CFI until CFI
    /// reaches 1.
    /// </summary>
    public static IEnumerable<Claim> CfiTli(RelationInputs inputs)
    {
        Quantity cfi = inputs["cfi"],
            tli = inputs["tli"];
        Quantity? df = inputs.OptionalCount("df", atLeast: 1);
        Quantity? baseline =
            df is null ? null
            : inputs.OptionalCount("items", atLeast: 2) is { } items ? (items * (items - 1) / 2).Short()
            : inputs.Count("baselineDf", atLeast: 1);
        Claim Test(Quantity asCfi, Quantity asTli)
        {
            Quantity? derived = df is null ? null : 1 - ((1 - asCfi) * baseline! / df);
            Claim claim = derived is null
                ? Claim.AtMost(asTli, asCfi with { Text = Phrase.Of($"CFI {asCfi.Text}") })
                : Claim.Equal(asTli, derived);

            // CFI is cut off at 0 and 1, and some programs do the same to TLI.
            return asCfi.High >= 1 ? Claim.AtLeast(asTli, derived ?? 0)
                : asCfi.Low <= 0 || derived?.Low < 0 ? Claim.AtMost(asTli, asCfi)
                : claim;
        }

        Claim printed = Test(cfi, tli);
        if (printed.Holds || !Test(tli, cfi).Holds)
        {
            return [printed];
        }

        Phrase swapped = AuditFindings.CfiAndTliSwapped();
        Claim reverse = df is null
            ? Claim.AtLeast(cfi, tli with { Text = Phrase.Of($"TLI {tli.Text}") })
            : Claim.Equal(cfi, 1 - ((1 - tli) * df / baseline!));
        return [printed with { Note = swapped }, reverse with { Note = swapped }];
    }

    public static IEnumerable<Claim> Eigenvalue(RelationInputs inputs)
    {
        Quantity squares = SumOfSquares(inputs.List("loadings"));
        yield return inputs.Switch("partial")
            ? Claim.AtLeast(inputs["eigenvalue"], squares)
            : Claim.Equal(inputs["eigenvalue"], squares);
    }

    public static IEnumerable<Claim> VarianceShare(RelationInputs inputs) =>
        [
            Claim.Equal(
                inputs["percent"],
                100 * Quantity.Total(inputs.List("eigenvalues")) / inputs.Count("items", atLeast: 1)
            ),
        ];

    /// <summary>
    /// One item's squared loadings on uncorrelated factors sum to its communality, which cannot pass 1.
    /// </summary>
    public static IEnumerable<Claim> Communality(RelationInputs inputs)
    {
        Quantity[] loadings = inputs.List("loadings");
        if (inputs.Optional("communality") is { } communality)
        {
            return [Claim.Equal(communality, SumOfSquares(loadings))];
        }

        Quantity[] bySize = [.. loadings.OrderByDescending(loading => Math.Abs(loading.Value))];
        Quantity left = bySize.Skip(1).Aggregate((Quantity)1, (rest, loading) => rest - loading.Squared());
        Quantity room = Quantity.Monotone(left.Sqrt().Text, x => Math.Sqrt(Math.Max(0, x[0])), left);
        return [bySize[0].High < 0 ? Claim.AtLeast(bySize[0], -1 * room) : Claim.AtMost(bySize[0], room)];
    }

    private static Quantity SumOfSquares(Quantity[] loadings) =>
        Quantity.Total(loadings.Select(loading => loading.Squared()));
}
