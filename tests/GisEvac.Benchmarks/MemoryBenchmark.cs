using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>One zone, cut from a city's file and from a region made of many copies of that city.</summary>
internal static partial class MemoryBenchmark
{
    private const double MostGrowth = 1.25;
    private const long IdsPerCopy = 100_000_000_000;
    private const double DegreesPerCopy = 0.5;

    public static Command Command()
    {
        var copies = new Option<int>("--copies") { Description = "Copies of Milan, from 2 to 300.", DefaultValueFactory = _ => 12 };
        var command = new Command("memory", "Shows that the memory of an import follows the zone and not the file.") { copies };
        command.SetAction(given => Compare(Case.Named("milan"), Math.Clamp(given.GetValue(copies), 2, 300)) ? 0 : 1);
        return command;
    }

    private static bool Compare(Case city, int copies)
    {
        using var folder = new TempFolder();
        var region = WriteRegion(city.MapPath, copies, folder);
        Table.Head("file", "size", "time", "peak memory");
        var (small, large) = (Import("city", city.MapPath), Import("region", region));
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

    // By way of osmium's OPL format, which has one object a line. The first copy is the city itself.
    private static string WriteRegion(string city, int copies, TempFolder folder)
    {
        var (text, region) = (folder.PathOf("region.opl"), folder.PathOf("region.osm.pbf"));
        var kinds = MeasuredRun.Of("osmium", "sort", city, "-f", "opl").Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).GroupBy(line => line[0]);
        File.WriteAllLines(
            text,
            from kind in kinds from copy in Enumerable.Range(0, copies) from line in kind select Moved(line, copy));
        MeasuredRun.Of("osmium", "cat", text, "-o", region);
        return region;
    }

    private static string Moved(string line, int copy) => string.Join(' ', line.Split(' ').Select(field => field[0] switch
    {
        'n' or 'w' or 'r' or 'N' or 'M' =>
            IdNumber().Replace(field, id => $"{long.Parse(id.ValueSpan, CultureInfo.InvariantCulture) + (copy * IdsPerCopy)}"),
        'x' => $"x{double.Parse(field.AsSpan(1), CultureInfo.InvariantCulture) + (copy * DegreesPerCopy):F7}",
        _ => field,
    }));

    [GeneratedRegex(@"(?<=(^|[NM,])[nwr])\d+")]
    private static partial Regex IdNumber();
}
