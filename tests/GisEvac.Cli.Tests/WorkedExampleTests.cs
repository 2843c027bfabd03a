using System.Text.RegularExpressions;
using GisEvac.TestKit;

namespace GisEvac.Cli.Tests;

/// <summary>Runs docs/examples.md as written, and holds each plan to the answer worked out there.</summary>
public sealed partial class WorkedExampleTests : IDisposable
{
    private static readonly Dictionary<string, string> Sections = File.ReadAllText(Checkout.PathOf("docs/examples.md"))
        .ReplaceLineEndings("\n").Split("\n## ").Skip(1).ToDictionary(section => section.Split('\n')[0]);

    private readonly Examples examples = new();

    public static TheoryData<string> Titles => [.. Sections.Keys];

    public void Dispose() => examples.Dispose();

    [Theory]
    [MemberData(nameof(Titles))]
    public void An_example_gives_its_answer_and_its_output_plans_again_to_the_same(string title)
    {
        var parts = Sections[title].Split("```");

        var summary = examples.Plan(parts[1]["json".Length..]).Ended(0).Json;

        if (Answer().Match(parts[2]) is { Success: true } answer)
        {
            Assert.Equal(answer.Groups[1].Value, summary["clearance_s"]?.ToString());
        }
        else
        {
            Assert.StartsWith(parts[2].Split("> ")[1].Trim(), (string)summary["warnings"]![0]!["message"]!);
        }

        using var elsewhere = new TempFolder();
        var (moved, again) = (elsewhere.PathOf("moved"), elsewhere.PathOf("again"));
        Examples.Copy(examples.Out, moved);
        Run.Of("check", moved).Ended(0);
        Assert.DoesNotContain("built in", Run.Of("plan", moved, "-o", again).Ended(0).Error);
        Assert.All(
            Directory.GetFiles(Path.Combine(moved, "network"), "*json").Append(Path.Combine(moved, "plan.json.gz")),
            file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(Path.Combine(again, Path.GetRelativePath(moved, file)))));
    }

    [GeneratedRegex(@"\*\*(\d+) s\*\*")]
    private static partial Regex Answer();
}
