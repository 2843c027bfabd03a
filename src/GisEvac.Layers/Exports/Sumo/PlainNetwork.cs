using System.Globalization;
using System.Xml.Linq;
using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.Model.Networks;
using static GisEvac.Layers.Exports.Sumo.SumoXml;
using static GisEvac.Layers.Qgis.Xml;

namespace GisEvac.Layers.Exports.Sumo;

/// <summary>The four "plain XML" files from which netconvert builds a network.</summary>
internal sealed class PlainNetwork(UsedRoads roads, IReadOnlyList<LightProgram> lights)
{
    private readonly Dictionary<Id<Junction>, GeoPoint> nodes = Exports.Nodes.Of(roads.Links.Values);
    private readonly GeoPoint origin = roads.Links.Values.First().Shape[0];

    /// <summary>SUMO has no edge from a node to itself, so such a link is two edges.</summary>
    public static string[] EdgesOf(VehicleLink link) => link.From == link.To ? [Name(link.Id), Name(link.Id) + "#2"] : [Name(link.Id)];

    public IEnumerable<XElement> Nodes()
    {
        // The projection of GeoPoint.MetresFrom, so that SUMO can give longitudes and latitudes.
        var projection = string.Create(
            CultureInfo.InvariantCulture, $"+proj=eqc +lat_ts={origin.Latitude} +lat_0={origin.Latitude} +lon_0={origin.Longitude} +R=6371000");
        yield return Element(
            "location", ("netOffset", "0,0"), ("convBoundary", "0,0,0,0"), ("origBoundary", "0,0,0,0"), ("projParameter", projection));

        var merges = roads.Junctions.Where(junction => junction.HasMerge).Select(junction => junction.Id).ToHashSet();
        var lit = lights.Select(program => program.Junction.Id).ToHashSet();
        foreach (var (id, point) in nodes)
        {
            yield return Node(Name(id), point, lit.Contains(id) ? "traffic_light" : merges.Contains(id) ? "zipper" : "priority");
        }

        foreach (var loop in roads.Links.Values.Where(link => link.From == link.To))
        {
            yield return Node(EdgesOf(loop)[1], Polyline.Midpoint(loop.Shape), "priority");
        }
    }

    public IEnumerable<XElement> Edges()
    {
        foreach (var (rank, link) in roads.Links.Values.OrderBy(link => roads.Vehicles[link.Id]).Index())
        {
            if (EdgesOf(link) is not [var first, var second])
            {
                yield return Edge(link, rank, Name(link.Id), (Name(link.From), Name(link.To)), link.Shape);
                continue;
            }

            var (half, middle) = (link with { LengthMetres = link.LengthMetres / 2 }, Polyline.Midpoint(link.Shape));
            var before = Enumerable.Range(1, link.Shape.Count - 1)
                .Last(count => Polyline.LengthMetres([.. link.Shape.Take(count)]) <= Polyline.LengthMetres(link.Shape) / 2);
            yield return Edge(half, rank, first, (Name(link.From), second), [.. link.Shape.Take(before), middle]);
            yield return Edge(half, rank, second, (second, Name(link.To)), [middle, .. link.Shape.Skip(before)]);
        }
    }

    /// <summary>A link with no movement is named alone, or netconvert would guess some.</summary>
    public IEnumerable<XElement> Connections() =>
    [
        .. roads.Junctions.SelectMany(junction => junction.Lanes).Select(Connection),
        .. roads.Links.Keys.Except(roads.Junctions.SelectMany(junction => junction.Movements).Select(movement => movement.From))
            .Select(id => Element("connection", ("from", EdgesOf(roads.Links[id])[^1]))),
    ];

    public IEnumerable<XElement> Programs() =>
    [
        .. lights.Select(program => Element("tlLogic", ("id", Name(program.Junction.Id)), ("programID", 0), ("type", "static"), ("offset", 0))
            .With(Phases(program))),
        .. lights.SelectMany(program => program.Junction.Lanes.Select((lane, index) =>
            Connection(lane).With(new XAttribute("tl", Name(program.Junction.Id)), new XAttribute("linkIndex", index)))),
    ];

    private static List<XElement> Phases(LightProgram program)
    {
        var states = program.States;
        var starts = Enumerable.Range(0, states.Count).Where(s => s == 0 || s == program.RepeatFrom || states[s] != states[s - 1]).ToList();
        var phases = starts.Zip(starts.Skip(1).Append(states.Count))
            .Select(span => Element("phase", ("duration", span.Second - span.First), ("state", states[span.First]))).ToList();
        phases[^1].SetAttributeValue("next", program.RepeatFrom > 0 ? starts.IndexOf(program.RepeatFrom) : null);
        return phases;
    }

    private XElement Connection(LaneLink lane) => Element(
        "connection",
        ("from", EdgesOf(roads.Links[lane.Movement.From])[^1]),
        ("to", Name(lane.Movement.To)),
        ("fromLane", lane.FromLane),
        ("toLane", lane.ToLane));

    private XElement Node(string id, GeoPoint point, string type)
    {
        var (x, y) = point.MetresFrom(origin);
        return Element("node", ("id", id), ("x", Math.Round(x, 2)), ("y", Math.Round(y, 2)), ("type", type));
    }

    private XElement Edge(VehicleLink link, int rank, string id, (string From, string To) ends, IReadOnlyList<GeoPoint> shape)
    {
        var positions = shape.Select(point => point.MetresFrom(origin))
            .Select(at => string.Create(CultureInfo.InvariantCulture, $"{at.East:0.00},{at.North:0.00}"));
        return Element(
                "edge", ("id", id), ("from", ends.From), ("to", ends.To), ("priority", rank + 1), ("numLanes", link.Lanes),
                ("speed", Math.Round(link.SpeedKmh / 3.6, 2)), ("length", Math.Max(0.1, link.LengthMetres)),
                ("shape", string.Join(' ', positions)))
            .With(link.Name is null ? null : new XAttribute("name", Legal(link.Name)));
    }
}
