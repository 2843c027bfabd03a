using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>Sums a ledger's parties into the routes of a plan.</summary>
internal static class PlanAssembly
{
    public static Plan Of(FlowNetwork network, Ledger ledger, Func<Controller, SignalTiming> timingOf)
    {
        var walks = ByTrack(ledger.Parties.Select(party => (party.Walk, party.WalkTimes, party.People)));
        var rides = ByTrack(
            ledger.Parties.Where(party => party.Sink.Mode != Mode.Walk).Select(party => (party.Ride, party.RideTimes, party.People)));
        var signals = network.SignalsOn(walks.Concat(rides).Select(entry => entry.Route));
        return new Plan
        {
            Walks = [.. walks.Select(walk => WalkOf(network, walk.Route, walk.Releases))],
            Rides = [.. rides.Select(ride => RideOf(network, ride.Route, ride.Releases))],
            Timings = [.. signals.OrderBy(controller => controller.Index).Select(timingOf)],
        };
    }

    private static WalkRoute WalkOf(FlowNetwork network, Route route, List<Release> releases)
    {
        var gate = (Gate)network.Resources[route.Uses[0].Resource].Feature;
        return new WalkRoute(gate.Id, [.. route.Links.Select(network.Walks.LegAt)], releases)
        {
            Group = route.Walkers!.Group.Id,
            Connection = route.Sink.Connection?.Id,
            Exit = route.Sink.Exit?.Id,
        };
    }

    private static RideRoute RideOf(FlowNetwork network, Route route, List<Release> releases)
    {
        var links = route.Links.Select(link => network.Roads.LinkAt(link).Id).ToList();
        return new RideRoute(route.Sink.Connection!.Id, links, links.Count > 0 ? network.Roads.ExitAt(links[^1]).Id : null, releases);
    }

    private static List<(Route Route, List<Release> Releases)> ByTrack(IEnumerable<(Track Track, int[] Times, double People)> trips) =>
        [.. trips.GroupBy(trip => trip.Track)
            .OrderByDescending(track => track.Sum(trip => trip.People))
            .Select(track => (track.Key.Route, ReleasesOf(track.Key, [.. track])))];

    private static List<Release> ReleasesOf(Track track, List<(Track Track, int[] Times, double People)> trips)
    {
        var releases = new List<Release>();
        var first = trips.Min(trip => trip.Times[0]);
        var people = new double[trips.Max(trip => trip.Times[^1]) + 1 - first];
        foreach (var (i, stage) in track.Stages.Index())
        {
            if (i == 0 || trips.Exists(trip => trip.Times[i] > trip.Times[i - 1]))
            {
                Array.Clear(people);
                trips.ForEach(trip => people[trip.Times[i] - first] += trip.People);
                releases.Add(new Release(stage.Position, FlowSeries.Of(people, first + track.Route.Offsets[stage.Position])));
            }
        }

        return releases;
    }
}
