using System.ComponentModel;
using System.Diagnostics;

namespace GisEvac.Benchmarks;

/// <summary>One successful run of a program. CPU time and peak resident memory are its own, without its children's.</summary>
internal sealed record MeasuredRun(double WallSeconds, double CpuSeconds, double PeakMegabytes, string Output)
{
    // The system keeps the peak and the total, so only the last interval goes unseen.
    private const int PollMilliseconds = 10;
    private const int ErrorCharacters = 2000;

    /// <summary>Runs the <c>gisevac</c> that was built with the benchmarks.</summary>
    public static MeasuredRun OfGisEvac(params IEnumerable<string> arguments) =>
        Of("dotnet", [Path.Combine(AppContext.BaseDirectory, "gisevac.dll"), .. arguments]);

    public static MeasuredRun Of(string program, params IEnumerable<string> arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var (cpuSeconds, peakBytes) = (0.0, 0L);
        while (!process.WaitForExit(PollMilliseconds))
        {
            try
            {
                process.Refresh();
                (cpuSeconds, peakBytes) = (process.TotalProcessorTime.TotalSeconds, Math.Max(peakBytes, process.PeakWorkingSet64));
            }
            catch (Exception error) when (error is InvalidOperationException or Win32Exception)
            {
                // It ended between the wait and the look.
            }
        }

        var wallSeconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new MeasuredRun(wallSeconds, cpuSeconds, peakBytes / 1e6, output.Result)
            : throw new BenchmarkException(
                $"{program} {string.Join(' ', arguments)} exited with {process.ExitCode}:\n"
                + errors.Result[Math.Max(0, errors.Result.Length - ErrorCharacters)..]);
    }

    /// <summary>The run with the middle wall time.</summary>
    public static MeasuredRun Median(IReadOnlyList<MeasuredRun> runs) => runs.OrderBy(run => run.WallSeconds).ElementAt(runs.Count / 2);

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new BenchmarkException($"{start.FileName} could not be started. Is it installed and on the PATH?", error);
        }
    }
}
