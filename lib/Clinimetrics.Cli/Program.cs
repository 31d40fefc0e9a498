using System.Text;
using Clinimetrics.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using Stream output = Console.OpenStandardOutput();
using Interruption interruption = new();
return Application.Run(args, new Terminal(output, Console.Error, !Console.IsErrorRedirected, interruption.Listen));
