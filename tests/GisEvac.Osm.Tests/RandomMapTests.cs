using GisEvac.Model.Networks;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests;

/// <summary>Ways thrown at random over a grid of nodes make shapes that no one would think to draw. Importing checks every rule.</summary>
public class RandomMapTests
{
    private const string Picture = "ABCDEF\nGHIJKL\nMNOPQR\nSTUVWX\nYZabcd\nefghij";

    private static readonly string Letters = Picture.Replace("\n", "", StringComparison.Ordinal);

    private static readonly string[] WayTags =
    [
        "highway=residential", "highway=primary,lanes=4", "highway=primary,oneway=yes,name=A", "highway=secondary,oneway=-1,name=A",
        "highway=primary_link,oneway=yes", "highway=tertiary,junction=roundabout", "highway=motorway", "highway=service",
        "highway=service,service=parking_aisle", "highway=service,access=private", "highway=secondary,oneway=yes,oneway:bus=no",
        "highway=primary,oneway=yes,turn:lanes=left|through|right", "highway=tertiary,bridge=yes", "highway=footway", "highway=steps",
        "highway=footway,footway=sidewalk", "highway=footway,footway=crossing", "highway=pedestrian,area=yes", "amenity=parking",
        "leisure=stadium", "railway=rail", "barrier=fence",
    ];

    private static readonly string[] NodeTags =
    [
        "highway=traffic_signals", "highway=traffic_signals,traffic_signals:direction=forward", "highway=crossing",
        "highway=crossing,crossing=traffic_signals", "highway=crossing,crossing:island=yes", "crossing=no", "barrier=bollard",
        "barrier=gate",
        "highway=bus_stop", "amenity=parking", "amenity=parking_entrance", "entrance=yes", "railway=station", "highway=mini_roundabout",
    ];

    [Fact]
    public void AnyMapGivesAValidNetwork() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        var random = new Random(seed);
        var metres = Any(random, [2, 8, 20, 45, 120]);
        var map = Scribble(random, metres);
        var network = (seed % 2 == 0 ? map.Import() : map.ImportAround('O', metres * Any(random, [1, 2.5, 6]))).Network;

        Assert.All(network.VehicleLinks, link => Assert.NotEqual(link.From, link.To));
        Assert.All(network.WalkLinks, link => Assert.Equal(link.Kind == WalkKind.Crosswalk, link.Crosses.Count > 0));
        Assert.Distinct(network.Signals.SelectMany(signal => signal.OsmIds));
    });

    private static T Any<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static TestMap Scribble(Random random, double metresPerCell)
    {
        var (map, ways) = (TestMap.Draw(Picture, metresPerCell).Way("MNOPQR", "highway=secondary"), new List<string> { "MNOPQR" });
        for (var count = random.Next(2, 16); count > 0; count--)
        {
            var (x, y, nodes) = (random.Next(6), random.Next(6), "");
            for (var steps = random.Next(2, 7); steps > 0; steps--)
            {
                nodes += Letters[(y * 6) + x];
                (x, y) = (Math.Clamp(x + random.Next(-1, 2), 0, 5), Math.Clamp(y + random.Next(-1, 2), 0, 5));
            }

            ways.Add(random.Next(4) == 0 ? nodes + nodes[0] : nodes);
            map.Way(ways[^1], Any(random, WayTags).Split(','));
            map.Node(Any(random, [.. Letters]), Any(random, NodeTags).Split(','));
            var via = random.Next(3) == 0 ? Any(random, [.. ways]) : nodes[..1];
            var rule = Any(random, ["no_left_turn", "only_straight_on", "no_u_turn"]);
            map.Relation($"from:{Any(random, [.. ways])} via:{via} to:{ways[^1]}", "type=restriction", $"restriction={rule}");
        }

        return map;
    }
}
