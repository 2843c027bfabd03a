using GisEvac.Model.Problems;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Fast.Timing;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>Improves a draft by changing one signal's timing, or one order of loading, at a time. Its choices are seeded.</summary>
internal sealed class LocalSearch
{
    private readonly Draft draft;
    private readonly Random random;
    private readonly List<(Controller Signal, TimingMoves Moves, List<SinkTracks> Sinks, double Weight)> signals;

    public LocalSearch(Draft draft, Control control, int seed)
    {
        (this.draft, random) = (draft, new Random(seed));
        var network = draft.Guide.Grid.Network;
        var passing = draft.Sinks
            .SelectMany(via => via.Walks.Concat(via.Rides).SelectMany(track => track.Route.Uses)
                .Select(use => network.Resources[use.Resource].Stream?.Controller).OfType<Controller>().Distinct()
                .Select(signal => (Signal: signal, Via: via)))
            .ToLookup(pair => pair.Signal, pair => pair.Via);
        var worth = draft.Guide.Prices.Priced.Where(entry => entry.Resource.Stream is not null)
            .ToLookup(entry => entry.Resource.Stream!.Controller, entry => entry.PerPeriod.Sum());
        var (timing, allWorth) = (new GuidedTiming(draft.Guide), Math.Max(1e-9, worth.Sum(signal => signal.Sum())));
        var seconds = (draft.Ledger.LastOut + 2) * network.Problem.StepSeconds;

        // Half of the tries go to the signals that the guide found binding.
        signals = [.. passing.Select(sinks => (
            sinks.Key,
            new TimingMoves(sinks.Key, timing.Splitter(sinks.Key), control, seconds, random),
            sinks.ToList(),
            (1.0 / passing.Count) + (worth[sinks.Key].Sum() / allWorth)))];
    }

    public int SignalCount => signals.Count;

    public bool TryOnce()
    {
        if (signals.Count == 0 || random.Next(5) == 0)
        {
            var sinks = draft.Sinks.ToArray();
            random.Shuffle(sinks);
            return draft.TryReload(sinks[..random.Next(1, Math.Min(sinks.Length, 6) + 1)], random.Next(3) == 0);
        }

        var ticket = random.NextDouble() * signals.Sum(signal => signal.Weight);
        var (signal, moves, passing, _) = signals.SkipWhile(signal => (ticket -= signal.Weight) > 0).DefaultIfEmpty(signals[^1]).First();
        return moves.Vary(draft.Timings[signal]) is { } timing && draft.TryReload(passing, passing.Count > 6 || random.Next(2) == 0, (signal, timing));
    }
}
