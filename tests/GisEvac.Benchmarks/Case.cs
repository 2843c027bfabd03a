using System.Globalization;
using GisEvac.Model.Geography;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>A row of <c>../shared/osm/cases.tsv</c>: an evacuation on a real map.</summary>
internal sealed record Case(string Name, string MapPath, GeoPoint At, double RadiusMetres, int People, int Buses)
{
    public string[] ZoneArguments => [$"--at={At.Longitude},{At.Latitude}", "--radius", $"{RadiusMetres}"];

    public string[] PlanArguments => ["plan", MapPath, .. ZoneArguments, "--people", $"{People}", "--buses", $"{Buses}"];

    public static IReadOnlyList<Case> All()
    {
        var table = Checkout.Shared("osm/cases.tsv");
        return File.Exists(table)
            ? [.. File.ReadLines(table).Skip(1).Select(line => Parse(line.Split('\t')))]
            : throw new BenchmarkException($"The benchmarks need the real maps listed in {table}.");
    }

    public static Case Named(string name) => All().FirstOrDefault(row => row.Name == name)
        ?? throw new BenchmarkException($"There is no case {name}. Choose from {string.Join(", ", All().Select(row => row.Name))}.");

    private static Case Parse(string[] cells)
    {
        var numbers = Array.ConvertAll(cells[2..], cell => double.Parse(cell, CultureInfo.InvariantCulture));
        var map = Checkout.Shared($"osm/cities/{cells[1]}");
        return new Case(cells[0], map, new GeoPoint(numbers[0], numbers[1]), numbers[2], (int)numbers[3], (int)numbers[4]);
    }
}
