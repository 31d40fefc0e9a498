namespace Clinimetrics.TestSupport;

/// <summary>Synthetic answers 0–4 of known structure, as a study of one file.</summary>
internal static class MadeUpTraits
{
    /// <summary>Two traits that correlate 0.3, with the items a1, a2… and b1, b2….</summary>
    /// <param name="crossed">
    /// What a1 and b1, a2 and b2… share besides. It lifts the correlations between the subscales.
    /// </param>
    public static string Csv(int itemsEach, double correlation = 0.3, double crossed = 0, int people = 400)
    {
        Random random = new(7);
        double Normal() =>
            Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        string Row(int person)
        {
            double a = Normal();
            double b = (correlation * a) + (Math.Sqrt(1 - (correlation * correlation)) * Normal());
            double[] shared = [.. Enumerable.Range(0, itemsEach).Select(_ => crossed * Normal())];
            IEnumerable<int> Answers(double trait) =>
                shared.Select(extra => (int)Math.Clamp(Math.Round(2 + trait + extra + (0.6 * Normal())), 0, 4));
            return string.Join(',', Answers(a).Concat(Answers(b)));
        }

        string header = string.Join(',', Items("a", itemsEach).Concat(Items("b", itemsEach)));
        return string.Join('\n', Enumerable.Range(0, people).Select(Row).Prepend(header));
    }

    public static string[] Items(string trait, int count) =>
        [.. Enumerable.Range(1, count).Select(item => $"{trait}{item}")];

    /// <param name="scale">The members of the scale "s", beside its range.</param>
    public static string Write(Scratch scratch, string csv, string scale)
    {
        scratch.Write("data.csv", csv);
        return scratch.Write(
            "study.json",
            $$"""
            { "version": 1, "synthetic": true, "file": "data.csv", "scales": [{ "name": "s", "range": [0, 4], {{scale}} }] }
            """
        );
    }
}
