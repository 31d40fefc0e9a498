using System.ComponentModel;
using System.Diagnostics;

namespace Clinimetrics.Benchmarks;

/// <param name="Cores">Processor time over elapsed time.</param>
internal sealed record Timing(double Seconds, double? Cores = null, long? PeakBytes = null, string Output = "");

/// <summary>Times calls and processes. Every time is a median of elapsed times.</summary>
internal static class Clock
{
    /// <summary>
    /// Repeats a call for <paramref name="seconds"/> so that it is fully compiled, then times it for as long again, at
    /// least once.
    /// </summary>
    public static Timing Warm(Action call, double seconds = 1.5)
    {
        Repeat(call, seconds);
        TimeSpan before = Environment.CpuUsage.TotalTime;
        List<double> times = Repeat(call, seconds);
        return new(Median(times), (Environment.CpuUsage.TotalTime - before).TotalSeconds / times.Sum());
    }

    public static List<double> Repeat(Action call, double seconds)
    {
        List<double> times = [];
        for (
            long began = Stopwatch.GetTimestamp();
            times.Count == 0 || Stopwatch.GetElapsedTime(began).TotalSeconds < seconds;

        )
        {
            long start = Stopwatch.GetTimestamp();
            call();
            times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return times;
    }

    public static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

    /// <summary>From start to exit, over as many runs as start within <paramref name="seconds"/>.</summary>
    public static Timing WholeProcess(ProcessStartInfo command, double seconds = 4)
    {
        List<(string Output, long Peak)> runs = [];
        List<double> times = Repeat(() => runs.Add(Execute(command)), seconds);
        return new(Median(times), null, runs.Max(run => run.Peak), runs[0].Output);
    }

    /// <summary>
    /// The standard output, and the peak working set as last seen: it is read every 20 ms, since it is gone once the
    /// process ends.
    /// </summary>
    public static (string Output, long Peak) Execute(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = command.RedirectStandardError = true;
        using Process process = Process.Start(command)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            messages = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
            {
                // It ended between the two looks, and the last reading stands.
            }
        }

        return process.ExitCode == 0
            ? (output.Result, peak)
            : throw new InputException(
                $"{command.FileName} {string.Join(' ', command.ArgumentList.Take(4))} … failed:\n{messages.Result}"
            );
    }

    /// <summary>Runs an assembly of this folder: the command line, or the benchmark itself.</summary>
    public static ProcessStartInfo Dotnet(string assembly, params string[] arguments) =>
        new(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Path.Combine(AppContext.BaseDirectory, assembly + ".dll"), .. arguments]
        );
}
