using System.Diagnostics;
using System.Globalization;
using Clinimetrics.Data;

namespace Clinimetrics.Benchmarks;

/// <summary>What the benchmark does in a process of its own. It answers as peer.R does.</summary>
internal static class Child
{
    public const string Flag = "--child",
        Instrument = "oxford-hip";

    public static ProcessStartInfo Command(params string[] job) =>
        Clock.Dotnet("Clinimetrics.Benchmarks", [Flag, .. job]);

    public static int Run(string[] job)
    {
        double?[] answer = job is ["million", var file]
            ? ReadScoreAndAlpha(file)
            : Measure(
                Work.All.Single(work => work.Key == job[0]),
                int.Parse(job[1], CultureInfo.InvariantCulture),
                int.Parse(job[2], CultureInfo.InvariantCulture)
            );
        Console.WriteLine($"answer {string.Join(' ', answer)}");
        return 0;
    }

    private static double?[] ReadScoreAndAlpha(string file)
    {
        Responses answers = DataFile.Read(file).Responses(Instruments.Get(Instrument));
        return [Scoring.Score(answers)["total"].Average(), Reliability.Of(answers).Alpha.Estimate];
    }

    /// <summary>
    /// The first call's seconds, the warm seconds, and the process's peak working set after the first call.
    /// </summary>
    private static double?[] Measure(Work work, int rows, int items)
    {
        Responses answers = Sample.Draw(rows, items, 5);
        GC.Collect();
        double first = Clock.Repeat(() => work.Run(answers), 0)[0];
        using Process process = Process.GetCurrentProcess();
        long peak = process.PeakWorkingSet64;
        return
        [
            first,
            (
                first > 1
                    ? new Timing(Clock.Repeat(() => work.Run(answers), 0)[0])
                    : Clock.Warm(() => work.Run(answers), 0.8)
            ).Seconds,
            peak,
        ];
    }
}
