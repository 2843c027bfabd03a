using Xunit;

namespace GisEvac.TestKit;

/// <summary>What a test may need beyond the .NET SDK: <see cref="Shared"/>, <see cref="FullDisk"/>, or a program on the PATH.</summary>
internal static class Needs
{
    public const string Shared = "../shared";
    public const string FullDisk = "/dev/full";

    /// <summary>Why a test must be skipped, or null if it can run.</summary>
    public static string? Unmet(string[] needs) => Array.Find(needs, need => !Present(need)) is { } need ? $"Needs {need}." : null;

    /// <summary>Where a program is on the PATH, if it is.</summary>
    public static string? PathOf(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { Path.Combine(folder, program), Path.Combine(folder, program + ".exe") }).FirstOrDefault(File.Exists);

    private static bool Present(string need) => need switch
    {
        Shared => Directory.Exists(Checkout.Shared("osm")),
        FullDisk => File.Exists(need),
        _ => PathOf(need) is not null,
    };
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Needs.Unmet(needs);
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Needs.Unmet(needs);
}
