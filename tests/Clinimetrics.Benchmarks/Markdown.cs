using System.Runtime.InteropServices;

namespace Clinimetrics.Benchmarks;

internal static class Markdown
{
    /// <param name="textColumns">How many of the first columns hold text; the others align to the right.</param>
    public static void Header(int textColumns, params string[] headers)
    {
        Console.WriteLine();
        Row(headers);
        Row([.. headers.Select((_, column) => column < textColumns ? "---" : "---:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) =>
        seconds switch
        {
            < 0.001 => $"{seconds * 1000:0.00} ms",
            < 0.01 => $"{seconds * 1000:0.0} ms",
            < 1 => $"{seconds * 1000:0} ms",
            < 100 => $"{seconds:0.0} s",
            _ => $"{seconds:0} s",
        };

    public static string Memory(double? bytes) => $"{bytes / 1e6:N0} MB";
}

internal static class Machine
{
    public static string Describe(string? peer)
    {
        const string cpuInfo = "/proc/cpuinfo";
        string processor = (
            File.Exists(cpuInfo)
                ? File.ReadLines(cpuInfo)
                    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':')[1]
                    .Trim()
                : null
        )
            ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? RuntimeInformation.ProcessArchitecture.ToString();
        return $"{processor}, {Environment.ProcessorCount} cores, {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Math.Pow(2, 30):0} GiB, {RuntimeInformation.OSDescription}; "
            + $"{RuntimeInformation.FrameworkDescription} with {System.Numerics.Vector<byte>.Count * 8}-bit vectors{(peer is null ? "" : $"; {peer}")}.";
    }
}
