namespace Clinimetrics;

/// <summary>What a reader must know of a comparison between groups.</summary>
internal static class GroupFindings
{
    public static Finding EmptyGroup(string name, string level) =>
        Finding.Undefined(Tr($"{name} in group {level}"), Tr("the group has no values; the tests leave it out"));

    public static Finding TooFewGroups(string name) => NoTests(name, Tr("fewer than two groups have values"));

    public static Finding AllTied(string name) => NoTests(name, Tr("every value is the same"));

    public static Finding ConstantWithinGroups(string name) =>
        Finding.Undefined(
            Tr($"The tests of the means of {name}"),
            Tr("the values do not vary within the groups"),
            name
        );

    public static Finding GroupOfOne(string name) =>
        Finding.Undefined(Tr($"Welch's t of {name}"), Tr("a group has a single value"), name);

    public static Finding NothingAboveTheMedian(string name) =>
        Finding.Undefined(Tr($"The median test of {name}"), Tr("no value lies above the median"), name);

    public static Finding SmallGroup(string name) =>
        new(
            "small-group",
            Tr(
                $"A group has fewer than 5 values of {name}. The rank tests' p values are large-sample "
                    + $"approximations, and rough here."
            ),
            name
        );

    public static Finding SmallGroupWithExactP(string name) =>
        new(
            "small-group",
            Tr(
                $"A group has fewer than 5 values of {name}. Use Mann–Whitney's exact p: the rank tests' other "
                    + $"p values are large-sample approximations, and rough here."
            ),
            name
        );

    public static Finding NoChiSquare(string name) =>
        Finding.Undefined(Tr($"χ² of {name}"), Tr("it needs two categories and two groups with someone in them"), name);

    public static Finding SmallExpectedCount(string name, double expected) =>
        new(
            "small-expected-count",
            Tr($"The smallest expected count of {name} is {expected:0.0}. Below 5, the p of χ² is rough."),
            name
        );

    /// <summary>The same finding, saying first which scores it holds for.</summary>
    public static Finding About(IEnumerable<string> scores, Finding finding) =>
        finding with
        {
            Message = Phrase.Of($"{string.Join(", ", scores)}: {finding.Message}"),
        };

    private static Finding NoTests(string name, Phrase reason) =>
        Finding.Undefined(Tr($"The tests of {name}"), reason, name);
}
