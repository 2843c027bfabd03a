using GisEvac.Model.Problems;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Fast.Timing;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>Improves a draft by small changes, each kept only if it is better. Its choices are seeded.</summary>
internal sealed class LocalSearch
{
    // With more parties than this, only the last to get out are worth bringing forward.
    private const int FewParties = 3000;
    private const double Tail = 0.85;
    private const int WorkPerTry = 10;

    // The least gain for which one cycle's greens may differ from the last's.
    private const double WorthASwing = 3e-4;

    private readonly Draft draft;
    private readonly Random random;
    private readonly FlowNetwork network;
    private readonly List<(Controller Signal, TimingMoves Moves, List<SinkTracks> Sinks, double Weight)> signals;
    private readonly (Func<IReadOnlyList<SinkTracks>> Make, long Work)[] moves;
    private readonly int parties;

    public LocalSearch(Draft draft, Control control, int seed)
    {
        (this.draft, random, network) = (draft, new Random(seed), draft.Guide.Grid.Network);
        var passing = draft.Sinks
            .SelectMany(via => network.SignalsOn(via.Walks.Concat(via.Rides).Select(track => track.Route))
                .Select(signal => (Signal: signal, Via: via)))
            .ToLookup(pair => pair.Signal, pair => pair.Via);
        var (timing, delayCost) = (new GuidedTiming(draft.Guide), new Urgency(draft.Guide).AtSignals());
        var seconds = (draft.Ledger.LastOut + 2) * network.Problem.StepSeconds;
        signals = [.. passing.Select(sinks => (
            sinks.Key, new TimingMoves(sinks.Key, timing.Splitter(sinks.Key), control, seconds, random), sinks.ToList(),
            delayCost(sinks.Key) + 1e-12))];
        parties = draft.Ledger.Parties.Count();
        moves = signals.Count == 0 ? [(Exchange, 0), (Reload, 0)] : [(Exchange, 0), (Retime, 0), (Retime, 0), (Reload, 0)];
    }

    /// <summary>A measure of the effort so far that does not depend on the clock.</summary>
    public long Work => moves.Sum(move => move.Work);

    /// <summary>Enough tries to have a fair chance at each signal.</summary>
    public int EnoughTries => 100 + (20 * signals.Count);

    private int MovableAfter => parties <= FewParties ? 0 : (int)(Tail * draft.Ledger.LastOut);

    /// <summary>Each kind of move gets the same effort, so the cheap ones are tried most.</summary>
    public bool TryOnce()
    {
        ref var move = ref moves[Array.IndexOf(moves, moves.MinBy(kind => kind.Work))];
        var (before, swings) = (draft.Ledger.Work, Swings());
        var sinks = move.Make();
        draft.Fill(sinks, MovableAfter);
        var improved = draft.KeepIf(score => score.Beats(draft.Score, Swings() > swings ? WorthASwing : 0));
        var tracks = sinks.Sum(via => via.Walks.Length + via.Rides.Length);
        move.Work += WorkPerTry + draft.Ledger.Work - before + (parties / 50) + ((1 + tracks) * draft.HorizonSteps / 20);
        return improved;
    }

    /// <summary>Some give up their places in a span of time, others take what they can of them, and the first are sent again.</summary>
    private List<SinkTracks> Exchange()
    {
        var (ledger, sinks) = (draft.Ledger, Shuffled());
        var lastOut = sinks.ToDictionary(via => via, via => ledger.PartiesVia(via.Sink).Select(party => party.Out).DefaultIfEmpty().Max());
        var leader = network.MustClear && random.Next(4) > 0 ? sinks.MaxBy(via => lastOut[via])! : sinks[0];
        List<SinkTracks> taking = [leader, .. sinks.Where(via => via != leader && via.Sink.Mode == leader.Sink.Mode).Take(random.Next(4))];
        List<SinkTracks> giving = [.. sinks.Except(taking).Where(via => lastOut[via] > 0).Take(Spread(12))];
        var length = Math.Max(ledger.LastOut / Spread(20), 1);
        var (from, byWalk) = (random.Next(-length / 2, ledger.LastOut + 1), random.Next(2) == 0);
        draft.Remove(giving.SelectMany(via => ledger.PartiesVia(via.Sink))
            .Where(party => (uint)((byWalk ? party.WalkTimes[0] : party.Out) - from) < length));
        draft.Fill(taking, MovableAfter);
        return giving;
    }

    private List<SinkTracks> Retime()
    {
        var ticket = random.NextDouble() * signals.Sum(signal => signal.Weight);
        var (signal, variations, passing, _) = signals.SkipWhile(signal => (ticket -= signal.Weight) > 0).DefaultIfEmpty(signals[^1])
            .First();
        if (variations.Vary(draft.Timings[signal]) is not { } timing)
        {
            return [];
        }

        var afresh = parties <= FewParties && random.Next(2) == 0;
        draft.Remove(afresh ? passing.SelectMany(via => draft.Ledger.PartiesVia(via.Sink)) : []);
        draft.Retime(signal, timing, passing);
        draft.FollowGuide(afresh && random.Next(2) == 0 ? passing : []);
        return passing;
    }

    private List<SinkTracks> Reload()
    {
        var sinks = Shuffled().Take(Spread(6)).ToList();
        draft.Remove(sinks.SelectMany(via => draft.Ledger.PartiesVia(via.Sink)));
        draft.FollowGuide(random.Next(3) == 0 ? sinks : []);
        return sinks;
    }

    private int Swings() =>
        draft.Timings.Values.Sum(timing => timing.Cycles.Zip(timing.Cycles.Skip(1)).Count(pair => !pair.First.SequenceEqual(pair.Second)));

    private SinkTracks[] Shuffled()
    {
        var sinks = draft.Sinks.ToArray();
        random.Shuffle(sinks);
        return sinks;
    }

    // From 1 to the most, with small and large numbers about equally likely.
    private int Spread(int most) => (int)Math.Pow(most + 1, random.NextDouble());
}
