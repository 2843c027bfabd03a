using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.Model.Networks;
using GisEvac.Osm;
using NetTopologySuite.Geometries;
using Xunit;

namespace GisEvac.TestKit;

/// <summary>
/// The network of a <see cref="TestMap"/>, asked about in the map's letters. <c>"WX"</c> is the step from node W to node X.
/// </summary>
internal sealed record ImportedMap(TestMap Map, Network Network, QualityReport Quality)
{
    private const double FromNodeMetres = 2;

    public List<WalkLink> Crosswalks => Walkways(WalkKind.Crosswalk);

    public List<WalkLink> Walkways(WalkKind kind) => [.. Network.WalkLinks.Where(link => link.Kind == kind)];

    public List<Warning> Warnings(string code) => [.. Network.Warnings.Where(warning => warning.Code == code)];

    /// <summary>The link that arrives at the step's second node; null if nobody may drive it.</summary>
    public VehicleLink? Link(string step) => LinksAt(step, atEnd: true).FirstOrDefault();

    /// <summary>Spelt as three nodes, or as four where the junction has several.</summary>
    public Movement? Movement(string nodes) => Network.Movements.FirstOrDefault(movement => movement.From == Link(nodes[..2])?.Id
        && LinksAt(nodes[^2..], atEnd: false).Any(link => link.Id == movement.To));

    public bool CanDrive(string fromStep, string toStep, bool bus = false)
    {
        var reached = LinksAt(fromStep, atEnd: false).Take(1).Select(link => link.Id).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. Network.Movements.Where(m => m.From == reached[i] && (bus ? m.AllowsBuses : m.AllowsCars))
                .Select(movement => movement.To).Except(reached)]);
        }

        return LinksAt(toStep, atEnd: true).Any(link => reached.Contains(link.Id));
    }

    /// <summary>The shortest walk between the walk nodes nearest to two of the map's nodes; null if there is none.</summary>
    public List<WalkLink>? Walk(char from, char to) => Walk(WalkNodeNear(from), WalkNodeNear(to));

    public List<WalkLink>? Walk(Id<WalkNode> from, Id<WalkNode> to)
    {
        var seen = new HashSet<Id<WalkNode>>();
        var walks = new PriorityQueue<(Id<WalkNode> At, List<WalkLink> Links), double>([((from, []), 0)]);
        while (walks.TryDequeue(out var walk, out var metres))
        {
            if (walk.At == to)
            {
                return walk.Links;
            }

            foreach (var link in seen.Add(walk.At) ? Network.WalkLinks.Where(link => link.From == walk.At || link.To == walk.At) : [])
            {
                walks.Enqueue((link.From == walk.At ? link.To : link.From, [.. walk.Links, link]), metres + link.LengthMetres);
            }
        }

        return null;
    }

    /// <summary>The walkways that the straight line between two nodes cuts, each with how far along the line, nearest first.</summary>
    public List<(WalkLink Link, double Metres)> WalkwaysAcross(string line)
    {
        var section = LineOf([Map[line[0]], Map[line[1]]], Map[line[0]]);
        return [.. Network.WalkLinks
            .SelectMany(link => LineOf(link.Shape, Map[line[0]]).Intersection(section).Coordinates
                .Select(at => (link, Metres: double.Hypot(at.X, at.Y))))
            .OrderBy(cut => cut.Metres)];
    }

    public Id<WalkNode> WalkNodeNear(char node)
    {
        Assert.NotEmpty(Network.WalkLinks);
        return Network.WalkLinks.SelectMany(link => new[] { (Node: link.From, At: link.Shape[0]), (Node: link.To, At: link.Shape[^1]) })
            .MinBy(end => end.At.MetresTo(Map[node])).Node;
    }

    private static LineString LineOf(IEnumerable<GeoPoint> shape, GeoPoint origin) =>
        new([.. shape.Select(point => point.MetresFrom(origin)).Select(point => new Coordinate(point.East, point.North))]);

    private IEnumerable<VehicleLink> LinksAt(string step, bool atEnd)
    {
        var (from, to) = (Map[step[0]], Map[step[1]]);
        var place = Polyline.PointAt(atEnd ? [to, from] : [from, to], FromNodeMetres);
        var (east, north) = to.MetresFrom(from);
        return Network.VehicleLinks.Where(link => LineOf(link.Shape, place).Coordinates is var points
            && points.Zip(points.Skip(1)).Any(piece =>
                new LineSegment(piece.First, piece.Second).Distance(new Coordinate(0, 0)) < 0.1
                && ((piece.Second.X - piece.First.X) * east) + ((piece.Second.Y - piece.First.Y) * north) > 0));
    }
}
