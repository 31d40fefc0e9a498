namespace Clinimetrics;

/// <summary>The wording of the findings of an exploratory factor analysis.</summary>
internal static class EfaFindings
{
    private static Phrase Bartlett => Tr("Bartlett's test");

    public static Finding NoFactor() =>
        new(
            "no-factor",
            Tr(
                "No eigenvalue meets the rule for keeping a factor. One is shown all the same, but the items "
                    + "may have nothing in common."
            )
        );

    public static Finding NoKmoOrBartlett() =>
        Finding.Undefined(Phrase.Of($"KMO, {Bartlett}"), Tr("the matrix is not positive definite"));

    public static Finding NoKmo(string item) =>
        Finding.Undefined("KMO", Tr($"{item} correlates with no other item"), item);

    /// <summary>Of Bartlett's test when it is undefined, else of the test of fit.</summary>
    public static Finding NoTest(EfaResult result)
    {
        Phrase test = result.Bartlett.ChiSquare is null ? Bartlett : Tr("The test of fit");
        Phrase reason = result switch
        {
            { N: null } => Tr("the number of people was not given"),
            { Fit.ChiSquare: not null } => Tr("the model has no degrees of freedom"),
            _ => Tr("there are too few people"),
        };
        return Finding.Undefined(test, reason);
    }

    public static Finding NotIdentified(int items, int factors) =>
        new(
            "not-identified",
            Tr($"{items} items are too few to determine {factors} common factor(s): other loadings would fit as well.")
        );

    public static Finding LocalOptimum() =>
        new(
            "local-optimum",
            Tr(
                "The likelihood has more than one maximum. The best of several starts is shown; a program "
                    + "with one start may report another."
            )
        );

    public static Finding CommunalityAboveOne(string item, double communality) =>
        new(
            FindingCodes.Heywood,
            Tr(
                $"The communality of {item} is {communality:0.000}, above 1 (a Heywood case). The solution is improper."
            ),
            item
        );

    public static Finding UniquenessAtBound(string item, double bound) =>
        new(
            FindingCodes.Heywood,
            Tr(
                $"The uniqueness of {item} is held at its lower bound of {bound} (a Heywood case). There may "
                    + $"be too many factors."
            ),
            item
        );

    public static Finding ExtractionNotConverged(int iterations) => NotConverged(Tr("extraction"), iterations);

    public static Finding RotationNotConverged(int iterations) => NotConverged(Tr("rotation"), iterations);

    private static Finding NotConverged(Phrase step, int iterations) =>
        new(
            FindingCodes.NotConverged,
            Tr($"The {step} did not converge in {iterations} iterations. The loadings are its last ones.")
        );
}
