using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>A paper's paragraph on statistical methods. It speaks only of analyses that gave a result, with the options that those results record.</summary>
internal sealed class MethodsText
{
    private const string Andrich = "Andrich D. A rating formulation for ordered response categories. Psychometrika 1978;43:561–573.";
    private const string Bland = "Bland JM, Altman DG. Statistical methods for assessing agreement between two methods of clinical measurement. "
        + "Lancet 1986;1:307–310.";
    private const string Choi = "Choi SW, Gibbons LE, Crane PK. lordif: "
        + "an R package for detecting differential item functioning using iterative hybrid ordinal "
        + "logistic regression/item response theory and Monte Carlo simulations. J Stat Softw 2011;39(8):1–30.";
    private const string Cronbach = "Cronbach LJ. Coefficient alpha and the internal structure of tests. Psychometrika 1951;16:297–334.";
    private const string Feldt = "Feldt LS, Woodruff DJ, Salih FA. Statistical inference for coefficient alpha. Appl Psychol Meas 1987;11:93–103.";
    private const string Horn = "Horn JL. A rationale and test for the number of factors in factor analysis. Psychometrika 1965;30:179–185.";
    private const string Masters = "Masters GN. A Rasch model for partial credit scoring. Psychometrika 1982;47:149–174.";
    private const string McDonald = "McDonald RP. Test theory: a unified treatment. Mahwah, NJ: Erlbaum; 1999.";
    private const string Muthen = "Muthén B. A general structural equation model with dichotomous, "
        + "ordered categorical, and continuous latent variable indicators. Psychometrika 1984;49:115–132.";
    private const string Prinsen = "Prinsen CAC, Mokkink LB, Bouter LM, et al. "
        + "COSMIN guideline for systematic reviews of patient-reported outcome measures. Qual Life Res 2018;27:1147–1157.";
    private const string Shrout = "Shrout PE, Fleiss JL. Intraclass correlations: uses in assessing rater reliability. Psychol Bull 1979;86:420–428.";
    private const string Terluin = "Terluin B, Eekhout I, Terwee CB. The anchor-based minimal important change, "
        + "based on receiver operating characteristic analysis "
        + "or predictive modeling, may need to be adjusted for the proportion of improved patients. J Clin Epidemiol 2017;83:90–100.";

    public MethodsText(ValidationResult result) =>
        Paragraph = Phrase.Join(" ", [.. Scores(result), .. Items(result), .. Occasions(result), .. Closing(result)]);

    public static Phrase Title { get; } = new("Methods", "Métodos");

    public Phrase Paragraph { get; }

    /// <summary>In the order in which the paragraph cites them.</summary>
    public List<string> References { get; } = [];

    private static string Names(IEnumerable<string> names) => string.Join(", ", names.Distinct());

    private static Phrase Coefficient(CorrelationMethod method) => method switch
    {
        CorrelationMethod.Polychoric => new Phrase("polychoric correlations", "correlaciones policóricas"),
        _ => Phrase.Of($"{method}'s correlations", $"correlaciones de {method}"),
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
            yield return new("The data are synthetic, and come from no patient.", "Los datos son sintéticos, y no proceden de ningún paciente.");
        }

        foreach (ScaleValidation scale in result.Scales.Where(scale => scale.Citation is not null))
        {
            yield return Phrase.Of(
                $"The instrument was the {scale.Label} {Cite(scale.Citation!)}.",
                $"El instrumento fue: {scale.Label} {Cite(scale.Citation!)}.");
        }

        double limit = result.Scales[0].Distributions[0].Scores.Options.FloorCeilingLimit;
        yield return Phrase.Of(
            $"A floor or ceiling effect was more than {limit}% of the scores at an end of their possible range.",
            $"Se consideró efecto suelo o techo que más del {limit}% de las puntuaciones estuviera en un extremo de su rango posible.");
    }

    private IEnumerable<Phrase> Items(ValidationResult result)
    {
        ItemExploration[] explored = [.. result.Scores.Select(score => score.Items).OfType<ItemExploration>()];
        string visits = Names(result.Scales.Select(scale => scale.Visit));
        if (explored.Length > 0)
        {
            yield return Phrase.Of(
                $"Items were analysed at the first visit ({visits}), in the patients who answered every item of a score.",
                $"Los ítems se analizaron en la primera visita ({visits}), en los pacientes que respondieron todos los de una puntuación.");
        }

        if (result.Scores.Select(score => score.Efa).OfType<EfaResult>().ToArray() is [{ Parallel: { } parallel }, ..] efas)
        {
            Phrase kinds = Phrase.Join(" / ", efas.Select(efa => Coefficient(efa.Options.Correlation)).Distinct());
            yield return Phrase.Of(
                $"Exploratory factor analysis used principal axes on {kinds} and oblimin rotation, with the number of factors from parallel analysis of {parallel.Replicates} permutations {Cite(Horn)}.",
                $"El análisis factorial exploratorio usó ejes principales sobre {kinds} y rotación oblimin, con el número de factores según un análisis paralelo de {parallel.Replicates} permutaciones {Cite(Horn)}.");
        }

        if (explored.Select(items => items.Cfa?.Options.Estimator).OfType<CfaEstimator>().Distinct().ToArray() is { Length: > 0 } estimators)
        {
            string named = Names(estimators.Select(estimator => estimator.ToString().ToUpperInvariant()));
            Phrase ordinal = estimators.Any(estimator => estimator is CfaEstimator.Wlsmv or CfaEstimator.Ulsmv)
                ? Phrase.Of($", on polychoric correlations and with a mean- and variance-adjusted χ² {Cite(Muthen)}",
                    $", sobre correlaciones policóricas y con χ² ajustado por media y varianza {Cite(Muthen)}") : "";
            Phrase together = result.Scales.Any(scale => scale.Subscales is not null)
                ? new Phrase(", and the subscales as correlated factors,", ", y las subescalas como factores correlacionados,")
                : "";
            yield return Phrase.Of(
                $"Each score was tested as one factor{together} by confirmatory factor analysis ({named}){ordinal}.",
                $"Cada puntuación se probó como un factor{together} mediante análisis factorial confirmatorio ({named}){ordinal}.");
        }

        if (explored.Select(items => items.Rasch).OfType<RaschResult>().OrderBy(fit => fit.CutOffs is null).FirstOrDefault() is { } rasch)
        {
            Phrase model = rasch.Model == RaschModel.PartialCredit
                ? Phrase.Of($"partial credit model {Cite(Masters)}", $"de crédito parcial {Cite(Masters)}")
                : Phrase.Of($"rating scale model {Cite(Andrich)}", $"de escala de valoración {Cite(Andrich)}");
            Phrase kind = rasch.Options.Estimator == RaschEstimator.Cml ? new("conditional", "condicional") : new("joint", "conjunta");
            Phrase simulated = rasch.CutOffs is { } limits
                ? Phrase.Of($", also against {limits.Replicates} samples simulated from the model",
                    $", también frente a {limits.Replicates} muestras simuladas del modelo")
                : "";
            yield return Phrase.Of(
                $"The Rasch {model} was fitted by {kind} maximum likelihood, and judged by infit, outfit and residual correlations (Q3){simulated}.",
                $"El modelo de Rasch {model} se ajustó por máxima verosimilitud {kind}, y se juzgó por infit, outfit y correlaciones residuales (Q3){simulated}.");
        }

        if (explored.Any(items => items.Reliability is not null))
        {
            yield return Phrase.Of(
                $"Internal consistency was estimated by Cronbach's alpha {Cite(Cronbach)} with Feldt's interval {Cite(Feldt)}, and by McDonald's omega {Cite(McDonald)}.",
                $"La consistencia interna se estimó con el alfa de Cronbach {Cite(Cronbach)}, con el intervalo de Feldt {Cite(Feldt)}, y con el omega de McDonald {Cite(McDonald)}.");
        }

        if (explored.SelectMany(items => items.Dif).ToArray() is [var dif, ..] all)
        {
            string groups = Names(all.Select(each => each.Group));
            yield return Phrase.Of(
                $"Differential item functioning by {groups} was tested by ordinal logistic regression on the sum of the items, with a change in McFadden's R² of {dif.Options.Criterion} as the criterion {Cite(Choi)}.",
                $"El funcionamiento diferencial por {groups} se probó con regresión logística ordinal sobre la suma de los ítems, con un cambio de {dif.Options.Criterion} en la R² de McFadden como criterio {Cite(Choi)}.");
        }
    }

    private IEnumerable<Phrase> Occasions(ValidationResult result)
    {
        if (result.Scores.Any(score => score.Retests.Count > 0))
        {
            yield return Phrase.Of(
                $"Test–retest reliability was the two-way intraclass correlation for absolute agreement of single measures {Cite(Shrout)}; measurement error was given as limits of agreement {Cite(Bland)}, the standard error of measurement for agreement (SEM) and the smallest detectable change, 1.96·√2·SEM.",
                $"La fiabilidad test–retest fue la correlación intraclase de dos vías, de acuerdo absoluto y medidas únicas {Cite(Shrout)}; el error de medida se expresó con los límites de acuerdo {Cite(Bland)}, el error estándar de medida de acuerdo (EEM) y el cambio mínimo detectable, 1,96·√2·EEM.");
        }

        if (result.Hypotheses is { } tested)
        {
            yield return Phrase.Of(
                $"Hypotheses ({tested.Hypotheses.Count}) were judged on their point estimates, using {Coefficient(tested.Method)}.",
                $"Las hipótesis ({tested.Hypotheses.Count}) se juzgaron por sus estimaciones puntuales, con {Coefficient(tested.Method)}.");
        }

        if (result.Scores.Any(score => score.Groups.Count > 0))
        {
            yield return new(
                "Groups were compared by the Kruskal–Wallis test, and two groups also by Cohen's d.",
                "Los grupos se compararon con la prueba de Kruskal–Wallis y, si eran dos, con la d de Cohen.");
        }

        ChangeResult[] changes = [.. result.Scores.SelectMany(score => score.Changes).Select(pair => pair.Result)];
        if (changes is [{ Options: var options }, ..])
        {
            yield return Phrase.Of(
                $"Responsiveness was the standardised effect size and response mean, with percentile intervals from {options.Replicates} bootstrap samples.",
                $"La sensibilidad al cambio se midió con el tamaño del efecto y la media de respuesta estandarizada, con intervalos de percentiles de {options.Replicates} muestras bootstrap.");
        }

        if (Names(changes.Select(change => change.Anchor?.Name).OfType<string>()) is { Length: > 0 } anchors)
        {
            yield return Phrase.Of(
                $"Against the anchor ({anchors}), the minimal important change was estimated by the mean change, the ROC curve, and predictive modelling adjusted for the share who improved {Cite(Terluin)}.",
                $"Frente al ancla ({anchors}), el cambio mínimo importante se estimó por el cambio medio, la curva ROC y el modelo predictivo ajustado por la proporción que mejoró {Cite(Terluin)}.");
        }
    }

    private IEnumerable<Phrase> Closing(ValidationResult result)
    {
        CriteriaSet criteria = result.Ratings.Criteria;
        string cited = criteria.Id == "cosmin-2018" ? $" {Cite(Prinsen)}" : criteria.Source is { } source ? $" {Cite(source)}" : "";
        string version = typeof(MethodsText).Assembly.GetName().Version!.ToString(3);
        yield return Phrase.Of(
            $"Properties were rated by the criteria of {criteria.Name}{cited}.",
            $"Las propiedades se valoraron con los criterios de {criteria.Name}{cited}.");
        yield return Phrase.Of(
            $"Analyses were run in Clinimetrics {version}, with seed {result.Options.Seed}.",
            $"Los análisis se hicieron con Clinimetrics {version}, con semilla {result.Options.Seed}.");
    }
}
