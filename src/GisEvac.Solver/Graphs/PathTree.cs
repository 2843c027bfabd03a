namespace GisEvac.Solver.Graphs;

/// <summary>What it takes to pass an arc. A struct, so that each search is compiled for its own costs.</summary>
internal interface IArcCost
{
    /// <summary>
    /// The cost, or infinity. <paramref name="step"/> is moved to the arc's other end, which is earlier in a backward search.
    /// </summary>
    double Pass(int index, in Arc arc, ref int step);
}

/// <summary>Dijkstra's cheapest paths from some vertices, or backward to them.</summary>
internal sealed class PathTree(ArcGraph graph, bool forward)
{
    private readonly double[] costs = new double[graph.VertexCount];
    private readonly int[] steps = new int[graph.VertexCount];
    private readonly int[] parents = new int[graph.VertexCount];
    private readonly PriorityQueue<int, double> queue = new();

    public double CostOf(int vertex) => costs[vertex];

    public int StepAt(int vertex) => steps[vertex];

    public bool Reaches(int vertex) => double.IsFinite(costs[vertex]);

    public PathTree Grow<TCost>(IEnumerable<(int Vertex, int Step, double Cost)> roots, Travellers who, TCost rule)
        where TCost : struct, IArcCost
    {
        Array.Fill(costs, double.PositiveInfinity);
        foreach (var (vertex, step, cost) in roots)
        {
            (costs[vertex], steps[vertex], parents[vertex]) = (cost, step, -1);
            queue.Enqueue(vertex, cost);
        }

        while (queue.TryDequeue(out var vertex, out var cost))
        {
            if (cost > costs[vertex])
            {
                continue;
            }

            foreach (var index in graph.Onward(vertex, forward))
            {
                ref readonly var arc = ref graph.Arcs[index];
                var (next, step) = (forward ? arc.To : arc.From, steps[vertex]);
                if ((arc.Open & who) != 0 && cost < costs[next] && cost + rule.Pass(index, arc, ref step) is var total
                    && total < costs[next])
                {
                    (costs[next], steps[next], parents[next]) = (total, step, index);
                    queue.Enqueue(next, total);
                }
            }
        }

        return this;
    }

    /// <summary>The arcs between a root and this vertex, in the order of travel.</summary>
    public int[] PathOf(int vertex)
    {
        var path = new List<int>();
        for (var arc = parents[vertex]; arc >= 0; arc = parents[forward ? graph.Arcs[arc].From : graph.Arcs[arc].To])
        {
            path.Add(arc);
        }

        if (forward)
        {
            path.Reverse();
        }

        return [.. path];
    }
}
