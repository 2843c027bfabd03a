namespace GisEvac.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Violation = 1;
    public const int BadInput = 2;
    public const int NoPlan = 3;

    /// <summary>The solver's native library did not load: EX_UNAVAILABLE of sysexits.h.</summary>
    public const int Unavailable = 69;

    /// <summary>A fault of our own: EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;

    /// <summary>What shells report for a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
