using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Solver.Graphs;

/// <summary>Walkway <c>i</c> is vertex <c>2i</c> when walked forward and <c>2i + 1</c> backward. Then come the venue and the sinks.</summary>
internal sealed class WalkGraph
{
    private const float SignalWaitSeconds = 30;
    private const float KerbWaitSeconds = 4;

    private readonly Problem problem;
    private readonly ResourceList resources;
    private readonly IReadOnlyList<WalkLink> links;
    private readonly ArcGraph.Builder arcs = new();
    private readonly Use[][] entries;

    public WalkGraph(Problem problem, ResourceList resources, IReadOnlyList<Sink> sinks)
    {
        (this.problem, this.resources, links) = (problem, resources, problem.Network.WalkLinks);
        var ways = Enumerable.Range(0, Venue).Where(way => LinkAt(way).CapacityPph > 0).ToList();
        entries = new Use[Venue][];
        foreach (var way in ways)
        {
            entries[way] = EntryOf(LinkAt(way));
        }

        var startingAt = ways.ToLookup(way => NodeAt(way ^ 1));
        var sinksAt = sinks.ToLookup(sink => sink.Connection?.WalkNode ?? sink.Exit!.Node);
        foreach (var gate in problem.Network.Gates.Where(gate => gate.CapacityPph > 0))
        {
            var through = resources.At(resources.Add(BottleneckKind.Gate, gate), gate.CapacityPph);
            Join(Venue, through, startingAt[gate.WalkNode], sinksAt[gate.WalkNode].Where(sink => sink.Exit is null));
        }

        foreach (var way in ways)
        {
            var (link, node) = (LinkAt(way), NodeAt(way));
            var leave = resources.At(resources.Add(BottleneckKind.Walkway, link, Scope.StepsOnly), link.CapacityPph);
            Join(way, leave, startingAt[node], sinksAt[node].Where(sink => sink.Exit is null || sink.Exit.Link == link.Id));
        }

        Graph = arcs.Build(Venue + 1 + sinks.Count);
    }

    public ArcGraph Graph { get; }

    public int Venue => 2 * links.Count;

    public int VertexOf(Sink sink) => Venue + 1 + sink.Index;

    public WalkLink LinkAt(int vertex) => links[vertex / 2];

    public WalkLeg LegAt(int vertex) => new(LinkAt(vertex).Id, vertex % 2 == 0);

    private Id<WalkNode> NodeAt(int vertex) => vertex % 2 == 0 ? LinkAt(vertex).To : LinkAt(vertex).From;

    private Use[] EntryOf(WalkLink link)
    {
        var entry = link.Signal is { } signal
            ? resources.ForCrosswalk(link, signal, Scope.Always)
            : resources.Add(link.Kind == WalkKind.Crosswalk ? BottleneckKind.Crosswalk : BottleneckKind.Walkway, link);
        return [resources.At(entry, link.CapacityPph), .. resources.SharedBy(link)];
    }

    private void Join(int from, Use leave, IEnumerable<int> onward, IEnumerable<Sink> sinks)
    {
        foreach (var way in onward.Where(way => way != (from ^ 1)))
        {
            var link = LinkAt(way);
            var steps = problem.TravelSteps(link);
            var wait = link.Signal is not null ? SignalWaitSeconds : link.Kind == WalkKind.Crosswalk ? KerbWaitSeconds : 0;
            var arc = new Arc(from, way, steps, (steps * problem.StepSeconds) + wait, Travellers.Walkers);
            if (link.Signal is { } signal && from != Venue && LinkAt(from).CapacityPph < link.CapacityPph)
            {
                // A narrow sidewalk cannot fill a wide crosswalk, and it too loses the time that is not WALK.
                var feed = resources.At(resources.ForCrosswalk(link, signal, Scope.PeriodsOnly), LinkAt(from).CapacityPph);
                arcs.Add(arc, [leave, feed, .. entries[way]]);
            }
            else
            {
                arcs.Add(arc, [leave, .. entries[way]]);
            }
        }

        foreach (var sink in sinks)
        {
            arcs.Add(new Arc(from, VertexOf(sink), 0, 0, Travellers.Walkers), leave);
        }
    }
}
