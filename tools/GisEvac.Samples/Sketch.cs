global using Spot = (double X, double Y);
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;

namespace GisEvac.Samples;

internal sealed record SketchWay(int Id, Spot[] Points, string[] Tags);

internal sealed record Restriction(string Kind, int FromWay, Spot Via, int ToWay);

/// <summary>A map drawn in metres east and north of an origin. Ways through the same spot share a node.</summary>
internal sealed class Sketch
{
    private readonly List<SketchWay> ways = [];

    public Dictionary<Spot, string[]> NodeTags { get; } = [];

    public List<Restriction> Restrictions { get; } = [];

    public static Spot[] Rectangle(double west, double south, double east, double north) =>
        [(west, south), (east, south), (east, north), (west, north), (west, south)];

    /// <summary>A closed ring that starts in the east and has a corner at each compass point.</summary>
    public static Spot[] Oval(Spot centre, double halfWidth, double halfHeight) =>
        [.. Enumerable.Range(0, 25).Select(i => Math.SinCos(i % 24 * Math.Tau / 24))
            .Select(turn => (Math.Round(centre.X + (halfWidth * turn.Cos)), Math.Round(centre.Y + (halfHeight * turn.Sin))))];

    /// <summary>Tags read <c>key=value</c>. Returns the way's id.</summary>
    public int Way(Spot[] points, params string[] tags)
    {
        ways.Add(new SketchWay(ways.Count + 1, points, tags));
        return ways.Count;
    }

    public void Node(Spot spot, params string[] tags) => NodeTags[spot] = tags;

    /// <summary>The ways, with a shared node wherever two highways cross or touch.</summary>
    public List<SketchWay> JoinedWays()
    {
        var highways = ways.Where(way => way.Tags[0].StartsWith("highway=", StringComparison.Ordinal)).ToDictionary(
            way => way.Id,
            way => new NodedSegmentString(Array.ConvertAll(way.Points, spot => new Coordinate(spot.X, spot.Y)), null));
        new MCIndexNoder(new IntersectionAdder(new RobustLineIntersector())).ComputeNodes([.. highways.Values]);
        return ways.ConvertAll(way => highways.TryGetValue(way.Id, out var line)
            ? way with { Points = Array.ConvertAll(line.NodedCoordinates, point => (Math.Round(point.X, 1), Math.Round(point.Y, 1))) }
            : way);
    }
}
