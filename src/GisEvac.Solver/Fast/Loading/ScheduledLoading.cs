namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// Sends people on the routes and at the pace that the guide gives. Whoever is due takes the earliest room, however late, before
/// anyone who is due after them, so a shortfall at a bottleneck is shared by all who pass it and no stream is starved. Walks and rides
/// meet different bottlenecks in a different order, so all walks are held first and the rides are then found for them.
/// </summary>
internal sealed class ScheduledLoading(Ledger ledger)
{
    // Thinner flows go as fewer, fuller parcels.
    private const double ParcelPeople = 1;
    private const int FewestParcels = 50;

    /// <param name="sinks">In order of priority.</param>
    public static void Run(Ledger ledger, IEnumerable<SinkTracks> sinks, Func<Track, Pace?> paceOf)
    {
        var loading = new ScheduledLoading(ledger);
        var targets = sinks.Select(via => new Target(via)).ToList();
        Sweep(targets.SelectMany(target => FlowsOf(target, target.Via.Walks, 0)), loading.HoldWalks);
        Sweep(targets.SelectMany(target => FlowsOf(target, target.Via.Rides, target.Via.Sink.ToExit)), loading.SendRides);
        foreach (var (walk, _) in targets.SelectMany(target => target.Coming.UnorderedItems))
        {
            ledger.Hold(walk.Search.Track, walk.Times, -walk.People);
        }

        IEnumerable<Flow> FlowsOf(Target target, Track[] tracks, int lead) => tracks
            .Where(track => paceOf(track) is not null)
            .Select(track => new Flow(target, new TrackSearch(track, ledger.Taken, true), paceOf(track)!, lead));
    }

    /// <param name="advance">Serves a flow at a step, and gives the next step at which to; -1 for never.</param>
    private static void Sweep(IEnumerable<Flow> flows, Func<Flow, int, int> advance)
    {
        var queue = new PriorityQueue<Flow, long>(flows.Select((flow, rank) => (flow, OrderOf(flow, flow.Pace.StepOf(0), rank))));
        while (queue.TryDequeue(out var flow, out var order))
        {
            if (advance(flow, (int)(order >> 32) - flow.Lead) is >= 0 and var next)
            {
                queue.Enqueue(flow, OrderOf(flow, next, (int)order));
            }
        }

        static long OrderOf(Flow flow, int step, int rank) => ((long)(step + flow.Lead) << 32) | (uint)rank;
    }

    private int HoldWalks(Flow flow, int step)
    {
        var people = flow.DueAt(step);
        flow.Sent += people;
        return Hold(flow.Target, flow.Search, step, people) ? flow.NextStep(step) : -1;
    }

    /// <summary>False if the horizon leaves no room for them all.</summary>
    private bool Hold(Target target, TrackSearch search, int step, double people)
    {
        var (track, roster) = (search.Track, ledger.RosterOf(search.Track.Route.Walkers!));
        while (people > Ledger.Nobody)
        {
            if (!search.Find(roster.FirstReady(step), int.MaxValue))
            {
                return false;
            }

            var times = search.Found;
            var held = Math.Min(people, Math.Min(ledger.RoomOn(track, times), roster.ReadyFor(times[0])));
            ledger.Hold(track, times, held);
            target.Coming.Enqueue(new HeldWalk(search, times) { People = held }, times[^1] + track.Route.Lead);
            people -= held;
        }

        return true;
    }

    private int SendRides(Flow flow, int step)
    {
        var (target, search) = (flow.Target, flow.Search);
        for (var due = flow.DueAt(step); due > Ledger.Nobody;)
        {
            if (!target.Coming.TryPeek(out var walk, out var ready) || ready > step)
            {
                return walk is null ? -1 : ready;
            }

            if (!search.Find(step, int.MaxValue))
            {
                return -1;
            }

            var party = new Party(target.Via, walk.Search.Track, walk.Times, search.Track, search.Found);
            var people = Math.Min(Math.Min(due, walk.People), ledger.RoomOn(party.Ride, party.RideTimes));
            var (mayWait, maySend) = (ledger.RoomToWait(party), ledger.MayStillSend(party.Cohort, party.Sink));
            var isSent = mayWait > Roster.Few && maySend > Ledger.Nobody;
            people = isSent ? Math.Min(people, Math.Min(mayWait, maySend)) : people;
            people = !isSent && walk.People - people < Roster.Few ? walk.People : people;
            if ((walk.People -= people) <= 0)
            {
                target.Coming.Dequeue();
            }

            if (isSent)
            {
                ledger.AddHeld(party, people);
                (flow.Sent, due) = (flow.Sent + people, due - people);
                continue;
            }

            // Those who cannot wait at the sink set off later instead.
            ledger.Hold(party.Walk, walk.Times, -people);
            if (maySend > Ledger.Nobody)
            {
                Hold(target, walk.Search, ledger.FirstStepToWait(party) - party.Walk.Route.Lead, people);
            }
        }

        return flow.NextStep(step);
    }

    /// <summary>A sink, and the walks held to it, by the step in which they are ready.</summary>
    private sealed record Target(SinkTracks Via)
    {
        public PriorityQueue<HeldWalk, int> Coming { get; } = new();
    }

    private sealed record HeldWalk(TrackSearch Search, int[] Times)
    {
        public double People { get; set; }
    }

    /// <param name="Lead">Added to its steps, so that flows that meet are served at about the same moment.</param>
    private sealed record Flow(Target Target, TrackSearch Search, Pace Pace, int Lead)
    {
        private readonly double parcel = Math.Min(ParcelPeople, Pace.People / FewestParcels);

        public double Sent { get; set; }

        public double DueAt(int step) => Math.Min(Pace.People - Sent, Math.Max(parcel, Pace.DueBy(step) - Sent));

        public int NextStep(int step) => Pace.People - Sent > Ledger.Nobody ? Math.Max(step + 1, Pace.StepOf(Sent)) : -1;
    }
}
