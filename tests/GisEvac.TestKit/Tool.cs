using System.Diagnostics;
using Xunit;

namespace GisEvac.TestKit;

/// <summary>Runs another program.</summary>
internal static class Tool
{
    /// <summary>The Python that has Debian's QGIS and other packages.</summary>
    public const string SystemPython = "/usr/bin/python3";

    /// <summary>Its standard output. The test fails unless it exits with 0.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["QT_QPA_PLATFORM"] = "offscreen";
        using var process = Process.Start(start)!;
        var (error, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} ended with {process.ExitCode}:\n{output}{error.GetAwaiter().GetResult()}");
        return output;
    }
}
