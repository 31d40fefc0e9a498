using System.Text.RegularExpressions;
using Clinimetrics.Data;

namespace Clinimetrics.Benchmarks;

/// <summary>A CSV file that both sides read, and its complete rows.</summary>
internal sealed record Sample(string Name, string File, string? MissingCode, Responses Answers)
{
    private static readonly (string Items, string? MissingCode)[] Known =
    [
        (@"^[PD]\d$", null),
        (@"^R\d+$", null),
        ("^ohs_pre_(?!score)", "9"),
    ];

    public string Label => $"{Name}, {Answers.RowCount:N0} × {Answers.ItemCount}";

    public string Items => string.Join(',', Answers.Names);

    public static Sample Read(string path)
    {
        Dataset data = DataFile.Read(path);
        (string pattern, string? code) = Known.FirstOrDefault(
            known => data.Names.Count(name => Regex.IsMatch(name, known.Items)) >= 12,
            (".", null)
        );
        ItemSelection selection = new()
        {
            Items = [.. data.Names.Where(name => Regex.IsMatch(name, pattern))],
            MissingCodes = code is null ? [] : [code],
        };
        return new(Path.GetFileNameWithoutExtension(path), path, code, data.Responses(selection).Complete());
    }

    /// <summary>The shapes of the SPADI, PROMIS anxiety and Oxford hip samples.</summary>
    public static Sample[] Simulated(string folder) =>
        [Write(folder, Draw(213, 13, 6)), Write(folder, Draw(766, 29, 5)), Write(folder, Draw(40_771, 12, 5))];

    /// <summary>
    /// Synthetic answers from 0 up: one normal factor with loadings from 0.6 to 0.85, cut at evenly spaced thresholds.
    /// </summary>
    public static Responses Draw(int rows, int items, int categories, IReadOnlyList<string>? names = null)
    {
        SeededRandom random = new(1);
        double[] trait = [.. Enumerable.Range(0, rows).Select(_ => random.Normal())];
        return Responses.FromColumns(
            names ?? [.. Enumerable.Range(1, items).Select(item => $"item{item}")],
            [
                .. Enumerable
                    .Range(0, items)
                    .Select(_ =>
                    {
                        double loading = 0.6 + (0.25 * random.Uniform()),
                            noise = Math.Sqrt(1 - (loading * loading)),
                            shift = random.Uniform() - 0.5;
                        return Array.ConvertAll(trait, value =>
                            Math.Clamp(
                                Math.Floor(
                                    (((loading * value) + random.Normal(shift, noise)) * categories / 3.5)
                                        + (categories / 2.0)
                                ),
                                0,
                                categories - 1
                            )
                        );
                    }),
            ]
        );
    }

    public static Sample Write(string folder, Responses answers)
    {
        string path = Path.Combine(folder, $"synthetic-{answers.RowCount}.csv");
        using StreamWriter file = new(path);
        file.WriteLine(string.Join(',', answers.Names));
        for (int row = 0; row < answers.RowCount; row++)
        {
            for (int item = 0; item < answers.ItemCount; item++)
            {
                file.Write((char)('0' + answers[item][row]));
                file.Write(item + 1 < answers.ItemCount ? ',' : '\n');
            }
        }

        return new("synthetic", path, null, answers);
    }
}
