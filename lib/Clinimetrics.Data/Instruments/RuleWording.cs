using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// Puts a formula of a definition into words, so that the catalogue shows the very rule that is applied.
/// </summary>
internal static class RuleWording
{
    public static Phrase Of(JsonPlace formula) =>
        Phrase.Join(" → ", formula.List("steps").Select(Step).Prepend(Names(formula["of"].Texts)));

    /// <summary>A long run that counts up by one number or letter is shortened to its ends.</summary>
    private static string Names(string[] names)
    {
        List<List<string>> runs = [];
        foreach (string name in names)
        {
            if (runs.Count == 0 || !Follows(runs[^1][^1], name))
            {
                runs.Add([]);
            }

            runs[^1].Add(name);
        }

        return string.Join(", ", runs.Select(run => run.Count > 3 ? $"{run[0]} … {run[^1]}" : string.Join(", ", run)));
    }

    private static bool Follows(string a, string b)
    {
        if (a[..^1] == b[..^1] && b[^1] == a[^1] + 1)
        {
            return true;
        }

        string stem = a.TrimEnd("0123456789".ToCharArray());
        return b.StartsWith(stem, StringComparison.Ordinal)
            && Spelling.Number(a[stem.Length..]) is { } number
            && Spelling.Number(b[stem.Length..]) == number + 1;
    }

    private static Phrase Numbers(JsonPlace list) =>
        Phrase.Join(" / ", list.Numbers.Select(number => Phrase.Of($"{number}")));

    private static Phrase Step(JsonPlace step)
    {
        double? least = step.Find("atLeast")?.Number,
            most = step.Find("atMost")?.Number;
        Phrase needs = least is null ? "" : Tr($" of at least {least}");
        return step["step"].Text switch
        {
            "reverse" => step.Find("items") is { } items ? Tr($"reverse {Names(items.Texts)}") : Tr("reverse"),
            "recode" => Tr($"recode {Numbers(step["from"])} as {Numbers(step["to"])}"),
            "band" when step.Find("from") is { } cuts => Tr($"{Numbers(step["to"])}, changing at {Numbers(cuts)}"),
            "band" => Tr($"{Numbers(step["to"])}, changing above {Numbers(step["above"])}"),
            "round" => Tr("round"),
            "multiply" => Phrase.Of($"× {step["by"].Number}"),
            "rescale" when (step["from"].Numbers, step["to"].Numbers) is ([var a, var b], [var c, var d]) => Tr(
                $"rescale {a}–{b} to {c}–{d}"
            ),
            "cap" => least is null ? Tr($"at most {most}")
            : most is null ? Tr($"at least {least}")
            : Tr($"keep within {least}–{most}"),
            "sum" => least is null ? Tr("sum") : Tr($"prorated sum{needs}"),
            "mean" => Tr($"mean{needs}"),
            "best" => step.Find("lowest")?.IsTrue == true ? Tr($"lowest{needs}") : Tr($"highest{needs}"),
            "weighted" => step.Find("sds") is null ? Tr("weighted sum") : Tr("weighted sum of z scores"),
            "when" => Tr($"{Value(step["then"])} if {Conditions(step["if"])}"),
            _ => step["table"].Elements[0].Find("sd") is null ? Tr("% of the norm") : Tr("z against the norm"),
        };
    }

    private static Phrase Value(JsonPlace value) =>
        value.Kind == JsonValueKind.Number ? Phrase.Of($"{value.Number}") : value.Text;

    private static Phrase Conditions(JsonPlace list) => Phrase.Join(Tr(" and "), list.Elements.SelectMany(Comparisons));

    private static IEnumerable<Phrase> Comparisons(JsonPlace test) =>
        test
            .Members.Where(part => part.Key != "value")
            .Select(part => Comparison(test["value"].Text, part.Key, part.Value));

    private static Phrase Comparison(string name, string key, JsonPlace limit)
    {
        if (key == "missing")
        {
            return limit.IsTrue ? Tr($"{name} is missing") : Tr($"{name} is answered");
        }

        string sign = key switch
        {
            "is" => "=",
            "from" => "≥",
            "above" => ">",
            "below" => "<",
            _ => "≤",
        };
        return Phrase.Of($"{name} {sign} {limit.Number}");
    }
}
