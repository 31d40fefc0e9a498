namespace Clinimetrics.Benchmarks;

/// <summary>
/// How time and memory grow with rows and items. Each cell of the work is a process of its own, so that its peak is its
/// own.
/// </summary>
internal static class Scaling
{
    private static readonly (int Rows, int Items)[] Shapes = [(213, 13), (766, 29), (40_771, 12), (766, 100)];

    public static void Print()
    {
        Markdown.Header(
            2,
            "Work",
            "Synthetic data",
            "First call",
            "Warm",
            "Peak memory",
            "Warm, 10 × the rows",
            "Peak memory",
            "Growth"
        );
        foreach (Work work in Work.All)
        {
            foreach ((int rows, int items) in Shapes)
            {
                double[] Measure(int count) =>
                    Peer.Answers(Clock.Execute(Child.Command(work.Key, $"{count}", $"{items}")).Output).Single();
                double[] usual = Measure(rows),
                    tenfold = Measure(10 * rows);
                Markdown.Row(
                    work.Title,
                    $"{rows:N0} × {items}",
                    Markdown.Time(usual[0]),
                    Markdown.Time(usual[1]),
                    Markdown.Memory(usual[2]),
                    Markdown.Time(tenfold[1]),
                    Markdown.Memory(tenfold[2]),
                    $"{tenfold[1] / usual[1]:0.0}×"
                );
            }
        }
    }
}
