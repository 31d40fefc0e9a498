namespace Clinimetrics;

/// <summary>A statistic that a criterion can set a limit to. One that has a value for each item must hold for every item.</summary>
public enum Indicator
{
    Missing,
    Floor,
    Ceiling,
    Alpha,
    ItemRest,
    ItemScale,
    ScaleTotal,
    Icc,
    WeightedKappa,
    Sdc,
    Mic,
    Cfi,
    Tli,
    Rmsea,
    Srmr,
    Loading,
    FirstComponent,
    MeanSquare,
    ResidualCorrelation,
    PersonReliability,
    ItemReliability,
    PersonSeparation,
    ItemSeparation,
    FirstContrast,
    Dif,
    HypothesesConfirmed,
    KnownGroupsP,
    ChangeHypothesesConfirmed,
    ChangeP,
    Ses,
    Srm,
    Auc,
}

/// <summary>What each indicator is called, and the data that it takes.</summary>
internal static class Indicators
{
    private static readonly Phrase Items = new("answers to two or more items of the score", "respuestas a dos o más ítems de la puntuación");
    private static readonly Phrase Range = new("scores with a declared range", "puntuaciones con un rango declarado");
    private static readonly Phrase Retest = new("a retest of stable patients", "un retest de pacientes estables");
    private static readonly Phrase Cfa = new("a proper confirmatory factor solution, of four items or more",
        "una solución factorial confirmatoria admisible, de cuatro ítems o más");
    private static readonly Phrase Rasch = new("a converged Rasch analysis of the items", "un análisis de Rasch convergente de los ítems");
    private static readonly Phrase FollowUp = new("scores before and after treatment", "puntuaciones antes y después del tratamiento");
    private static readonly Phrase Anchor = new("a follow-up with an anchor that says who improved", "un seguimiento con un ancla que indique quién mejoró");

    public static (Phrase Name, Phrase Needs) About(this Indicator indicator) => indicator switch
    {
        Indicator.Missing => (new Phrase("% unanswered", "% sin respuesta"), new Phrase("the answers to the items", "las respuestas a los ítems")),
        Indicator.Floor => (new Phrase("% at the floor", "% en el suelo"), Range),
        Indicator.Ceiling => (new Phrase("% at the ceiling", "% en el techo"), Range),
        Indicator.Alpha => (new Phrase("alpha", "alfa"), Items),
        Indicator.ItemRest => (new Phrase("item–rest correlation", "correlación ítem–resto"), Items),
        Indicator.ItemScale => (new Phrase("item–scale correlation", "correlación ítem–escala"),
            new Phrase("a multitrait table with this scale", "una tabla multirrasgo con esta escala")),
        Indicator.ScaleTotal => (new Phrase("subscale–total correlation", "correlación subescala–total"),
            new Phrase("correlations of subscales with a total", "correlaciones de las subescalas con un total")),
        Indicator.Icc => (new Phrase("ICC", "CCI"), Retest),
        Indicator.WeightedKappa => (new Phrase("weighted kappa", "kappa ponderado"), Retest),
        Indicator.Sdc => (new Phrase("SDC", "CMD"), Retest),
        Indicator.Mic => (new Phrase("MIC", "CMI"), Anchor),
        Indicator.Cfi => ("CFI", Cfa),
        Indicator.Tli => ("TLI", Cfa),
        Indicator.Rmsea => ("RMSEA", Cfa),
        Indicator.Srmr => ("SRMR", Cfa),
        Indicator.Loading => (new Phrase("standardised loading", "carga estandarizada"), Cfa),
        Indicator.FirstComponent => (new Phrase("loading on the first component", "carga en el primer componente"),
            new Phrase("an exploratory analysis of the items", "un análisis exploratorio de los ítems")),
        Indicator.MeanSquare => (new Phrase("infit and outfit", "infit y outfit"), Rasch),
        Indicator.ResidualCorrelation => (new Phrase("residual correlation", "correlación residual"), Rasch),
        Indicator.PersonReliability => (new Phrase("person reliability", "fiabilidad de las personas"), Rasch),
        Indicator.ItemReliability => (new Phrase("item reliability", "fiabilidad de los ítems"), Rasch),
        Indicator.PersonSeparation => (new Phrase("person separation", "separación de las personas"), Rasch),
        Indicator.ItemSeparation => (new Phrase("item separation", "separación de los ítems"), Rasch),
        Indicator.FirstContrast => (new Phrase("first contrast's eigenvalue", "autovalor del primer contraste"), Rasch),
        Indicator.Dif => (new Phrase("change in McFadden's R²", "cambio en la R² de McFadden"),
            new Phrase("a DIF analysis by a group such as sex or language", "un análisis de DIF por un grupo, como sexo o idioma")),
        Indicator.HypothesesConfirmed => (new Phrase("% of hypotheses confirmed", "% de hipótesis confirmadas"),
            new Phrase("other measures, with hypotheses about them stated in advance", "otras medidas, con hipótesis sobre ellas formuladas de antemano")),
        Indicator.KnownGroupsP => (new Phrase("p between known groups", "p entre grupos conocidos"),
            new Phrase("groups that are known to differ", "grupos que se sabe que difieren")),
        Indicator.ChangeHypothesesConfirmed => (new Phrase("% of hypotheses on change confirmed", "% de hipótesis sobre el cambio confirmadas"),
            new Phrase("a follow-up, with hypotheses about change stated in advance", "un seguimiento, con hipótesis sobre el cambio formuladas de antemano")),
        Indicator.ChangeP => (new Phrase("p of Wilcoxon's test", "p de la prueba de Wilcoxon"), FollowUp),
        Indicator.Ses => ("|SES|", FollowUp),
        Indicator.Srm => ("|SRM|", FollowUp),
        Indicator.Auc => ("AUC", Anchor),
        _ => throw new InputException($"There is no indicator {indicator}."),
    };
}
