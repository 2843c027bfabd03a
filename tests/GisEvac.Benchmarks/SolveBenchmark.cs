using System.CommandLine;
using System.Text.Json.Nodes;
using GisEvac.Samples;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>
/// <c>gisevac plan</c> from map to layers, on every real case and on generated grids, until clearance and within a window.
/// </summary>
internal static class SolveBenchmark
{
    private static readonly string[] Grids = ["grid-25", "grid-225", "grid-900"];
    private static readonly string[] Large = ["milan", "grid-900"];

    private static readonly Dictionary<string, string[]> Modes = new()
    {
        ["clearance"] = [],
        ["window"] = ["--window", "1800", "--walk-out", "0"],
    };

    public static Command Command()
    {
        var cases = new Argument<string[]>("cases") { DefaultValueFactory = _ => [.. Case.All().Select(row => row.Name), .. Grids] };
        var modes = new Option<string[]>("--mode") { DefaultValueFactory = _ => [.. Modes.Keys] }.AcceptOnlyFromAmong([.. Modes.Keys]);
        var keep = new Option<string?>("--keep") { Description = "A folder in which to leave the plans." };
        var only = new Option<bool>("--cases-only") { Description = "Leave out the comparisons with netconvert and the exact solver." };
        var command = new Command("solve", "Time, memory, objective, bound and gap of whole plans.") { cases, modes, keep, only };
        command.SetAction(given =>
        {
            using var scratch = new TempFolder();
            var folder = given.GetValue(keep) ?? scratch.Root;
            Table.Head("case", "mode", "time", "memory", "plan", "bound", "gap", "target", "unmanaged");
            var met = given.GetValue(cases)!.SelectMany(name => given.GetValue(modes)!.Select(mode => Run(name, mode, folder))).ToList();
            met.AddRange(given.GetValue(only) ? [] : SolveComparisons.Run(scratch));
            return met.Contains(false) ? 1 : 0;
        });
        return command;
    }

    private static bool Run(string name, string mode, string folder)
    {
        var (gap, seconds) = Large.Contains(name) ? (0.1, 300) : (0.05, 60);
        var run = MeasuredRun.OfGisEvac([
            .. PlanArguments(name, folder), .. Modes[mode], "--gap", $"{gap}", "--time-limit", $"{seconds}", "--json",
            "-o", Path.Combine(folder, $"{name}-{mode}")]);
        var summary = JsonNode.Parse(run.Output)!;
        var (unit, met) = (mode == "clearance" ? "s" : "people", (double)summary["gap"]! <= gap);
        met &= !Large.Contains(name) || (run.WallSeconds <= seconds && run.PeakMegabytes <= 4000);
        var unmanaged = (double?)summary["baseline"]?[mode == "clearance" ? "clearance_s" : "evacuated"];
        Table.Row(
            name,
            mode,
            $"{run.WallSeconds:0} s",
            $"{run.PeakMegabytes:0} MB",
            $"{(double)summary["objective_value"]!:N0} {unit}",
            $"{(double)summary["bound"]!:N0}",
            $"{(double)summary["gap"]!:0.0%}",
            $"{gap:0%} {(met ? "met" : "missed")}",
            unmanaged is null ? "not all out" : $"{unmanaged:N0}");
        return met;
    }

    private static string[] PlanArguments(string name, string folder) => Grids.Contains(name)
        ? ["plan", SampleFiles.WriteGrid(Path.Combine(folder, "maps"), new SignalGrid((int)Math.Sqrt(int.Parse(name[5..], null))))]
        : Case.Named(name).PlanArguments;
}
