using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Baseline;

/// <summary>Writes a simulation as a plan. A plan moves only those who get out, so the last on each journey may be left off.</summary>
internal sealed class BaselineAssembly(FlowNetwork network, EverydayTiming timing)
{
    public static long Out(Stage[] chain) => chain[^1].Moves.Sum(move => move.Millionths);

    public Plan Of(Simulation simulation)
    {
        var made = simulation.Chains.Select(chain => new Trip(chain.Key, chain.Value, Out(chain.Value)))
            .Where(trip => trip.Out > 0).ToList();
        var signals = network.SignalsOn(made.SelectMany(trip => new[] { trip.Journey.Walk, trip.Journey.Ride }));
        return new Plan
        {
            Walks = [.. made.GroupBy(trip => trip.Journey.Walk).Select(Walk)],
            Rides = [.. made.Where(trip => trip.Journey.Sink.Mode != Mode.Walk).GroupBy(trip => trip.Journey.Ride).Select(Ride)],
            Timings = [.. signals.OrderBy(controller => controller.Index).Select(timing.Of)],
        };
    }

    private static List<Release> Releases(Route route, Func<int, IEnumerable<Move>> movesAt)
    {
        var releases = new List<Release>();
        for (var position = 0; position < route.Arcs.Length; position++)
        {
            var runs = Runs(movesAt(position));
            var delay = position == 0 ? 0 : route.Offsets[position] - route.Offsets[releases[^1].Position];
            if (position == 0 || !runs.SequenceEqual(releases[^1].People.Runs.Select(run => run with { Start = run.Start + delay })))
            {
                releases.Add(new Release(position, new FlowSeries(runs)));
            }
        }

        return releases;
    }

    private static List<FlowRun> Runs(IEnumerable<Move> unordered)
    {
        var (moves, runs) = (InOrder([.. unordered]), new List<FlowRun>());
        for (var i = 0; i < moves.Count;)
        {
            var (step, sum) = (moves[i].Step, 0L);
            for (; i < moves.Count && moves[i].Step == step; i++)
            {
                sum += moves[i].Millionths;
            }

            if (runs is [.., var last] && last.End == step && last.PerStep == Millionths.ToPeople(sum))
            {
                runs[^1] = last with { Steps = last.Steps + 1 };
            }
            else
            {
                runs.Add(new FlowRun(step, 1, Millionths.ToPeople(sum)));
            }
        }

        return runs;
    }

    private static List<Move> InOrder(List<Move> moves)
    {
        for (var i = 1; i < moves.Count; i++)
        {
            if (moves[i].Step < moves[i - 1].Step)
            {
                moves.Sort((one, other) => one.Step - other.Step);
                break;
            }
        }

        return moves;
    }

    private WalkRoute Walk(IGrouping<Route, Trip> trips)
    {
        var walk = trips.Key;
        var gate = walk.Uses.Select(use => network.Resources[use.Resource].Feature).OfType<Gate>().First();
        var releases = Releases(walk, position => trips.SelectMany(trip => trip.At(position)));
        return new WalkRoute(gate.Id, [.. walk.Links.Select(network.Walks.LegAt)], releases)
        {
            Group = walk.Walkers!.Group.Id,
            Connection = walk.Sink.Connection?.Id,
            Exit = walk.Sink.Exit?.Id,
        };
    }

    private RideRoute Ride(IGrouping<Route, Trip> trips)
    {
        var links = trips.Key.Links.Select(vertex => network.Roads.LinkAt(vertex).Id).ToList();
        var releases = Releases(trips.Key, position => trips.SelectMany(trip => trip.At(trip.Journey.Walk.Arcs.Length + position)));
        return new RideRoute(trips.Key.Sink.Connection!.Id, links, links.Count > 0 ? network.Roads.ExitAt(links[^1]).Id : null, releases);
    }

    private sealed record Trip(Journey Journey, Stage[] Chain, long Out)
    {
        public IEnumerable<Move> At(int stage)
        {
            var left = Out;
            foreach (var move in InOrder(Chain[stage].Moves).TakeWhile(_ => left > 0))
            {
                yield return move with { Millionths = Math.Min(left, move.Millionths) };
                left -= move.Millionths;
            }
        }
    }
}
