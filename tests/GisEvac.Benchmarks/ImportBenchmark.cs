using System.CommandLine;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary><c>gisevac import</c> against SUMO's netconvert, on the same XML of a whole map.</summary>
internal static class ImportBenchmark
{
    private const double LeastSpeedUp = 5;

    // On a small map the runtime's start-up is most of the time, so only these have a target.
    private static readonly string[] LargeCases = ["portland", "milan"];

    private static readonly string[] NetconvertOptions =
    [
        "--geometry.remove", "--junctions.join", "--tls.guess-signals", "--tls.discard-simple", "--tls.join", "--sidewalks.guess",
        "--crossings.guess", "--osm.turn-lanes",

        // Otherwise it may look for its schemas on the web.
        "--xml-validation", "never",
    ];

    public static Command Command()
    {
        var cases = new Argument<string[]>("cases") { DefaultValueFactory = _ => ["tempe", .. LargeCases] };
        var runs = new Option<int>("--runs") { Description = "Runs of each program, by turns.", DefaultValueFactory = _ => 3 };
        var command = new Command("import", "Time and memory of a whole-map import, against netconvert.") { cases, runs };
        command.SetAction(given =>
        {
            var chosen = Array.ConvertAll(given.GetValue(cases)!, Case.Named);
            Table.Head("map", "XML", "gisevac", "netconvert", "times as fast", "in CPU time", "share of its memory", "target");
            return Array.ConvertAll(chosen, row => Compare(row, Math.Max(1, given.GetValue(runs)))).Contains(false) ? 1 : 0;
        });
        return command;
    }

    public static MeasuredRun Netconvert(string xml, TempFolder folder) =>
        MeasuredRun.Of("netconvert", ["--osm-files", xml, "-o", folder.PathOf("map.net.xml"), .. NetconvertOptions]);

    private static bool Compare(Case row, int runs)
    {
        using var folder = new TempFolder();
        var xml = folder.PathOf("map.osm");
        MeasuredRun.Of("osmium", "sort", row.MapPath, "-o", xml);
        var (ourRuns, peerRuns) = (new List<MeasuredRun>(), new List<MeasuredRun>());
        for (var run = 0; run < runs; run++)
        {
            ourRuns.Add(MeasuredRun.OfGisEvac("import", xml, "-o", folder.PathOf($"network-{run}")));
            peerRuns.Add(Netconvert(xml, folder));
        }

        var (ours, peer) = (MeasuredRun.Median(ourRuns), MeasuredRun.Median(peerRuns));
        var (speedUp, memoryShare) = (peer.WallSeconds / ours.WallSeconds, ours.PeakMegabytes / peer.PeakMegabytes);
        var (hasTarget, met) = (LargeCases.Contains(row.Name), speedUp >= LeastSpeedUp && memoryShare <= 1);
        Table.Row(
            row.Name,
            $"{new FileInfo(xml).Length / 1e6:0} MB",
            $"{ours.WallSeconds:0.0} s, {ours.PeakMegabytes:0} MB",
            $"{peer.WallSeconds:0.0} s, {peer.PeakMegabytes:0} MB",
            $"{speedUp:0.0}",
            $"{peer.CpuSeconds / ours.CpuSeconds:0.0}",
            $"{memoryShare:0.00}",
            !hasTarget ? "none" : met ? "met" : "missed");
        return met || !hasTarget;
    }
}
