using System.Runtime.InteropServices;

namespace GisEvac.Solver.Graphs;

/// <summary>Gives the same <see cref="Route"/> for the same arcs. Not for use from two threads.</summary>
internal sealed class RoutePool(FlowNetwork network)
{
    private readonly Dictionary<int[], Route> walks = new(new SameArcs());
    private readonly Dictionary<int[], Route> rides = new(new SameArcs());

    public Route Get(Sink sink, bool isWalk, int[] arcs)
    {
        var known = isWalk ? walks : rides;
        if (!known.TryGetValue(arcs, out var route))
        {
            var graph = isWalk ? network.Walks.Graph : network.Roads.Graph;
            var walkers = isWalk ? network.Walks.CohortAt(graph.Arcs[arcs[0]].From) : null;
            known[arcs] = route = new Route(walks.Count + rides.Count, sink, walkers, arcs, graph);
        }

        return route;
    }

    private sealed class SameArcs : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
