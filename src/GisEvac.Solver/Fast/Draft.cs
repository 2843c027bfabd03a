using GisEvac.Model.Plans;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Fast.Timing;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>A legal plan that can be changed: routes, timings, and the parties loaded onto them.</summary>
internal sealed class Draft
{
    // Of the sinks that are not being reloaded, only the very last people out may be brought forward.
    private const double Tail = 0.9;

    private readonly FlowNetwork network;
    private readonly Dictionary<Controller, SignalTiming> timings;
    private readonly Dictionary<Route, Pace> paces;
    private readonly ILookup<(Cohort?, Sink), double> allotments;
    private readonly HashSet<Sink> goFirst;
    private readonly ILookup<Controller, (Resource Resource, int Origin)> rows;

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
            Open(signal.Key);
        }

        // Those who put the least on the road for what they are worth go first, and of those the ones with the longest to go.
        Sinks = [.. Ledger.Layout.Sinks
            .OrderByDescending(via => via.Sink.Worth / Math.Max(via.Sink.RoadLoad, 1e-9))
            .ThenByDescending(via => via.Sink.Earliest + via.Sink.ToExit)];
        Load(Sinks, true);
        Ledger.Keep();
        Score = Ledger.Score;
    }

    public Guide Guide { get; }

    public IReadOnlyList<Route> Routes { get; }

    public Ledger Ledger { get; }

    public Score Score { get; private set; }

    /// <summary>In order of priority.</summary>
    public IReadOnlyList<SinkTracks> Sinks { get; }

    public IReadOnlyDictionary<Controller, SignalTiming> Timings => timings;

    public int HorizonSteps => Ledger.Layout.HorizonSteps;

    /// <summary>Sends everyone at these sinks afresh, perhaps through a new timing, and keeps the result only if it is better.</summary>
    /// <param name="sinks">In order of priority. With a new timing, they must include all whose parties pass that signal.</param>
    public bool TryReload(IReadOnlyList<SinkTracks> sinks, bool followGuide, (Controller Signal, SignalTiming Timing)? change = null) =>
        Try(sinks.SelectMany(via => Ledger.PartiesVia(via.Sink)), sinks, followGuide, change, score => score.Beats(Score));

    /// <summary>Takes these parties off and fills the gaps from these sinks, and keeps the result if it is acceptable.</summary>
    public bool Try(
        IEnumerable<Party> removed,
        IReadOnlyList<SinkTracks> sinks,
        bool followGuide,
        (Controller Signal, SignalTiming Timing)? change,
        Func<Score, bool> isAcceptable)
    {
        foreach (var party in removed.ToList())
        {
            Ledger.Remove(party, party.People);
        }

        var before = change is var (changing, _) ? (changing, timings[changing]) : change;
        Set(change);
        Load(sinks, followGuide);
        var score = Ledger.Score;
        if (!isAcceptable(score))
        {
            Ledger.Undo(() => Set(before));
            return false;
        }

        Ledger.Keep();
        Score = score;
        return true;
    }

    public Plan ToPlan() => PlanAssembly.Of(network, Ledger, controller => TimingMoves.Normalised(controller, timings[controller]));

    private void Set((Controller Signal, SignalTiming Timing)? change)
    {
        if (change is var (signal, timing))
        {
            timings[signal] = timing;
            Open(signal);
        }
    }

    private void Open(Controller controller)
    {
        var stepSeconds = network.Problem.StepSeconds;
        var greens = Openings.GreensOf(controller, timings[controller], HorizonSteps * stepSeconds);
        foreach (var (resource, origin) in rows[controller])
        {
            new Openings(resource.Stream!, greens).WriteClosed(Ledger.Taken.AsSpan(origin, HorizonSteps), stepSeconds);
        }
    }

    private double Allotment(Cohort cohort, Sink sink) => allotments[(cohort, sink)].Sum();

    private void Load(IReadOnlyList<SinkTracks> sinks, bool followGuide)
    {
        if (followGuide)
        {
            List<SinkTracks> first = [.. sinks.Where(via => goFirst.Contains(via.Sink))];
            ScheduledLoading.Run(Ledger, first, track => paces.GetValueOrDefault(track.Route));
            if (!network.MustClear)
            {
                GapFilling.Run(Ledger, first, [], network.Cohorts.Count > 1 ? Allotment : null);
            }

            ScheduledLoading.Run(Ledger, sinks.Except(first), track => paces.GetValueOrDefault(track.Route));
            if (Score == default)
            {
                Trace.Log($"scheduled {Ledger.Score} parties {Ledger.Parties.Count()}");
            }
        }

        if (followGuide && network.Cohorts.Count > 1)
        {
            // Groups that keep to their allotments cannot take the seats that another has no choice but to use.
            GapFilling.Run(Ledger, sinks, [], Allotment);
        }

        var reloaded = sinks.Select(via => via.Sink).ToHashSet();
        var last = Ledger.LastOut;
        GapFilling.Run(Ledger, sinks, Sinks.SelectMany(via =>
            reloaded.Contains(via.Sink) ? Ledger.PartiesVia(via.Sink) : Ledger.PartiesVia(via.Sink).Where(party => party.Out > Tail * last)));
    }
}
