namespace Clinimetrics.Data;

/// <summary>How surely a text names a row of statistics.</summary>
internal enum SummaryLabel
{
    None,

    /// <summary>It has such a word among others, as "Mean of arm A" and "Total knee" do.</summary>
    Partly,

    /// <summary>SD, N, Max and the like, which may also be someone's initials, answer or name.</summary>
    Short,
    Plain,
}

/// <summary>The words, in English and Spanish, with which people label the rows under a table.</summary>
internal static class SummaryLabels
{
    private static readonly HashSet<string> Plain = Set(
        "total totals subtotal sum sums mean means average averages avg median mode deviation stdev stddev "
            + "variance minimum maximum count missing summary statistics percent percentage quartile percentile "
            + "totales suma sumas sumatoria sumatorio media medias promedio promedios mediana moda desviacion desv "
            + "desvest varianza minimo maximo recuento cuenta conteo perdidos resumen estadisticos porcentaje "
            + "cuartil percentil"
    );

    private static readonly HashSet<string> Short = Set(
        "n m sd std dev se sem var min max iqr range de dt ds ee rango ric"
    );

    private static readonly HashSet<string> Fillers = Set(
        "grand overall all standard st error valid of the item items column score scores s d "
            + "general global gran estandar est tipica tip validos aritmetica del la los puntuacion"
    );

    public static SummaryLabel Of(string text)
    {
        if (text.Length > 40)
        {
            return SummaryLabel.None;
        }

        // A size in brackets says nothing, but digits elsewhere make a code: "Total (n = 60)", and "SD01".
        string label = text.IndexOf('(') is > 0 and int bracket ? text[..bracket] : text;
        string[] words = Spelling.Fold(label).Split(" .:/±+-_,%".ToCharArray(), StringSplitOptions.RemoveEmptyEntries);
        bool hasPlain = Array.Exists(words, Plain.Contains);
        if (!hasPlain && !Array.Exists(words, Short.Contains))
        {
            return SummaryLabel.None;
        }

        bool isWhole = Array.TrueForAll(words, word =>
            Plain.Contains(word) || Short.Contains(word) || Fillers.Contains(word)
        );
        return (isWhole, hasPlain) switch
        {
            (true, true) => SummaryLabel.Plain,
            (true, false) => SummaryLabel.Short,
            (false, true) => SummaryLabel.Partly,
            _ => SummaryLabel.None,
        };
    }

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
