using System.Numerics.Tensors;
using GisEvac.Model.Plans;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Fast.Timing;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>A legal plan that can be changed: routes, timings, and the parties loaded onto them.</summary>
internal sealed class Draft
{
    private readonly FlowNetwork network;
    private readonly Dictionary<Controller, SignalTiming> timings;
    private readonly Dictionary<Route, Pace> paces;
    private readonly ILookup<(Cohort?, Sink), double> allotments;
    private readonly HashSet<Sink> goFirst;
    private readonly ILookup<Controller, (Resource Resource, int Origin)> rows;
    private (Controller Signal, SignalTiming Timing)? keptTiming;

    public Draft(Guide guide, IReadOnlyList<Route> routes, IReadOnlyDictionary<Controller, SignalTiming> timings, int horizonSteps)
    {
        (network, Guide, Routes, this.timings) = (guide.Grid.Network, guide, routes, new(timings));
        Ledger = new Ledger(network, new Layout(network, [.. routes.OrderBy(guide.CostOf)], horizonSteps));
        paces = guide.Columns.GroupBy(column => column.Route).ToDictionary(route => route.Key, route => new Pace(guide, route.Key, route));
        allotments = paces.ToLookup(pace => (pace.Key.Walkers, pace.Key.Sink), pace => pace.Value.People);
        goFirst = [.. guide.Routes.Select(route => route.Sink).Distinct().Where(new Urgency(guide).GoesFirst)];
        rows = Ledger.Layout.Timed.Where(row => row.Resource.Stream is not null).ToLookup(row => row.Resource.Stream!.Controller);
        foreach (var signal in rows)
        {
            AddReds(signal.Key, 1);
        }

        // Those who put the least on the road for what they are worth go first, and of those the ones with the longest to go.
        Sinks = [.. Ledger.Layout.Sinks
            .OrderByDescending(via => via.Sink.Worth / Math.Max(via.Sink.RoadLoad, 1e-9))
            .ThenByDescending(via => via.Sink.Earliest + via.Sink.ToExit)];
        FollowGuide(Sinks);
        Fill(Sinks, 0);
        KeepIf(_ => true);
    }

    public Guide Guide { get; }

    public IReadOnlyList<Route> Routes { get; }

    public Ledger Ledger { get; }

    /// <summary>Of what was last kept.</summary>
    public Score Score { get; private set; }

    /// <summary>In order of priority.</summary>
    public IReadOnlyList<SinkTracks> Sinks { get; }

    public IReadOnlyDictionary<Controller, SignalTiming> Timings => timings;

    public int HorizonSteps => Ledger.Layout.HorizonSteps;

    public void Remove(IEnumerable<Party> parties)
    {
        foreach (var party in parties.ToList())
        {
            Ledger.Remove(party, party.People);
        }
    }

    /// <summary>Changes one signal's timing, and takes off those who would then pass on red.</summary>
    /// <param name="passing">Every sink whose routes pass the signal.</param>
    public void Retime(Controller signal, SignalTiming timing, IEnumerable<SinkTracks> passing)
    {
        keptTiming = (signal, timings[signal]);
        Set(signal, timing);
        var origins = rows[signal].Select(row => row.Origin).ToList();
        foreach (var via in passing)
        {
            var claims = via.Walks.Concat(via.Rides).ToDictionary(track => track, track => track.ClaimsIn(origins, HorizonSteps));
            foreach (var party in Ledger.PartiesVia(via.Sink))
            {
                if (Ledger.Overfills(claims[party.Walk], party.WalkTimes) || Ledger.Overfills(claims[party.Ride], party.RideTimes))
                {
                    Ledger.Remove(party, party.People);
                }
            }
        }
    }

    /// <summary>Sends the guide's flows through these sinks, which should be empty.</summary>
    public void FollowGuide(IReadOnlyList<SinkTracks> sinks)
    {
        // Groups that keep to their allotments cannot take the seats that another has no choice but to use.
        Func<Cohort, Sink, double>? allotment = network.Cohorts.Count > 1 ? (cohort, sink) => allotments[(cohort, sink)].Sum() : null;
        foreach (var tier in sinks.GroupBy(TierOf).OrderBy(tier => tier.Key))
        {
            ScheduledLoading.Run(Ledger, tier, track => paces.GetValueOrDefault(track.Route));
            if (!network.MustClear && goFirst.Contains(tier.First().Sink))
            {
                GapFilling.Run(Ledger, tier, [], allotment);
            }
        }

        if (allotment is not null)
        {
            GapFilling.Run(Ledger, sinks, [], allotment);
        }

        int TierOf(SinkTracks via) => !goFirst.Contains(via.Sink) ? 2 : via.Sink.Mode == Mode.Car ? 1 : 0;
    }

    /// <summary>Fills the gaps on the routes of these sinks, with the unsent and with those who are out after the given step.</summary>
    public void Fill(IReadOnlyList<SinkTracks> sinks, int movableAfter) => GapFilling.Run(Ledger, sinks, Ledger.OutAfter(movableAfter - 1));

    /// <summary>Makes the changes since the last time final, or else takes them all back.</summary>
    public bool KeepIf(Func<Score, bool> isAcceptable)
    {
        var (score, before) = (Ledger.Score, keptTiming);
        keptTiming = null;
        if (isAcceptable(score))
        {
            Ledger.Keep();
            Score = score;
            return true;
        }

        Ledger.Undo();
        if (before is var (signal, timing))
        {
            Set(signal, timing);
        }

        return false;
    }

    public Plan ToPlan() => PlanAssembly.Of(network, Ledger, controller => TimingMoves.Normalised(controller, timings[controller]));

    private void Set(Controller signal, SignalTiming timing)
    {
        AddReds(signal, -1);
        timings[signal] = timing;
        AddReds(signal, 1);
    }

    private void AddReds(Controller controller, float sign)
    {
        var stepSeconds = network.Problem.StepSeconds;
        var (greens, closed) = (Openings.GreensOf(controller, timings[controller], HorizonSteps * stepSeconds), new float[HorizonSteps]);
        foreach (var (resource, origin) in rows[controller])
        {
            var row = Ledger.Taken.AsSpan(origin, HorizonSteps);
            new Openings(resource.Stream!, greens).WriteClosed(closed, stepSeconds);
            TensorPrimitives.MultiplyAdd(closed, sign, row, row);
        }
    }
}
