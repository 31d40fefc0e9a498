using System.Runtime.InteropServices;

namespace Clinimetrics.Cli;

/// <summary>
/// Turns Ctrl-C and requests to terminate into cancellation, once a verb asks. Until then they end the process as
/// usual.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private PosixSignalRegistration[]? signals;

    public CancellationToken Listen()
    {
        signals ??= Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal =>
            PosixSignalRegistration.Create(signal, context =>
            {
                // A second signal is not held back.
                context.Cancel = !source.IsCancellationRequested;
                source.Cancel();
            })
        );
        return source.Token;
    }

    public void Dispose()
    {
        Array.ForEach(signals ?? [], signal => signal.Dispose());
        source.Dispose();
    }
}
