using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast;

/// <summary>
/// Finds routes for a steady flow: one cheapest-path tree for the middle of each period. Its columns are spread
/// evenly over a sink's period, which is how the loader will send them.
/// </summary>
internal sealed class SteadyRouteFinder(FlowNetwork network, RoutePool pool) : IRouteFinder
{
    // A tree finds only one of its cohorts for each sink, so more trees mean fewer rounds.
    private const int MostTreesPerPeriod = 8;

    private readonly List<PathTree> walkTrees = [];
    private readonly Dictionary<Travellers, List<PathTree>> rideTrees = new() { [Travellers.Cars] = [], [Travellers.Buses] = [] };
    private PeriodGrid grid = null!;

    /// <summary>Ways that no route may take.</summary>
    public bool[] Barred { get; } = new bool[network.Walks.WayCount];

    public static IEnumerable<Column> ColumnsOf(Route route, PeriodGrid grid)
    {
        var periods = grid.Of(route.Sink);
        var offsets = grid.AllowsForWaits ? route.UsualOffsets : route.Offsets;
        var lead = route.IsWalk ? offsets[^1] + route.Sink.AccessSteps : 0;
        for (var period = 0; period < grid.Count; period++)
        {
            var from = Math.Max(periods[period], route.FirstStart + lead);
            var to = Math.Min(periods[period + 1], route.IsWalk ? int.MaxValue : grid.Steps - offsets[^1]);
            var length = Math.Min(to, route.LastStart + lead + 1) - from;

            // A route that only just catches a period could otherwise take all of that period's places at the sink.
            var (whole, isCutShort) = (periods[period + 1] - periods[period], length < to - from || route.FirstStart > 0);
            if (length > 0 && (2 * length >= whole || isCutShort))
            {
                var most = isCutShort && length < whole
                    ? length / route.Uses.Where(use => grid.Network.Resources[use.Resource].Supply is null).Max(use => use.Load)
                    : double.PositiveInfinity;
                yield return new Column(route, period, from - lead, length, offsets) { MostPeople = most };
            }
        }
    }

    public void Search(PeriodProgram program)
    {
        grid = program.Grid;
        var (walks, roads) = (network.Walks, network.Roads);
        var (walkTolls, roadTolls) = (program.Prices.TollsIn(walks.Graph), program.Prices.TollsIn(roads.Graph));
        var (searches, walkSearches) = (new List<Action>(), 0);
        for (var period = 0; period < grid.Count; period++)
        {
            var (middle, earlier) = (grid.Middle(period), grid.Middle(period) - grid.Start(period));
            var walkCost = new SteadyCost(walkTolls, 1, program.EffortCost, earlier, Barred);
            foreach (var cohorts in network.Cohorts.GroupBy(cohort => cohort.Index % MostTreesPerPeriod))
            {
                var roots = cohorts.Select(cohort => (walks.RootOf(cohort), Math.Max(cohort.FirstStep + earlier, middle), 0.0));
                var walkTree = TreeOf(walkTrees, walkSearches++, walks.Graph, true);
                searches.Add(() => walkTree.Grow(roots, Travellers.Walkers, walkCost));
            }

            foreach (var sink in network.Sinks.OrderBy(sink => sink.Mode).DistinctBy(sink => sink.Riders))
            {
                var cost = new SteadyCost(roadTolls, sink.RoadLoad, program.EffortCost * (1 + (1 / Goal.DetourWeight)), earlier, null);
                var rideTree = TreeOf(rideTrees[sink.Riders], period, roads.Graph, false);
                searches.Add(() => rideTree.Grow([(roads.Safety, network.QuickestSteps + middle, 0)], sink.Riders, cost));
            }
        }

        Parallel.Invoke([.. searches]);
    }

    public double LeastCost(Sink sink) =>
        walkTrees.Min(tree => tree.CostOf(network.Walks.VertexOf(sink)))
        + rideTrees[sink.Riders].Min(tree => tree.CostOf(network.Roads.VertexOf(sink)));

    public IEnumerable<Column> Candidates(Sink sink) =>
        RoutesIn(walkTrees, sink, true, network.Walks.VertexOf(sink))
            .Concat(RoutesIn(rideTrees[sink.Riders], sink, false, network.Roads.VertexOf(sink)))
            .Distinct()
            .Where(route => !route.DoublesBack)
            .SelectMany(route => ColumnsOf(route, grid));

    private static PathTree TreeOf(List<PathTree> trees, int index, ArcGraph graph, bool forward)
    {
        if (trees.Count == index)
        {
            trees.Add(new PathTree(graph, forward));
        }

        return trees[index];
    }

    private IEnumerable<Route> RoutesIn(List<PathTree> trees, Sink sink, bool isWalk, int vertex) =>
        trees.Where(tree => tree.Reaches(vertex)).Select(tree => pool.Get(sink, isWalk, tree.PathOf(vertex)));

    /// <param name="earlier">An arc that is open this many steps earlier can still serve a part of the period.</param>
    /// <param name="barred">For walks, which are searched forward; null for rides.</param>
    private readonly struct SteadyCost(Toll?[] tolls, double load, double effortCost, int earlier, bool[]? barred) : IArcCost
    {
        public double Pass(int index, in Arc arc, ref int step)
        {
            var entry = barred is not null ? step + arc.UsualWait : step - arc.Steps;
            step = barred is not null ? entry + arc.Steps : entry - arc.UsualWait;
            return entry - earlier > arc.LastEntry || (arc.Link >= 0 && barred?[arc.Link] == true)
                ? double.PositiveInfinity
                : (arc.Effort * effortCost) + (tolls[index]?.At(entry) * load ?? 0);
        }
    }
}
