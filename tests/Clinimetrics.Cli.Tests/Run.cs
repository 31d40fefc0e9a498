using System.Text;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Run(int ExitCode, string Output, string Messages)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static Run Of(params string[] arguments) => Until(CancellationToken.None, arguments);

    public static Run Until(CancellationToken cancellation, params string[] arguments)
    {
        using var output = new MemoryStream();
        using var messages = new StringWriter();
        var exitCode = Application.Run(arguments, new Terminal(output, messages, false, () => cancellation));
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), messages.ToString());
    }
}
