using GisEvac.TestKit;

namespace GisEvac.Cli.Tests;

public sealed class EndToEndTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Out => folder.PathOf("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sample_is_planned_and_told_in_a_planners_words()
    {
        var run = Run.Of(["plan", Run.Sample, "-o", Out, .. Run.Quickly]).Ended(0);

        Assert.StartsWith("Example Stadium: all 20,000 people are out in ", run.Out);
        Assert.All(["90% are out in", "by car", "by bus", "on foot", "Guessed", "OpenStreetMap"], said => Assert.Contains(said, run.Out));
        Assert.Contains("Reading the map", run.Error);
        Assert.StartsWith("No violations", Run.Of("check", Out).Ended(0).Out);
    }

    [FactNeeding(Needs.Shared, "python3")]
    public void Tempe_gets_everyone_out_by_name_of_the_stadium()
    {
        var map = Checkout.Shared("osm/cities/tempe_asu.osm");

        var summary = Audited(map, "--venue", "Sun Devil Stadium", "--people", "20000", "--buses", "60").Json;

        Assert.Equal(20_000, (double)summary["evacuated"]!, 0.01);
        Assert.All(["car", "bus", "walk"], mode => Assert.True((double)summary["evacuated_by_mode"]![mode]! > 0, mode));
        Assert.Contains("does not cover the zone", summary["warnings"]!.ToString());
    }

    [TheoryNeeding(Needs.Shared, "python3")]
    [InlineData("baltimore")]
    [InlineData("newport")]
    public void A_real_city_gets_everyone_out(string name)
    {
        var row = File.ReadLines(Checkout.Shared("osm/cases.tsv")).Select(line => line.Split('\t')).Single(cells => cells[0] == name);

        var summary = Audited(
            Checkout.Shared($"osm/cities/{row[1]}"), $"--at={row[2]},{row[3]}", "--radius", row[4], "--people", row[5], "--buses",
            row[6]).Json;

        Assert.Equal(row[5], summary["evacuated"]!.ToString());
    }

    [TheoryNeeding(Needs.Shared, "python3")]
    [InlineData("--buses 60")]
    [InlineData("--people 3000 --control dynamic --interval 10")]
    [InlineData("--people 3000 --phasing conventional --objective total-time")]
    [InlineData("--window 900 --step 5 --interval 5")]
    public void The_sample_passes_the_audit(string options) => Audited([Run.Sample, .. options.Split(' ')]);

    [Fact]
    public void A_window_that_leaves_people_behind_says_so()
    {
        var run = Run.Of(["plan", Run.Sample, "--window", "900", "-o", Out, .. Run.Quickly]).Ended(0);

        Assert.Contains("ARE NOT OUT", run.Out);
        Assert.Contains("\"clearance_s\": null", File.ReadAllText(Path.Combine(Out, "summary.json")));
    }

    [Fact]
    public void Ctrl_C_in_the_search_keeps_the_best_plan_so_far()
    {
        var run = Run.InterruptedAt("Improving", "plan", Run.Sample, "--gap", "0", "--json", "-o", Out).Ended(0);

        Assert.Equal("cancelled", (string?)run.Json["stopped"]);
        Run.Of("check", Out).Ended(0);
    }

    [Fact]
    public void Ctrl_C_before_there_is_a_plan_writes_nothing()
    {
        Run.InterruptedAt("Reading the map", "plan", Run.Sample, "-o", Out).Ended(130);

        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_whole_map_is_imported_with_its_quality_and_cannot_be_planned_without_gates()
    {
        var report = Run.Of("import", Run.SampleMap, "-o", Out, "--json").Ended(0).Json;

        Assert.Equal((5, 0), ((int)report["car_parks"]!, (int)report["gates"]!));
        Assert.Equal(new LayerFile(Out, "vehicle_links").Rows.Count, (int)report["vehicle_links"]!);
        Assert.Contains("unreachable car parks", Run.Of("import", Run.SampleMap, "-o", Out).Ended(0).Out);
        Assert.Contains("has no gates", Run.Of("plan", Out, "--people", "5", "-o", folder.PathOf("plan")).Ended(2).Error);
    }

    private Run Audited(params string[] arguments)
    {
        var run = Run.Of(["plan", .. arguments, .. Run.Quickly, "--json", "-o", Out]).Ended(0);
        Assert.Equal(File.ReadAllText(Path.Combine(Out, "summary.json")), run.Out);
        Run.Of("check", Out).Ended(0);
        Assert.Equal("0 findings", Tool.Run("python3", Checkout.Shared("tools/audit-plan"), Out).Trim());
        return run;
    }
}
