using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>Puts a formula of a definition into words, so that the catalogue shows the very rule that is applied.</summary>
internal static class RuleWording
{
    public static Phrase Of(JsonPlace formula) => Phrase.Join(" → ", formula.List("steps").Select(Step).Prepend(Names(formula["of"].Texts)));

    /// <summary>A long run that counts up by one number or letter is shortened to its ends.</summary>
    private static string Names(string[] names)
    {
        static bool Follows(string a, string b) => (a[..^1] == b[..^1] && b[^1] == a[^1] + 1)
            || (a.TrimEnd("0123456789".ToCharArray()) is var stem && b.StartsWith(stem, StringComparison.Ordinal)
                && Spelling.Number(a[stem.Length..]) is { } number && Spelling.Number(b[stem.Length..]) == number + 1);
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

    private static Phrase Numbers(JsonPlace list) => Phrase.Join(" / ", list.Numbers.Select(number => Phrase.Of($"{number}")));

    private static Phrase Step(JsonPlace step)
    {
        double? least = step.Find("atLeast")?.Number, most = step.Find("atMost")?.Number;
        Phrase needs = least is null ? "" : Phrase.Of($" of at least {least}", $" de al menos {least}");
        return step["step"].Text switch
        {
            "reverse" => step.Find("items") is { } items
                ? Phrase.Of($"reverse {Names(items.Texts)}", $"invertir {Names(items.Texts)}")
                : new Phrase("reverse", "invertir"),
            "recode" => Phrase.Of(
                $"recode {Numbers(step["from"])} as {Numbers(step["to"])}",
                $"recodificar {Numbers(step["from"])} como {Numbers(step["to"])}"),
            "band" when step.Find("from") is { } cuts =>
                Phrase.Of($"{Numbers(step["to"])}, changing at {Numbers(cuts)}", $"{Numbers(step["to"])}, con cambios en {Numbers(cuts)}"),
            "band" => Phrase.Of(
                $"{Numbers(step["to"])}, changing above {Numbers(step["above"])}",
                $"{Numbers(step["to"])}, con cambios por encima de {Numbers(step["above"])}"),
            "round" => new Phrase("round", "redondear"),
            "multiply" => Phrase.Of($"× {step["by"].Number}"),
            "rescale" when (step["from"].Numbers, step["to"].Numbers) is ([var a, var b], [var c, var d]) =>
                Phrase.Of($"rescale {a}–{b} to {c}–{d}", $"pasar de {a}–{b} a {c}–{d}"),
            "cap" => least is null ? Phrase.Of($"at most {most}", $"como máximo {most}")
                : most is null ? Phrase.Of($"at least {least}", $"como mínimo {least}") : Phrase.Of($"keep within {least}–{most}", $"limitar a {least}–{most}"),
            "sum" => least is null ? new Phrase("sum", "suma") : Phrase.Of($"prorated sum{needs}", $"suma prorrateada{needs}"),
            "mean" => Phrase.Of($"mean{needs}", $"media{needs}"),
            "best" => step.Find("lowest")?.IsTrue == true ? Phrase.Of($"lowest{needs}", $"mínimo{needs}") : Phrase.Of($"highest{needs}", $"máximo{needs}"),
            "weighted" => step.Find("sds") is null
                ? new Phrase("weighted sum", "suma ponderada")
                : new Phrase("weighted sum of z scores", "suma ponderada de puntuaciones z"),
            "when" => Phrase.Of($"{Value(step["then"])} if {Conditions(step["if"], " and ")}", $"{Value(step["then"])} si {Conditions(step["if"], " y ")}"),
            _ => step["table"].Elements[0].Find("sd") is null
                ? new Phrase("% of the norm", "% de la norma")
                : new Phrase("z against the norm", "z frente a la norma"),
        };
    }

    private static Phrase Value(JsonPlace value) => value.Kind == JsonValueKind.Number ? Phrase.Of($"{value.Number}") : value.Text;

    private static Phrase Conditions(JsonPlace list, string and) =>
        Phrase.Join(and, list.Elements.SelectMany(test => test.Members.Where(part => part.Key != "value").Select(part => part.Key switch
    {
        "missing" when part.Value.IsTrue => Phrase.Of($"{test["value"].Text} is missing", $"falta {test["value"].Text}"),
        "missing" => Phrase.Of($"{test["value"].Text} is answered", $"consta {test["value"].Text}"),
        _ => Phrase.Of($"{test["value"].Text} {part.Key switch { "is" => "=", "from" => "≥", "above" => ">", "below" => "<", _ => "≤" }} {part.Value.Number}"),
    })));
}
