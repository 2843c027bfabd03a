using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// The second sweep: wherever a journey still has room, from the start on, it sends people who have not been sent, or else brings
/// forward those who are the last to get out.
/// </summary>
internal sealed class GapFilling
{
    private readonly Ledger ledger;
    private readonly Cohort cohort;
    private readonly Func<Cohort, Sink, double>? allotment;
    private readonly Stack<Party> latest;
    private readonly Dictionary<Mode, Stack<Party>> latestOfMode;
    private readonly Dictionary<int, Stack<Party>> latestOfSink;

    private GapFilling(Ledger ledger, Cohort cohort, IEnumerable<Party> movable, Func<Cohort, Sink, double>? allotment)
    {
        (this.ledger, this.cohort, this.allotment) = (ledger, cohort, allotment);
        var byTime = movable.OrderBy(party => party.Out).ToList();
        latest = new Stack<Party>(byTime);
        latestOfMode = byTime.GroupBy(party => party.Sink.Mode).ToDictionary(mode => mode.Key, mode => new Stack<Party>(mode));
        latestOfSink = byTime.GroupBy(party => party.Sink.Index).ToDictionary(sink => sink.Key, sink => new Stack<Party>(sink));
    }

    /// <param name="sinks">In order of priority.</param>
    /// <param name="movable">The parties that may be brought forward.</param>
    /// <param name="allotment">The most of each cohort to send through each sink; null for no limit.</param>
    public static void Run(
        Ledger ledger, IEnumerable<SinkTracks> sinks, IEnumerable<Party> movable, Func<Cohort, Sink, double>? allotment = null)
    {
        var (parties, fillings) = (movable.ToLookup(party => party.Cohort), new Dictionary<Cohort, GapFilling>());
        var dispatchers = new List<(GapFilling Filling, Dispatcher Dispatcher)>();
        foreach (var via in sinks)
        {
            foreach (var walks in via.Walks.GroupBy(track => track.Route.Walkers!))
            {
                var filling = fillings.GetValueOrDefault(walks.Key) ?? new GapFilling(ledger, walks.Key, parties[walks.Key], allotment);
                dispatchers.Add((fillings[walks.Key] = filling, new Dispatcher(via with { Walks = [.. walks] }, ledger)));
            }
        }

        for (var arrival = 0; arrival < ledger.Layout.HorizonSteps && dispatchers.Count > 0; arrival++)
        {
            for (var i = 0; i < dispatchers.Count; i++)
            {
                var (filling, dispatcher) = dispatchers[i];
                if (!filling.Fill(dispatcher, arrival))
                {
                    dispatchers.RemoveAt(i--);
                }
            }
        }
    }

    /// <summary>False once nobody is left who could gain from this sink.</summary>
    private bool Fill(Dispatcher dispatcher, int arrival)
    {
        var sink = dispatcher.Sink;
        for (var ride = 0; ride < dispatcher.Rides.Length && arrival >= sink.Earliest + sink.ToExit;)
        {
            var allotted = allotment?.Invoke(cohort, sink) - ledger.RosterOf(cohort).SentVia(sink) ?? double.PositiveInfinity;
            var unsent = Math.Min(ledger.MayStillSend(cohort, sink), allotted);
            var late = unsent > Ledger.Nobody ? null : LatestWhoCouldMoveTo(dispatcher);
            if (unsent <= Ledger.Nobody && !(late?.Out > arrival))
            {
                return false;
            }

            var search = dispatcher.Rides[ride];
            if (!Dispatcher.FindRide(search, arrival))
            {
                ride++;
                continue;
            }

            Party? party = null;
            for (var walk = 0; party is null && walk < dispatcher.Walks.Length; walk++)
            {
                party = dispatcher.Meet(search, dispatcher.Walks[walk]);
            }

            if (party is null)
            {
                ride++;
                continue;
            }

            var people = Math.Min(ledger.RoomWith(party), late?.People ?? unsent);
            if (late is not null)
            {
                ledger.Remove(late, people);
            }

            ledger.Add(party, people);
        }

        return true;
    }

    private Party? LatestWhoCouldMoveTo(Dispatcher dispatcher)
    {
        var sink = dispatcher.Sink;
        var own = Top(latestOfSink.GetValueOrDefault(sink.Index));
        var other = Top(ledger.QuotaLeft(sink) > Ledger.Nobody ? latest : latestOfMode.GetValueOrDefault(sink.Mode));
        if (other is null || other.Sink.Worth > sink.Worth || ledger.SeatsLeft(sink) < other.People)
        {
            return own;
        }

        var freed = other.Sink.Mode == sink.Mode && sink.QuotaLoad > 0 ? other.Sink.QuotaLoad / sink.QuotaLoad : 0;
        return ledger.QuotaLeft(sink) + Ledger.Nobody >= other.People * (1 - freed) ? other : own;

        static Party? Top(Stack<Party>? parties)
        {
            while (parties is { Count: > 0 } && parties.Peek().People == 0)
            {
                parties.Pop();
            }

            return parties is { Count: > 0 } ? parties.Peek() : null;
        }
    }
}
