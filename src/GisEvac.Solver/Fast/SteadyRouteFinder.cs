using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast;

/// <summary>
/// Finds routes for a steady flow that never waits: one cheapest-path tree for the middle of each period. Its columns are spread
/// evenly over a sink's period, which is how the loader will send them.
/// </summary>
internal sealed class SteadyRouteFinder(FlowNetwork network, RoutePool pool) : IRouteFinder
{
    private readonly List<PathTree> walkTrees = [];
    private readonly Dictionary<Travellers, List<PathTree>> rideTrees = new() { [Travellers.Cars] = [], [Travellers.Buses] = [] };
    private PeriodGrid grid = null!;

    /// <summary>Walkway directions that no route may take.</summary>
    public bool[] Barred { get; } = new bool[network.Walks.Graph.VertexCount];

    public static IEnumerable<Column> ColumnsOf(Route route, PeriodGrid grid)
    {
        var periods = grid.Of(route.Sink);
        var lead = route.IsWalk ? route.Steps + route.Sink.AccessSteps : 0;
        for (var period = 0; period < grid.Count; period++)
        {
            var from = Math.Max(periods[period], lead);
            var to = Math.Min(periods[period + 1], route.IsWalk ? int.MaxValue : grid.Steps - route.Steps);

            // A route that only just catches a period could otherwise take all of that period's places at the sink.
            if (to > from && 2 * (to - from) >= periods[period + 1] - periods[period])
            {
                yield return new Column(route, period, from - lead, to - from, route.Offsets);
            }
        }
    }

    public void Search(PeriodProgram program)
    {
        grid = program.Grid;
        var (walks, roads) = (network.Walks, network.Roads);
        var walkCost = new SteadyCost(program.Prices.TollsIn(walks.Graph), 1, program.EffortCost, true, Barred);
        var roadTolls = program.Prices.TollsIn(roads.Graph);
        var searches = new List<Action>();
        for (var period = 0; period < grid.Count; period++)
        {
            var (middle, walkTree) = (grid.Middle(period), TreeOf(walkTrees, period, walks.Graph, true));
            searches.Add(() => walkTree.Grow([(walks.Venue, middle, 0)], Travellers.Walkers, walkCost));
            foreach (var sink in network.Sinks.OrderBy(sink => sink.Mode).DistinctBy(sink => sink.Riders))
            {
                var cost = new SteadyCost(roadTolls, sink.RoadLoad, program.EffortCost * (1 + (1 / Goal.DetourWeight)), false, null);
                var rideTree = TreeOf(rideTrees[sink.Riders], period, roads.Graph, false);
                searches.Add(() => rideTree.Grow([(roads.Safety, network.QuickestSteps + middle, 0)], sink.Riders, cost));
            }
        }

        Parallel.Invoke([.. searches]);
    }

    public double LeastCost(Sink sink) =>
        walkTrees.Take(grid.Count).Min(tree => tree.CostOf(network.Walks.VertexOf(sink)))
        + rideTrees[sink.Riders].Take(grid.Count).Min(tree => tree.CostOf(network.Roads.VertexOf(sink)));

    public IEnumerable<Column> Candidates(Sink sink)
    {
        var (arrival, departure) = (network.Walks.VertexOf(sink), network.Roads.VertexOf(sink));
        var walks = walkTrees.Take(grid.Count).Where(tree => tree.Reaches(arrival)).Select(tree => pool.Get(sink, true, tree.PathOf(arrival)));
        var rides = rideTrees[sink.Riders].Take(grid.Count).Select(tree => pool.Get(sink, false, tree.PathOf(departure)));
        return walks.Concat(rides).Distinct().Where(route => !route.DoublesBack).SelectMany(route => ColumnsOf(route, grid));
    }

    private static PathTree TreeOf(List<PathTree> trees, int period, ArcGraph graph, bool forward)
    {
        if (trees.Count == period)
        {
            trees.Add(new PathTree(graph, forward));
        }

        return trees[period];
    }

    private readonly struct SteadyCost(Toll?[] tolls, double load, double effortCost, bool forward, bool[]? barred) : IArcCost
    {
        public double Pass(int index, in Arc arc, ref int step)
        {
            var entry = forward ? step : step - arc.Steps;
            step = forward ? step + arc.Steps : entry;
            return barred?[arc.To] == true ? double.PositiveInfinity : (arc.Effort * effortCost) + (tolls[index]?.At(entry) * load ?? 0);
        }
    }
}
