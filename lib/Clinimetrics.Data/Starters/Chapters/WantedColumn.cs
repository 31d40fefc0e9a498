using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>A variable or group of a chapter's study, for which a column and its values are sought.</summary>
/// <param name="entry">Its entry in the study file that is being drafted.</param>
/// <param name="visit">The place of the visit at which the chapter has it.</param>
/// <param name="levels">Each of its values with its meaning; none for a number.</param>
internal sealed class WantedColumn(JsonObject entry, Phrase? label, int visit, (string Code, string Meaning)[] levels)
{
    /// <summary>More different values than this for each level are no coding of it.</summary>
    private const int MostValuesALevel = 4;

    public JsonObject Entry => entry;

    public string Name { get; } = (string)entry["name"]!;

    public (string Code, string Meaning)[] Levels => levels;

    public ValueRange? Range { get; init; }

    /// <summary>The limits that its levels name, if they are bands of a number such as "25-to-30".</summary>
    public double[] Cuts { get; } = CutsOf(levels);

    public bool IsYesOrNo => levels.Length == 2 && levels.All(level => AnswerLabels.YesNo.Knows(level.Meaning));

    /// <summary>True for a number that has to be cut into the bands.</summary>
    public bool IsCut(FileColumn column) =>
        Cuts.Length > 0 && column.HasNumbersOnly && column.Values.Length > levels.Length + 1;

    /// <summary>By its name and label, and by its values where those are telling words.</summary>
    public double Likeness(FileColumn column)
    {
        bool couldHoldIt =
            levels.Length == 0
                ? column.Values.Count(value => Spelling.Number(value) is null && !FileColumn.MayMeanNoAnswer(value))
                    <= column.Values.Length / 2
                : column.Values.Length <= MostValuesALevel * levels.Length || IsCut(column);
        if (!couldHoldIt || !column.MayBeOf(visit))
        {
            return 0;
        }

        string[][] wordings = [Glossary.Words(Name), Glossary.Words(label?.English), Glossary.Words(label?.Spanish)];
        double byName = Glossary.Likeness(wordings, [column.NameWords, column.LabelWords]);
        bool valuesTell = levels.Length > 0 && !IsYesOrNo && !column.HasNumbersOnly;
        double byValues = valuesTell ? (double)ValueGuesses.ByWords(this, column.Values).Count / levels.Length : 0;
        double bySpelling = Spelling.Joined(column.Name) == Spelling.Joined(Name) ? 0.1 : 0;
        double byCount = column.Values.Length == levels.Length ? 0.02 : 0;
        return byName + (byValues > 0.5 ? byValues : 0) + bySpelling + byCount;
    }

    private static double[] CutsOf((string Code, string Meaning)[] levels)
    {
        double[][] named =
        [
            .. levels.Select(level => Glossary.Words(level.Meaning).Select(Spelling.Number).OfType<double>().ToArray()),
        ];
        double[] cuts = [.. named.SelectMany(numbers => numbers).Distinct()];
        return
            named.All(numbers => numbers.Length > 0)
            && cuts.Length == levels.Length - 1
            && cuts.SequenceEqual(cuts.Order())
            ? cuts
            : [];
    }
}
