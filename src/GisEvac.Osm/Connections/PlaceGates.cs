using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Osm.Places;
using GisEvac.Osm.Plane;
using GisEvac.Osm.Streets;
using GisEvac.Osm.Tagging;
using GisEvac.Osm.Walkways;

namespace GisEvac.Osm.Connections;

internal sealed record PlacedGate(WalkVertex Vertex, Vec Position, double WidthMetres, OsmId Origin, Reading.OsmNode? Entrance);

/// <summary>Starts the crowd at the venue's mapped gates, or else at guessed ones spread round its outline.</summary>
internal static class PlaceGates
{
    private const double GateWidthMetres = 6;
    private const double SpacingMetres = 70;
    private const double ApartMetres = 15;
    private const double NearlyAsNearMetres = 80;
    private const double ReachMetres = 150;
    private const int FewestMapped = 2;
    private const int MostGuessed = 12;

    private static readonly double[] RoundAPointMetres = [60, 30, 15];

    public static List<PlacedGate> Run(ImportContext context, VenueSite site, FootAccess access, Obstacles obstacles)
    {
        var gates = new List<PlacedGate>();
        foreach (var entrance in site.Entrances)
        {
            var place = context.ToPlane(entrance.Location);
            if (access.Nearest(place, ReachMetres, Obstacle.Railway | Obstacle.Water) is { } approach)
            {
                var width = new TagReader(entrance.Tags).Number("width", TagValues.WidthMetres) ?? GateWidthMetres;
                gates.Add(new(access.Build(place, [approach], width, entrance.OsmId), place, width, entrance.OsmId, entrance));
            }
        }

        if (gates.DistinctBy(gate => gate.Vertex).Count() >= FewestMapped)
        {
            return gates;
        }

        var (venue, mapped) = (site.Venue, gates.Count);
        var origin = venue.OsmIds.Count > 0 ? venue.OsmIds[0] : default;
        var centre = context.ToPlane(venue.Centre);
        var outline = venue.Outline.Count > 0 ? context.ToRegion(venue.Outline) : null;
        var starts = outline is not null
            ? outline.PointsRound(SpacingMetres, fewest: 6, MostGuessed)
            : [.. Enumerable.Range(0, 8).Select(i => Outwards(centre, new Vec(1, 0).Turned(45 * i), obstacles))];
        var approaches = starts.SelectMany(start => access.From([start], 1, 0, 0))
            .Where(approach => outline is null || outline.Holds(approach.End) || !outline.Holds(Vec.Between(approach.Start, approach.End)))
            .OrderBy(approach => approach.Metres).ToList();
        var ends = gates.ConvertAll(gate => gate.Position);
        foreach (var approach in approaches.TakeWhile(approach => approach.Metres <= approaches[0].Metres + NearlyAsNearMetres))
        {
            if (ends.TrueForAll(end => end.To(approach.End) >= ApartMetres))
            {
                ends.Add(approach.End);
                gates.Add(new(access.Build(approach.Start, [approach], GateWidthMetres, origin), approach.Start, GateWidthMetres, origin, null));
            }
        }

        var message = gates.Count == 0
            ? "No walkway is near the venue, so it has no gates. Use a map with its streets, or draw a walkway and a gate."
            : FormattableString.Invariant($"The map shows {(mapped == 0 ? "no gate" : "too few gates")} of the venue, so {gates.Count - mapped} ")
                + FormattableString.Invariant($"are guessed round it, each {GateWidthMetres} m wide.");
        context.Warn(gates.Count == 0 ? "no_gates" : "gates_guessed", message, centre, [.. venue.OsmIds]);
        return gates;
    }

    // A crowd round a bare point spreads as far as the first road, railway or water.
    private static Vec Outwards(Vec centre, Vec direction, Obstacles obstacles) => RoundAPointMetres
        .Select(metres => centre + (direction * metres))
        .FirstOrDefault(
            place => obstacles.RoadsAcross(centre, place).Count == 0 && !obstacles.Block(centre, place, Obstacle.Railway | Obstacle.Water),
            centre);
}
