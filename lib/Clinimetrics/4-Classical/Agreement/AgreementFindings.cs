namespace Clinimetrics;

/// <summary>Why a figure of agreement has no value.</summary>
internal static class AgreementFindings
{
    public static Finding TooFewPeople() =>
        Finding.Undefined(Tr("Agreement"), Tr("fewer than two people have every measurement"));

    public static Finding PeopleAlike() =>
        Finding.Undefined(Tr("ICC"), Tr("the people do not differ from one another"));

    public static Finding ErrorOutweighsPeople() =>
        Finding.Undefined(Tr("ICC"), Tr("the people differ far less than their own measurements do"));

    public static Finding UnboundedIcc() =>
        Finding.Undefined(
            Tr("A confidence limit of an ICC"),
            Tr("the people are too few, or differ too little, to bound it")
        );

    public static Finding SingleCategory() => Finding.Undefined("Kappa", Tr("only one category was used"));

    /// <summary>The same finding, saying first which item of a retest it is about.</summary>
    public static Finding About(string item, Finding finding) =>
        finding with
        {
            Message = Phrase.Of($"{item}. {finding.Message}"),
            Item = item,
        };

    public static Finding Unordered() =>
        Finding.Undefined(
            Tr("Weighted kappa, the intraclass correlations and the measurement error"),
            Tr("the ratings are words in no known order; give it with --labels")
        );
}
