using GisEvac.Model.Networks;
using GisEvac.Osm.Plane;

namespace GisEvac.Osm.Streets;

/// <summary>Takes out what neither vehicles nor walkers need: a car park's aisles, and private drives that lead nowhere.</summary>
internal static class DropAisles
{
    public static void Run(StreetMesh mesh, IEnumerable<Region> carParks)
    {
        var aisles = carParks.SelectMany(park => mesh.Grid.Near(park.SouthWest, park.NorthEast).Where(way => IsLane(way) && park.Holds(way.Middle)))
            .ToHashSet();
        mesh.Remove(way => !way.IsRoad && (!way.IsPath || aisles.Contains(way)));

        var stubs = new HashSet<Segment>();
        foreach (var start in mesh.Vertices.Where(vertex => vertex is { Segments.Count: 1, IsOnBoundary: false, IsMapEdge: false }))
        {
            var end = start;
            while (!end.IsOnBoundary && end.Segments.FindAll(way => !stubs.Contains(way)) is [var last] && IsLane(last))
            {
                stubs.Add(last);
                end = last.Other(end);
            }
        }

        mesh.Remove(stubs.Contains);
    }

    private static bool IsLane(Segment way) => way is { IsPath: true, Street.Walk.Kind: WalkKind.Access };
}
