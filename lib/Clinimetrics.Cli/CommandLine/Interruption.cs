using System.Runtime.InteropServices;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

/// <summary>
/// Turns Ctrl-C and requests to terminate into cancellation, once a verb asks. Until then they end the process as
/// usual. Either way, files that are half written are removed first.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// SIGXFSZ, on Linux and macOS. Once it is held back, the write that caused it fails with an error.
    /// </summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> signals = [];
    private volatile bool isHeeded;

    public Interruption()
    {
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt));
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt));
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt));
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => PartFiles.OfProcess.Abandon()));
        if (!OperatingSystem.IsWindows())
        {
            signals.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }
    }

    public CancellationToken Listen()
    {
        isHeeded = true;
        return source.Token;
    }

    public void Dispose()
    {
        isHeeded = false;
        signals.ForEach(signal => signal.Dispose());
        source.Dispose();
    }

    private void Interrupt(PosixSignalContext context)
    {
        // A second signal is not held back.
        context.Cancel = isHeeded && !source.IsCancellationRequested;
        if (context.Cancel)
        {
            source.Cancel();
        }

        PartFiles.OfProcess.Abandon();
    }
}
