using System.Text;
using GisEvac.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interruption = new CancellationTokenSource();
var terminal = new Terminal(Console.Out, Console.Error, interruption.Token);

// The first Ctrl-C asks the work to wind up; the second ends the process, which leaves the output as it was.
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = !interruption.IsCancellationRequested;
    if (key.Cancel)
    {
        terminal.Tell("Stopping. The best plan so far is kept; press Ctrl-C again to quit at once.");
        interruption.Cancel();
    }
};
return Application.Run(args, terminal);
