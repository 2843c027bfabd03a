namespace GisEvac.Solver;

internal static class Trace
{
    private static readonly int Level = int.TryParse(Environment.GetEnvironmentVariable("GTRACE"), out var l) ? l : 0;
    private static readonly System.Diagnostics.Stopwatch Clock = System.Diagnostics.Stopwatch.StartNew();

    public static void Log(string text, int level = 1)
    {
        if (Level >= level)
        {
            Console.Error.WriteLine($"[{Clock.Elapsed.TotalSeconds,6:F2}] {text}");
        }
    }
}
