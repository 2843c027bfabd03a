namespace GisEvac.Solver.Graphs;

/// <summary>What one person on a route takes from a resource on entering the route's arc number <paramref name="Position"/>.</summary>
internal readonly record struct RouteUse(int Position, int Resource, float Load);

/// <summary>A walk from the venue to a sink, or a ride from a sink to safety. Its last arc leaves its last link.</summary>
internal sealed class Route
{
    public Route(int index, Sink sink, bool isWalk, int[] arcs, ArcGraph graph)
    {
        (Index, Sink, IsWalk, Arcs) = (index, sink, isWalk, arcs);
        Offsets = new int[arcs.Length];
        Links = [.. arcs[..^1].Select(arc => graph.Arcs[arc].To)];
        List<RouteUse> uses = isWalk ? [] : [new(0, sink.Resource.Index, (float)(1 / sink.PeoplePerStep))];
        var loadPerPerson = isWalk ? 1 : (float)sink.RoadLoad;
        for (var position = 0; position < arcs.Length; position++)
        {
            Offsets[position] = Steps;
            Steps += graph.Arcs[arcs[position]].Steps;
            Effort += graph.Arcs[arcs[position]].Effort;
            foreach (var use in graph.UsesOf(arcs[position]))
            {
                uses.Add(new RouteUse(position, use.Resource, use.Load * loadPerPerson));
            }
        }

        Uses = [.. uses];
    }

    public int Index { get; }

    public Sink Sink { get; }

    public bool IsWalk { get; }

    public int[] Arcs { get; }

    /// <summary>The vertices of its links.</summary>
    public int[] Links { get; }

    /// <summary>For each arc, the steps from the start to entering it, without waiting.</summary>
    public int[] Offsets { get; }

    public RouteUse[] Uses { get; }

    public int Steps { get; }

    public double Effort { get; }

    /// <summary>True if it passes along a link twice, in either direction.</summary>
    public bool DoublesBack => Links.DistinctBy(vertex => IsWalk ? vertex / 2 : vertex).Count() < Links.Length;
}
