using GisEvac.Model.Plans;
using GisEvac.Solver.Fast.Timing;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>
/// Routes for filling the gaps that a guide leaves: the easiest to and from a sink, and the quickest through given timings.
/// </summary>
internal sealed class SpareRoutes(FlowNetwork network, RoutePool pool, Directions directions)
{
    private const int MostWalks = 600;
    private const int FewestSinksEach = 3;

    public IEnumerable<Route> Easiest(IReadOnlyCollection<Sink> sinks) => Find(sinks, (_, _) => new Easy(), 0);

    /// <summary>The first to arrive from the start, and the last to leave for the deadline.</summary>
    public IEnumerable<Route> Quickest(
        IReadOnlyCollection<Sink> sinks, IReadOnlyDictionary<Controller, SignalTiming> timings, int deadlineSteps)
    {
        var stepSeconds = network.Problem.StepSeconds;
        var greens =
            timings.ToDictionary(entry => entry.Key, entry => Openings.GreensOf(entry.Key, entry.Value, deadlineSteps * stepSeconds));
        var known = new Dictionary<SignalStream, Openings>();
        return Find(sinks, (graph, forward) => new Timed(graph, network, OpeningsOf, forward), deadlineSteps - 1);

        Openings? OpeningsOf(SignalStream stream) => known.TryGetValue(stream, out var openings)
            ? openings
            : greens.TryGetValue(stream.Controller, out var own) ? known[stream] = new Openings(stream, own) : null;
    }

    private List<Route> Find<TCost>(IReadOnlyCollection<Sink> sinks, Func<ArcGraph, bool, TCost> rule, int lastStep)
        where TCost : struct, IArcCost
    {
        var (walks, roads, routes) = (network.Walks, network.Roads, new List<Route>());
        var rideTrees = sinks.Select(sink => sink.Riders).Distinct().ToDictionary(
            who => who, who => new PathTree(roads.Graph, false).Grow([(roads.Safety, lastStep, 0)], who, rule(roads.Graph, false)));
        var walkTree = new PathTree(walks.Graph, true);
        foreach (var cohort in network.Cohorts)
        {
            var oneWay = new OneWay<TCost>(rule(walks.Graph, true), directions.Barred);
            walkTree.Grow([(walks.RootOf(cohort), cohort.FirstStep, 0)], Travellers.Walkers, oneWay);
            var nearest = sinks
                .Where(sink => walkTree.Reaches(walks.VertexOf(sink)) && rideTrees[sink.Riders].Reaches(roads.VertexOf(sink)))
                .OrderBy(sink => walkTree.CostOf(walks.VertexOf(sink)))
                .Take(Math.Max(FewestSinksEach, MostWalks / network.Cohorts.Count));
            foreach (var sink in nearest)
            {
                var walk = pool.Get(sink, true, walkTree.PathOf(walks.VertexOf(sink)));
                var ride = pool.Get(sink, false, rideTrees[sink.Riders].PathOf(roads.VertexOf(sink)));
                routes.AddRange(directions.TryAdopt(walk) && directions.TryAdopt(ride) ? [walk, ride] : []);
            }
        }

        return routes;
    }

    private readonly struct Easy : IArcCost
    {
        private const float ClosurePenalty = 1e6f;

        public double Pass(int index, in Arc arc, ref int step) => arc.Effort + (arc.LastEntry < ArcGraph.Never ? ClosurePenalty : 0);
    }

    private readonly struct OneWay<TCost>(TCost rule, bool[] barred) : IArcCost
        where TCost : struct, IArcCost
    {
        public double Pass(int index, in Arc arc, ref int step) =>
            arc.Link >= 0 && barred[arc.Link] ? double.PositiveInfinity : rule.Pass(index, arc, ref step);
    }

    /// <summary>Signals that the plan does not time are avoided.</summary>
    private readonly struct Timed(ArcGraph graph, FlowNetwork network, Func<SignalStream, Openings?> openingsOf, bool forward) : IArcCost
    {
        private const double EffortWeight = 0.02;

        public double Pass(int index, in Arc arc, ref int step)
        {
            var (before, entry, seconds) = (step, forward ? step : Math.Min(step - arc.Steps, arc.LastEntry), network.Problem.StepSeconds);
            foreach (var use in graph.UsesOf(index))
            {
                if (network.Resources[use.Resource] is { Scope: Scope.Always, Stream: { } stream })
                {
                    if (openingsOf(stream) is not { } openings)
                    {
                        return double.PositiveInfinity;
                    }

                    entry = forward
                        ? openings.Next(entry * seconds) / seconds
                        : Math.Min(entry, openings.Previous(((entry + 1) * seconds) - 1) / seconds);
                }
            }

            step = forward ? entry + arc.Steps : entry;
            return entry > arc.LastEntry ? double.PositiveInfinity : Math.Abs(step - before) + (EffortWeight * arc.Effort / seconds);
        }
    }
}
