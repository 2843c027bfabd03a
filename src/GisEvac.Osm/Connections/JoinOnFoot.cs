using GisEvac.Model.Networks;
using GisEvac.Osm.Places;
using GisEvac.Osm.Streets;
using GisEvac.Osm.Tagging;
using GisEvac.Osm.Walkways;
using GisEvac.Osm.Zones;

namespace GisEvac.Osm.Connections;

/// <summary>The walkways with everything joined to them.</summary>
internal sealed record WalkingGraph(WalkGraph Graph, List<PlacedGate> Gates, List<WalkVertex> Exits);

/// <summary>Joins the venue to walkways that lead somewhere, and each connection to walkways that the crowd can reach.</summary>
internal static class JoinOnFoot
{
    /// <summary>Of the longest island's length. Anything shorter is likely to be a concourse or a garden path.</summary>
    private const double UsefulShare = 0.2;

    public static WalkingGraph Run(ImportContext context, WalkGraph graph, Obstacles obstacles, VenueSite? venue, List<JoinedSite> sites)
    {
        var longest = graph.FindIslands().Select(island => island.Metres).DefaultIfEmpty().Max();
        Predicate<WalkIsland> useful = island => island.Metres >= longest * UsefulShare;
        var access = new FootAccess(graph, obstacles);
        List<PlacedGate> gates = [];
        if (venue is not null)
        {
            var centre = context.ToPlane(venue.Venue.Centre);
            access.Wanted = useful;
            access.Wanted = access.From([centre, .. context.ToRegion(venue.Venue.Outline).Outlines.SelectMany(line => line.Points)], 1, 0, 0).Count > 0
                ? useful
                : _ => true;
            gates = PlaceGates.Run(context, venue, access, obstacles);
        }

        var crowded = gates.Select(gate => gate.Vertex.Island).ToHashSet();
        var reached = gates.Count > 0 ? crowded.Contains : useful;
        foreach (var wanted in new[] { reached, _ => true })
        {
            access.Wanted = wanted;
            foreach (var site in sites.Where(site => site.WalkVertex is null))
            {
                access.Join(site, [.. site.Site.Entrances.Select(node => context.ToPlane(node.Location))]);
            }
        }

        var exits = Exits.OnFoot(context, graph, reached);
        graph.DropDeadEnds(edge => edge.IsIncidental || edge.Style is { Kind: WalkKind.Access, Street.Road.Class.Rank: Rank.Service });
        return new(graph, gates, exits);
    }
}
