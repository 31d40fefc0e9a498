using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>
/// A paper's paragraph on statistical methods. It speaks only of analyses that gave a result, with the options that
/// those results record.
/// </summary>
internal sealed class MethodsText
{
    private const string Andrich =
        "Andrich D. A rating formulation for ordered response categories. Psychometrika 1978;43:561–573.";
    private const string Bland =
        "Bland JM, Altman DG. Statistical methods for assessing agreement between two methods of clinical measurement. "
        + "Lancet 1986;1:307–310.";
    private const string Choi =
        "Choi SW, Gibbons LE, Crane PK. lordif: "
        + "an R package for detecting differential item functioning using iterative hybrid ordinal "
        + "logistic regression/item response theory and Monte Carlo simulations. J Stat Softw 2011;39(8):1–30.";
    private const string Cronbach =
        "Cronbach LJ. Coefficient alpha and the internal structure of tests. Psychometrika 1951;16:297–334.";
    private const string Feldt =
        "Feldt LS, Woodruff DJ, Salih FA. Statistical inference for coefficient alpha. Appl Psychol Meas "
        + "1987;11:93–103.";
    private const string Horn =
        "Horn JL. A rationale and test for the number of factors in factor analysis. Psychometrika 1965;30:179–185.";
    private const string Masters =
        "Masters GN. A Rasch model for partial credit scoring. Psychometrika 1982;47:149–174.";
    private const string McDonald = "McDonald RP. Test theory: a unified treatment. Mahwah, NJ: Erlbaum; 1999.";
    private const string Muthen =
        "Muthén B. A general structural equation model with dichotomous, "
        + "ordered categorical, and continuous latent variable indicators. Psychometrika 1984;49:115–132.";
    private const string Prinsen =
        "Prinsen CAC, Mokkink LB, Bouter LM, et al. COSMIN guideline for systematic reviews of "
        + "patient-reported outcome measures. Qual Life Res 2018;27:1147–1157.";
    private const string Shrout =
        "Shrout PE, Fleiss JL. Intraclass correlations: uses in assessing rater reliability. Psychol Bull "
        + "1979;86:420–428.";
    private const string Terluin =
        "Terluin B, Eekhout I, Terwee CB. The anchor-based minimal important change, based on receiver "
        + "operating characteristic analysis or predictive modeling, may need to be adjusted for the proportion "
        + "of improved patients. J Clin Epidemiol 2017;83:90–100.";

    public MethodsText(ValidationResult result) =>
        Paragraph = Phrase.Join(" ", [.. Scores(result), .. Items(result), .. Occasions(result), .. Closing(result)]);

    public static Phrase Title { get; } = Tr("Methods");

    public Phrase Paragraph { get; }

    /// <summary>In the order in which the paragraph cites them.</summary>
    public List<string> References { get; } = [];

    private static string Names(IEnumerable<string> names) => string.Join(", ", names.Distinct());

    private static Phrase Coefficient(CorrelationMethod method) =>
        method switch
        {
            CorrelationMethod.Polychoric => Tr("polychoric correlations"),
            _ => Tr($"{method}'s correlations"),
        };

    private string Cite(string reference)
    {
        if (!References.Contains(reference))
        {
            References.Add(reference);
        }

        return $"[{References.IndexOf(reference) + 1}]";
    }

    private IEnumerable<Phrase> Scores(ValidationResult result)
    {
        if (result.IsSynthetic)
        {
            yield return Tr("The data are synthetic, and come from no patient.");
        }

        foreach (ScaleValidation scale in result.Scales.Where(scale => scale.Citation is not null))
        {
            yield return Tr($"The instrument was the {scale.Label} {Cite(scale.Citation!)}.");
        }

        double limit = result.Scales[0].Distributions[0].Scores.Options.FloorCeilingLimit;
        yield return Tr(
            $"A floor or ceiling effect was more than {limit}% of the scores at an end of their possible range."
        );
    }

    private IEnumerable<Phrase> Items(ValidationResult result)
    {
        ItemExploration[] explored = [.. result.Scores.Select(score => score.Items).OfType<ItemExploration>()];
        string visits = Names(result.Scales.Select(scale => scale.Visit));
        if (explored.Length > 0)
        {
            yield return Tr(
                $"Items were analysed at the first visit ({visits}), in the patients who answered every item "
                    + $"of a score."
            );
        }

        if (
            result.Scores.Select(score => score.Efa).OfType<EfaResult>().ToArray()
            is [{ Parallel: { } parallel }, ..] efas
        )
        {
            Phrase kinds = Phrase.Join(" / ", efas.Select(efa => Coefficient(efa.Options.Correlation)).Distinct());
            yield return Tr(
                $"Exploratory factor analysis used principal axes on {kinds} and oblimin rotation, with the "
                    + $"number of factors from parallel analysis of {parallel.Replicates} permutations {Cite(Horn)}."
            );
        }

        if (
            explored.Select(items => items.Cfa?.Options.Estimator).OfType<CfaEstimator>().Distinct().ToArray() is
            { Length: > 0 } estimators
        )
        {
            string named = Names(estimators.Select(estimator => estimator.ToString().ToUpperInvariant()));
            Phrase ordinal = estimators.Any(estimator => estimator is CfaEstimator.Wlsmv or CfaEstimator.Ulsmv)
                ? Tr($", on polychoric correlations and with a mean- and variance-adjusted χ² {Cite(Muthen)}")
                : "";
            Phrase together = result.Scales.Any(scale => scale.Subscales is not null)
                ? Tr(", and the subscales as correlated factors,")
                : "";
            yield return Tr(
                $"Each score was tested as one factor{together} by confirmatory factor analysis ({named}){ordinal}."
            );
        }

        if (
            explored
                .Select(items => items.Rasch)
                .OfType<RaschResult>()
                .OrderBy(fit => fit.CutOffs is null)
                .FirstOrDefault() is
            { } rasch
        )
        {
            Phrase model =
                rasch.Model == RaschModel.PartialCredit
                    ? Tr($"partial credit model {Cite(Masters)}")
                    : Tr($"rating scale model {Cite(Andrich)}");
            Phrase kind = rasch.Options.Estimator == RaschEstimator.Cml ? Tr("conditional") : Tr("joint");
            Phrase simulated = rasch.CutOffs is { } limits
                ? Tr($", also against {limits.Replicates} samples simulated from the model")
                : "";
            yield return Tr(
                $"The Rasch {model} was fitted by {kind} maximum likelihood, and judged by infit, outfit and "
                    + $"residual correlations (Q3){simulated}."
            );
        }

        if (explored.Any(items => items.Reliability is not null))
        {
            yield return Tr(
                $"Internal consistency was estimated by Cronbach's alpha {Cite(Cronbach)} with Feldt's "
                    + $"interval {Cite(Feldt)}, and by McDonald's omega {Cite(McDonald)}."
            );
        }

        if (explored.SelectMany(items => items.Dif).ToArray() is [var dif, ..] all)
        {
            string groups = Names(all.Select(each => each.Group));
            yield return Tr(
                $"Differential item functioning by {groups} was tested by ordinal logistic regression on the "
                    + $"sum of the items, with a change in McFadden's R² of {dif.Options.Criterion} as the criterion "
                    + $"{Cite(Choi)}."
            );
        }
    }

    private IEnumerable<Phrase> Occasions(ValidationResult result)
    {
        if (result.Scores.Any(score => score.Retests.Count > 0))
        {
            yield return Tr(
                $"Test–retest reliability was the two-way intraclass correlation for absolute agreement of "
                    + $"single measures {Cite(Shrout)}; measurement error was given as limits of agreement "
                    + $"{Cite(Bland)}, the standard error of measurement for agreement (SEM) and the smallest "
                    + $"detectable change, 1.96·√2·SEM."
            );
        }

        if (result.Hypotheses is { } tested)
        {
            yield return Tr(
                $"Hypotheses ({tested.Hypotheses.Count}) were judged on their point estimates, using "
                    + $"{Coefficient(tested.Method)}."
            );
        }

        if (result.Scores.Any(score => score.Groups.Count > 0))
        {
            yield return Tr("Groups were compared by the Kruskal–Wallis test, and two groups also by Cohen's d.");
        }

        ChangeResult[] changes = [.. result.Scores.SelectMany(score => score.Changes).Select(pair => pair.Result)];
        if (changes is [{ Options: var options }, ..])
        {
            yield return Tr(
                $"Responsiveness was the standardised effect size and response mean, with percentile intervals "
                    + $"from {options.Replicates} bootstrap samples."
            );
        }

        if (Names(changes.Select(change => change.Anchor?.Name).OfType<string>()) is { Length: > 0 } anchors)
        {
            yield return Tr(
                $"Against the anchor ({anchors}), the minimal important change was estimated by the mean "
                    + $"change, the ROC curve, and predictive modelling adjusted for the share who improved "
                    + $"{Cite(Terluin)}."
            );
        }
    }

    private IEnumerable<Phrase> Closing(ValidationResult result)
    {
        CriteriaSet criteria = result.Ratings.Criteria;
        string cited =
            criteria.Id == "cosmin-2018" ? $" {Cite(Prinsen)}"
            : criteria.Source is { } source ? $" {Cite(source)}"
            : "";
        string version = typeof(MethodsText).Assembly.GetName().Version!.ToString(3);
        yield return Tr($"Properties were rated by the criteria of {criteria.Name}{cited}.");
        yield return Tr($"Analyses were run in Clinimetrics {version}, with seed {result.Options.Seed}.");
    }
}
