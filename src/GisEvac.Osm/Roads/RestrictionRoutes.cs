using GisEvac.Model;
using GisEvac.Osm.Reading;

namespace GisEvac.Osm.Roads;

/// <summary>The nodes that a restriction runs through, from the one before its via to the one after, and the way of each step.</summary>
internal sealed record RestrictionRoute(List<long> Nodes, List<OsmId> Ways);

internal static class RestrictionRoutes
{
    /// <summary>For each pair of a from and a to way, every way of reading it. Empty if the relation is broken.</summary>
    public static List<List<RestrictionRoute>> Of(OsmRelation relation, OsmMap map)
    {
        var vias = relation.Members.Where(member => member.Role == "via").Select(member => map.Find(member.Id)).ToList();
        return [..
            from first in WaysAs("from")
            from last in WaysAs("to")
            let readings = Readings(first, last, vias).ToList()
            where readings.Count > 0
            select readings];

        IEnumerable<OsmWay> WaysAs(string role) =>
            relation.Members.Where(member => member.Role == role).Select(member => map.Find(member.Id)).OfType<OsmWay>();
    }

    private static IEnumerable<RestrictionRoute> Readings(OsmWay first, OsmWay last, List<OsmObject?> vias) =>
        from via in Middles(first, vias)
        from before in Neighbours(first, via.Nodes[0])
        from after in Neighbours(last, via.Nodes[^1])
        select new RestrictionRoute([before, .. via.Nodes, after], [first.OsmId, .. via.Ways, last.OsmId]);

    private static IEnumerable<RestrictionRoute> Middles(OsmWay first, List<OsmObject?> vias)
    {
        if (vias is [OsmNode node])
        {
            return [new([node.Id], [])];
        }

        var ways = vias.OfType<OsmWay>().Where(way => way.Nodes.Length > 1).ToList();
        return ways.Count < vias.Count
            ? []
            : ways.SelectMany(way => new[] { way.Nodes[0], way.Nodes[^1] }).Distinct().Where(first.Nodes.Contains)
                .Select(start => Chain(start, [.. ways])).OfType<RestrictionRoute>();
    }

    // Via ways may be listed in any order and drawn in either direction.
    private static RestrictionRoute? Chain(long start, List<OsmWay> left)
    {
        var route = new RestrictionRoute([start], []);
        while (left.Find(way => way.Nodes[0] == route.Nodes[^1] || way.Nodes[^1] == route.Nodes[^1]) is { } way)
        {
            left.Remove(way);
            route.Nodes.AddRange((way.Nodes[0] == route.Nodes[^1] ? way.Nodes : way.Nodes.Reverse()).Skip(1));
            route.Ways.AddRange(Enumerable.Repeat(way.OsmId, way.Nodes.Length - 1));
        }

        return left.Count == 0 ? route : null;
    }

    private static IEnumerable<long> Neighbours(OsmWay way, long node) => way.Nodes.Zip(way.Nodes.Skip(1))
        .Where(step => (step.First == node) != (step.Second == node))
        .Select(step => step.First == node ? step.Second : step.First).Distinct();
}
