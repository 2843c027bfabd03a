using GisEvac.Osm.Plane;

namespace GisEvac.Osm.Streets;

/// <summary>
/// Gives a shared vertex to each path that is drawn over a road on its own level without one, so that it gets a crosswalk.
/// </summary>
internal static class MeetAtGrade
{
    private const double SamePointMetres = 0.05;

    public static void Run(StreetMesh mesh)
    {
        // Splitting appends the rest of a path to the list, where its own crossings are found in turn.
        for (var i = 0; i < mesh.Segments.Count; i++)
        {
            var path = mesh.Segments[i];
            if (!path.IsPath || path.Street.Tags["indoor"] is not (null or "no"))
            {
                continue;
            }

            foreach (var road in mesh.Grid.Near(path.From.Position, path.To.Position))
            {
                if (road.IsRoad && SameLevel(road.Street, path.Street) && road.Meets(path.From.Position, path.To.Position) is { } share)
                {
                    Join(mesh, path, road, Vec.Between(path.From.Position, path.To.Position, share));
                }
            }
        }
    }

    // A path drawn over a motorway lacks its bridge tag; it is no crossing.
    private static bool SameLevel(Street road, Street path) =>
        road.Level == path.Level && road.IsTunnel == path.IsTunnel && !road.Road!.IsExpressway;

    private static void Join(StreetMesh mesh, Segment path, Segment road, Vec place)
    {
        var (onPath, onRoad) = (EndAt(path, place), EndAt(road, place));
        if (onPath is not null && (onRoad is not null || onPath.IsOnRoad))
        {
            return;
        }

        var vertex = onPath ?? onRoad ?? mesh.AddVertex(place, road.Street.Id);
        if (onPath is null)
        {
            mesh.Split(path, vertex);
        }

        if (onRoad is null)
        {
            mesh.Split(road, vertex);
        }
    }

    private static Vertex? EndAt(Segment segment, Vec place) =>
        segment.From.Position.To(place) < SamePointMetres ? segment.From
        : segment.To.Position.To(place) < SamePointMetres ? segment.To
        : null;
}
