using Xunit;

namespace GisEvac.TestKit;

/// <summary>What a test may need beyond the .NET SDK: <see cref="Shared"/>, or the name of a program on the PATH.</summary>
internal static class Needs
{
    public const string Shared = "../shared";

    /// <summary>Why a test must be skipped, or null if it can run.</summary>
    public static string? Unmet(string[] needs) => Array.Find(needs, need => !Present(need)) is { } need ? $"Needs {need}." : null;

    private static bool Present(string need) => need == Shared
        ? Directory.Exists(Checkout.Shared("osm"))
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, need)) || File.Exists(Path.Combine(folder, need + ".exe")));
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
