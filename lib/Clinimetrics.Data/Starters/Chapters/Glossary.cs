namespace Clinimetrics.Data;

/// <summary>
/// The words by which files name the same thing, in English and Spanish and as they are abbreviated. All are folded.
/// </summary>
internal static class Glossary
{
    /// <summary>
    /// Each entry is one meaning, and a word may have several. Words that begin alike in both languages need no entry.
    /// </summary>
    private const string Meanings = """
        age edad; years year anos anios evolucion evol duracion; months meses mes evolucion evol; sex gender sexo genero;
        man male men hombre varon masculino h v m; woman female women mujer femenino f m;
        yes si s y true verdadero; no n false falso sin without; other otro otra otros otras contralateral contra sano opuesto;
        side lado lateralidad hemisferio; right derecho derecha dcho dcha der d; left izquierdo izquierda izq izdo izda i;
        brainstem tronco troncoencefalo tallo; brain cerebro cerebral; shoulder hombro; affected afecto afectado;
        bmi imc; body corporal; mass masa; index indice; under menos menor; more mas mayor over;
        smoking smoker tabaco tabaquismo fuma fumador; current actual fumador fumadora activo si yes; former exfumador exfumadora;
        never nunca no; household convivencia convive vive hogar civil; partner pareja casado casada married;
        alone solo sola soltero soltera separado divorciado; widowed viudo viuda;
        education schooling estudios educacion escolaridad; primary basicos; secondary bachillerato medios; university superiores;
        back espalda lumbar; neck cuello cervical; leg pierna piernas mmii eeii; arm brazo brazos mmss eess;
        limb limbs miembro miembros extremidad extremidades; lower inferior inferiores; upper superior superiores;
        work trabajo laboral ocupacion profesion empleo; student estudiante; unemployed paro parado desempleado;
        office oficina administrativo; home hogar casa labores; retired jubilado jubilada pensionista; sick leave baja incapacidad ilt;
        diagnosis dx; instability inestabilidad; tendinopathy tendinitis; tear rotura ruptura desgarro; cuff manguito;
        frozen congelado capsulitis; osteoarthritis artrosis; arthritis artritis artrosis; dislocation luxacion; labral labrum slap;
        humeral humero; treatment tratamiento tto trat; refused rechaza rechazo rechazado; waiting espera pendiente;
        rehabilitation rhb fisioterapia; surgery cirugia quirurgico operado iq;
        motion movilidad movimiento mov; daily diarias diaria avd; activities actividades avd;
        better improved mejor mejora mejoria mejorado; changed change cambio cambiado cambios; health salud;
        sport deporte; before previo previa antes anterior; stroke ictus acv ecv; type tipo;
        infarct isquemico isquemia ischaemic ischemic; haemorrhage hemorrhage hemorragia hemorragico; undetermined indeterminado;
        aphasia afasia; pain dolor; level nivel eva vas; height altura; strength fuerza; external ext; internal int;
        time tiempo temporal; place lugar espacial; hands manecillas agujas manos;
        cms constant murley; mmse mec minimental folstein; clock reloj; gds yesavage; nihss nih; barthel bi; lawton aivd iadl
        """;

    private const string Fillers =
        "the of in with that has have their says to or and for de del la el los las en con que por para o a "
        + "un una ha su";

    /// <summary>Turns of phrase that do not mean what their words do.</summary>
    private static readonly (string Phrase, string Words)[] Idioms =
    [
        ("no fumador", "never"),
        ("no fumadora", "never"),
        ("no fuma", "never"),
        ("ex fumador", "former"),
        ("ex fumadora", "former"),
        ("no determinado", "undetermined"),
        ("no manual", "office"),
        ("normopeso", "under 25"),
        ("sobrepeso", "25 30"),
        ("obesidad", "30 more"),
    ];

    private static readonly HashSet<string> Empty = [.. Fillers.Split(' ')];

    private static readonly ILookup<string, int> Entries = Meanings
        .Split(';')
        .SelectMany((entry, place) => Spelling.Fold(entry).Split(' ').Select(word => (word, place)))
        .ToLookup(each => each.word, each => each.place);

    /// <summary>The words of a name, a label or a value that say something.</summary>
    public static string[] Words(string? text)
    {
        string signed = (text ?? "").Replace("<", " under ").Replace(">", " more ").Replace("≥", " more ");
        string plain = Idioms.Aggregate($" {IdColumns.Words(signed)} ", (words, idiom) =>
            words.Replace($" {idiom.Phrase} ", $" {idiom.Words} ")
        );
        string[] all = plain.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // The "a" of sf_3_a is part of an item's number.
        bool FollowsNumber(int i) => i > 0 && i == all.Length - 1 && char.IsAsciiDigit(all[i - 1][0]);
        return [.. all.Where((word, i) => !Empty.Contains(word) || all.Length == 1 || FollowsNumber(i))];
    }

    /// <summary>The same word, or two for one meaning.</summary>
    public static bool AreSynonyms(string a, string b) => a == b || Entries[a].Intersect(Entries[b]).Any();

    /// <summary>From 0, when no word of one is in the other, to 1, when all are.</summary>
    public static double Likeness(string[] a, string[] b)
    {
        static double Share(string[] words, string[] among) =>
            words.Length == 0 || among.Length == 0
                ? 0
                : words.Average(word => among.Max(other => Likeness(word, other)));
        (double ofA, double ofB) = (Share(a, b), Share(b, a));
        return ofA + ofB == 0 ? 0 : 2 * ofA * ofB / (ofA + ofB);
    }

    /// <summary>The likeness of the nearest two, where each side can be worded in several ways.</summary>
    public static double Likeness(IEnumerable<string[]> a, IEnumerable<string[]> b) =>
        a.SelectMany(one => b.Select(other => Likeness(one, other))).DefaultIfEmpty().Max();

    private static double Likeness(string a, string b)
    {
        int shared = a.AsSpan().CommonPrefixLength(b);
        int shorter = Math.Min(a.Length, b.Length);
        bool isAbbreviation = shared == shorter && shared >= 3;
        bool isCognate = shared >= 5 && shared >= 0.6 * shorter;
        return a == b ? 1
            : AreSynonyms(a, b) ? 0.95
            : char.IsLetter(a[0]) && (isAbbreviation || isCognate) ? 0.9
            : 0;
    }
}
