namespace Clinimetrics;

/// <summary>
/// What a file's value labels say that its codes mean, where that is not the codes themselves: 0 = "Yes, I can", or
/// the answers 0 to 10 coded 1 to 11.
/// </summary>
internal static class LabelledCodes
{
    /// <summary>Each code's answer, as far as the labels tell. Null when they contradict no code.</summary>
    /// <param name="isLegal">Null when any number could be an answer.</param>
    public static Dictionary<double, double>? Of(
        IReadOnlyDictionary<double, string> labelled,
        AnswerLabels? known,
        Func<double, bool>? isLegal
    )
    {
        Dictionary<double, double> meant = known is null ? [] : ByWords(labelled, known);
        meant = meant.Count > 0 ? meant : ByNumbers(labelled, isLegal);
        return meant.All(pair => pair.Key == pair.Value) ? null : meant;
    }

    private static Dictionary<double, double> ByWords(IReadOnlyDictionary<double, string> labelled, AnswerLabels known)
    {
        string[] words = [.. labelled.Values.Select(label => NumberedWord.Split(label, isLabel: true)?.Word ?? label)];
        Dictionary<double, double> meant = [],
            guessed = [];
        foreach (((double code, string label), string word) in labelled.Zip(words))
        {
            if ((known.ValueOf(label, labelled.Values) ?? known.ValueOf(word, words)) is { } value)
            {
                meant[code] = value;
            }
            else if (!NoAnswers.Means(word) && known.ValueOfOpening(word, words) is { } likely)
            {
                guessed[code] = likely;
            }
        }

        // An opening word that two labels share tells nothing.
        double[] all = [.. meant.Values, .. guessed.Values];
        return meant.Concat(guessed.Where(pair => all.Count(value => value == pair.Value) == 1)).ToDictionary();
    }

    private static Dictionary<double, double> ByNumbers(
        IReadOnlyDictionary<double, string> labelled,
        Func<double, bool>? isLegal
    )
    {
        Dictionary<double, double> meant = [];
        foreach ((double code, string label) in labelled.Where(pair => !NoAnswers.Means(pair.Value)))
        {
            if ((Spelling.Number(label) ?? NumberedWord.Split(label, isLabel: true)?.Number) is { } number)
            {
                meant[code] = number;
            }
        }

        // Labels numbered 1 to 4 on a scale of 0 to 3 are the form's own numbering, and no answers.
        bool areAnswers = meant.Values.Distinct().Count() == meant.Count && meant.Values.All(isLegal ?? (_ => true));
        bool isShifted = meant.Count > 1 && meant.Select(pair => pair.Value - pair.Key).Distinct().Count() == 1;
        if (!areAnswers || (isLegal is null && !isShifted))
        {
            return [];
        }

        return isShifted ? WithCodesBetween(meant, labelled) : meant;
    }

    /// <summary>Often only the two ends of a scale are labelled.</summary>
    private static Dictionary<double, double> WithCodesBetween(
        Dictionary<double, double> meant,
        IReadOnlyDictionary<double, string> labelled
    )
    {
        (double lowest, double highest) = (meant.Keys.Min(), meant.Keys.Max());
        double shift = meant[lowest] - lowest;
        for (double code = lowest + 1; code < Math.Min(highest, lowest + 1000); code++)
        {
            if (!(labelled.TryGetValue(code, out string? label) && NoAnswers.Means(label)))
            {
                meant.TryAdd(code, code + shift);
            }
        }

        return meant;
    }
}
