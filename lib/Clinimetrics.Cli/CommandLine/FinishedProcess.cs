using System.Diagnostics;

namespace Clinimetrics.Cli;

/// <summary>Another program that has run to its end, and what it wrote.</summary>
internal sealed record FinishedProcess(int ExitCode, string Output, string Errors)
{
    public static FinishedProcess Run(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using Process process = Process.Start(start)!;

        // Both are read at once, or a full pipe would stall the program.
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, errors.Result);
    }
}
