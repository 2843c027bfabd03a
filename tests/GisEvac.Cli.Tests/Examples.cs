using GisEvac.TestKit;

namespace GisEvac.Cli.Tests;

/// <summary>A copy of the manual's example files, to plan scenarios beside.</summary>
internal sealed class Examples : IDisposable
{
    public Examples() => Copy(Checkout.PathOf("docs/examples"), Folder.Root);

    public TempFolder Folder { get; } = new();

    public string Out => Folder.PathOf("out");

    public static void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public Run Plan(string scenario) => Run.Of("plan", Folder.Write("try.json", scenario), "--gap", "0", "--json", "-o", Out);

    /// <param name="keys">Those besides the network.</param>
    public Run PlanHall(string keys) => Plan($$"""{ "network": "hall", {{keys}} }""");

    public void Dispose() => Folder.Dispose();
}
