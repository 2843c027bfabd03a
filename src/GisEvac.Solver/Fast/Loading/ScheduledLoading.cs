namespace GisEvac.Solver.Fast.Loading;

/// <summary>The first sweep: sends people from each sink at the rates and on the routes that the guide gives, catching up after delays.</summary>
internal sealed class ScheduledLoading
{
    private readonly Ledger ledger;
    private readonly Dispatcher dispatcher;
    private readonly SinkSchedule schedule;
    private readonly double[] ridesDue;
    private readonly double[] walked;
    private readonly double[] walksBehind;
    private readonly double worthSending;
    private double due;
    private double sent;
    private int period;

    private ScheduledLoading(Ledger ledger, SinkTracks via, SinkSchedule schedule)
    {
        (this.ledger, this.schedule, dispatcher) = (ledger, schedule, new Dispatcher(via, ledger));
        (ridesDue, walked, walksBehind) = (new double[via.Rides.Length], new double[via.Walks.Length], new double[via.Walks.Length]);

        // Thinner flows go as fewer, fuller parties.
        worthSending = Math.Min(0.999 * via.Sink.PeoplePerStep, Math.Min(1, schedule.People / 50));
    }

    /// <param name="sinks">In order of priority.</param>
    public static void Run(Ledger ledger, IEnumerable<(SinkTracks Via, SinkSchedule Schedule)> sinks)
    {
        var loadings = sinks.Where(sink => sink.Schedule.People > 0).Select(sink => new ScheduledLoading(ledger, sink.Via, sink.Schedule)).ToList();

        // In order of arrival at safety, so that those who meet on the road are sent at about the same moment.
        for (var arrival = 0; loadings.Count > 0; arrival++)
        {
            loadings.RemoveAll(loading => !loading.Advance(arrival - loading.dispatcher.Sink.ToExit));
        }
    }

    private static int Largest(double[] values, ulong tried)
    {
        var best = -1;
        for (var i = 0; i < Math.Min(values.Length, 64); i++)
        {
            best = (tried & (1UL << i)) == 0 && (best < 0 || values[i] > values[best]) ? i : best;
        }

        return best;
    }

    /// <summary>False once the schedule has ended.</summary>
    private bool Advance(int step)
    {
        if (step < schedule.Starts[0])
        {
            return true;
        }

        while (period < schedule.Rides.Length && step >= schedule.Starts[period + 1])
        {
            period++;
        }

        if (period == schedule.Rides.Length)
        {
            return false;
        }

        for (var i = 0; i < ridesDue.Length; i++)
        {
            var rate = schedule.Rides[period][i] / (schedule.Starts[period + 1] - schedule.Starts[period]);
            ridesDue[i] += rate;
            due += rate;
        }

        for (var tried = 0UL; due - sent > worthSending && dispatcher.IsOpen(step);)
        {
            var ride = Largest(ridesDue, tried);
            if (ride < 0 || ridesDue[ride] <= 0)
            {
                break;
            }

            if (!dispatcher.Rides[ride].Find(step, step))
            {
                tried |= 1UL << ride;
            }
            else if (!Send(ride, step))
            {
                break;
            }
        }

        return true;
    }

    private bool Send(int ride, int step)
    {
        var arrivalPeriod = schedule.ArrivalPeriod(sent);
        for (var i = 0; i < walked.Length; i++)
        {
            var before = 0.0;
            for (var j = 0; j < arrivalPeriod; j++)
            {
                before += schedule.Walks[j][i];
            }

            walksBehind[i] = (before + schedule.Walks[arrivalPeriod][i] - walked[i]) / Math.Max(1, schedule.Walks[arrivalPeriod][i]);
        }

        var lead = schedule.Lead(sent);
        for (var tried = 0UL; Largest(walksBehind, tried) is >= 0 and var walk; tried |= 1UL << walk)
        {
            var cohort = dispatcher.Walks[walk].Track.Route.Walkers!;
            var allotted = schedule.AllottedTo(cohort) - ledger.RosterOf(cohort).SentVia(dispatcher.Sink);
            var most = Math.Min(ledger.MayStillSend(cohort, dispatcher.Sink), allotted);
            if (most < Ledger.Nobody)
            {
                continue;
            }

            var party = lead > 0 ? dispatcher.Meet(dispatcher.Rides[ride], step, dispatcher.Walks[walk], step - lead) : null;
            if ((party ?? dispatcher.Meet(dispatcher.Rides[ride], step, dispatcher.Walks[walk], step)) is { } met)
            {
                var people = Math.Min(ledger.RoomWith(met), Math.Min(due - sent, most));
                ledger.Add(met, people);
                ridesDue[ride] -= people;
                walked[walk] += people;
                sent += people;
                return true;
            }
        }

        return false;
    }
}
