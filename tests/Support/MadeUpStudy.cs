using System.Text;
using System.Text.Json;

namespace Clinimetrics.TestSupport;

/// <summary>
/// A synthetic wide file whose truth is known: six items 0–3 of one trait at baseline, retest and follow-up. The trait
/// does not move before the retest, rises afterwards in those whose anchor is 1, and shows in "other". Women answer the
/// last item a whole category higher, which is DIF.
/// </summary>
internal static class MadeUpStudy
{
    public static string[] Items { get; } = ["q1", "q2", "q3", "q4", "q5", "q6"];

    public static string Write(
        Scratch scratch,
        int people = 300,
        string[] items = null,
        string group = "sex",
        string settings = ""
    )
    {
        items ??= Items;
        string[] visits = ["_pre", "_retest", "_post"];
        Random random = new(4);
        double Normal() =>
            Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        StringBuilder csv = new(
            string.Join(
                ',',
                visits
                    .SelectMany(visit => items.Select(item => item + visit))
                    .Concat([group, "better", "other", "email", "nhc"])
                    .Select(name => $"\"{name.Replace("\"", "\"\"")}\"")
            )
        );
        for (int i = 0; i < people; i++)
        {
            (double trait, int woman, int better) = (Normal(), i % 2, i / 2 % 2);
            var answers = visits.SelectMany(visit =>
                items.Select(
                    (_, j) =>
                        Math.Clamp(
                            Math.Round(
                                1.2
                                    + trait
                                    + (visit == "_post" ? 1.2 * better : 0)
                                    + (j == 5 ? woman : 0)
                                    + (0.6 * Normal())
                            ),
                            0,
                            3
                        ) + 0.0
                )
            );
            csv.Append(
                FormattableString.Invariant(
                    $"\n{string.Join(',', answers)},{(woman == 1 ? "woman" : "man")},{better},{trait + (0.5 * Normal()):0.00},person{i % 3}@example.org,{7_310_000 + i}"
                )
            );
        }

        scratch.Write("data.csv", csv.ToString());
        return scratch.Write(
            "study.json",
            $$"""
            { "version": 1, "synthetic": true, "file": "data.csv", "id": "nhc", {{settings}}
              "scales": [{ "name": "s", "items": {{JsonSerializer.Serialize(
                items
            )}}, "range": [0, 3], "higherIsBetter": true }],
              "visits": [{ "name": "pre", "suffix": "_pre" }, { "name": "retest", "suffix": "_retest" }, { "name": "post", "suffix": "_post" }],
              "groups": [{ "name": "g", "column": {{JsonSerializer.Serialize(
                group
            )}}, "label": {{JsonSerializer.Serialize(group)}} }, { "name": "email" }],
              "retests": [{ "first": "pre", "second": "retest" }],
              "anchors": [{ "name": "better", "before": "pre", "after": "post", "improved": [1] }],
              "hypotheses": ["r(s, other) >= 0.5", "r(other, total) > 0.6"] }
            """
        );
    }
}
