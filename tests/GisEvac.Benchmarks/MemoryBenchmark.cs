using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>One zone, cut from a city's file and from a region made of many copies of that city.</summary>
internal static partial class MemoryBenchmark
{
    private const double MostGrowth = 1.25;
    private const int MostCopies = 300;
    private const long IdsPerRun = 100_000_000;
    private const double DegreesPerCopy = 0.5;

    public static Command Command()
    {
        var copies = new Option<int>("--copies") { Description = "Copies of Milan, from 2 to 300.", DefaultValueFactory = _ => 12 };
        var command = new Command("memory", "Shows that the memory of an import follows the zone and not the file.") { copies };
        command.SetAction(given => Compare(Case.Named("milan"), Math.Clamp(given.GetValue(copies), 2, MostCopies)) ? 0 : 1);
        return command;
    }

    private static bool Compare(Case city, int copies)
    {
        using var folder = new TempFolder();
        var lines = MeasuredRun.Of("osmium", "sort", city.MapPath, "-f", "opl").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Table.Head("file", "size", "time", "peak memory");
        var (small, large) = (Import("city", Write(lines, 1, folder)), Import("region", Write(lines, copies, folder)));
        var same = Directory.GetFiles(folder.PathOf("city"), "*.geojson").All(layer =>
            File.ReadAllBytes(layer).AsSpan().SequenceEqual(File.ReadAllBytes(folder.PathOf($"region/{Path.GetFileName(layer)}"))));
        var growth = large.PeakMegabytes / small.PeakMegabytes;
        Console.WriteLine($"\nMemory grows {growth:0.00}-fold (target: {MostGrowth}). The layers {(same ? "are the same" : "differ")}.");
        return same && growth <= MostGrowth;

        MeasuredRun Import(string name, string map)
        {
            var run = MeasuredRun.OfGisEvac(["import", map, .. city.ZoneArguments, "-o", folder.PathOf(name)]);
            Table.Row(name, $"{new FileInfo(map).Length / 1e6:0.0} MB", $"{run.WallSeconds:0.0} s", $"{run.PeakMegabytes:0} MB");
            return run;
        }
    }

    // By way of osmium's OPL format, which has one object a line. The copies take turns in runs of ids, so that the zone is
    // spread through the file. Shorter runs would pack far better than a real map does.
    private static string Write(string[] lines, int copies, TempFolder folder)
    {
        var (text, region) = (folder.PathOf($"{copies}.opl"), folder.PathOf($"{copies}.osm.pbf"));
        var runs = lines.GroupBy(line => (Kind: line[0], Id(line.AsSpan(1..line.IndexOf(' ', StringComparison.Ordinal))).Run));
        File.WriteAllLines(text, from run in runs from copy in Enumerable.Range(0, copies) from line in run select Moved(line, copy));
        MeasuredRun.Of("osmium", "cat", text, "-o", region);
        return region;
    }

    private static string Moved(string line, int copy) => string.Join(' ', line.Split(' ').Select(field => field[0] switch
    {
        'n' or 'w' or 'r' or 'N' or 'M' => IdNumber().Replace(field, id => $"{InCopy(Id(id.ValueSpan), copy)}"),
        'x' => $"x{double.Parse(field.AsSpan(1), CultureInfo.InvariantCulture) + (copy * DegreesPerCopy):F7}",
        _ => field,
    }));

    private static (long Run, long Place) Id(ReadOnlySpan<char> digits) =>
        Math.DivRem(long.Parse(digits, CultureInfo.InvariantCulture), IdsPerRun);

    private static long InCopy((long Run, long Place) id, int copy) => (((id.Run * MostCopies) + copy) * IdsPerRun) + id.Place;

    [GeneratedRegex(@"(?<=(^|[NM,])[nwr])\d+")]
    private static partial Regex IdNumber();
}
