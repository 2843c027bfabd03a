using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Timing;

/// <summary>The head or the tail of a route's flow, and how many people a second of delay to it costs.</summary>
/// <param name="Step">When the head starts, or (if not <paramref name="IsHead"/>) when the tail must have ended.</param>
internal sealed record Wave(Route Route, bool IsHead, int Step, double Weight);

/// <summary>
/// Chooses offsets. Once queues have formed an offset hardly matters; what it decides is how long the first walkers and vehicles
/// wait, and how early the last must leave. So signal after signal is shifted to where the weighted sum of those waits is least.
/// </summary>
internal sealed class GreenWaves
{
    private const int Sweeps = 3;
    private const int ShiftsTried = 40;

    private readonly int stepSeconds;
    private readonly int[] shifts;
    private readonly List<(Wave Wave, Stop[] Stops)> waves;

    private GreenWaves(
        FlowNetwork network, IReadOnlyDictionary<Controller, SignalTiming> timings, IEnumerable<Wave> waves, int horizonSteps)
    {
        stepSeconds = network.Problem.StepSeconds;
        shifts = new int[network.Controllers.Count];
        var greens = timings.ToDictionary(
            entry => entry.Key, entry => Openings.GreensOf(entry.Key, entry.Value with { StartSeconds = 0 }, horizonSteps * stepSeconds));
        var openings = new Dictionary<SignalStream, Openings>();
        this.waves = [.. waves.Select(wave => (wave, StopsOf(wave.Route)))];
        foreach (var (controller, timing) in timings)
        {
            shifts[controller.Index] = -timing.StartSeconds;
        }

        Stop[] StopsOf(Route route) => [.. route.Uses
            .Select(use => (use.Position, network.Resources[use.Resource].Stream, network.Resources[use.Resource].Scope))
            .Where(use => use.Stream is not null && use.Scope == Scope.Always)
            .DistinctBy(use => use.Position)
            .Select(use => new Stop(use.Stream!.Controller, OpeningsOf(use.Stream), route.Offsets[use.Position] * stepSeconds))];

        Openings OpeningsOf(SignalStream stream) =>
            openings.TryGetValue(stream, out var known) ? known : openings[stream] = new Openings(stream, greens[stream.Controller]);
    }

    public static void Align(FlowNetwork network, Dictionary<Controller, SignalTiming> timings, IEnumerable<Wave> waves, int horizonSteps)
    {
        var search = new GreenWaves(network, timings, waves, horizonSteps);
        var through = search.waves
            .SelectMany(wave =>
                wave.Stops.Select(stop => (stop.Controller, Second: stop.Seconds + (wave.Wave.IsHead ? wave.Wave.Step : 0), Wave: wave)))
            .GroupBy(pass => pass.Controller)
            .OrderBy(signal => signal.Min(pass => pass.Second))
            .Select(signal => (Controller: signal.Key, Waves: signal.Select(pass => pass.Wave).Distinct().ToList()))
            .ToList();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (controller, passing) in through)
            {
                search.Shift(controller, controller.CycleSeconds(timings[controller].Cycles[0]), passing);
            }
        }

        through.ForEach(signal =>
            timings[signal.Controller] = timings[signal.Controller] with { StartSeconds = -search.shifts[signal.Controller.Index] });
    }

    private void Shift(Controller controller, int cycle, List<(Wave Wave, Stop[] Stops)> passing)
    {
        var stride = (cycle / ShiftsTried) + 1;
        var coarse = Enumerable.Range(0, cycle).Where(shift => shift % stride == 0).Prepend(shifts[controller.Index]).MinBy(WaitWith);
        shifts[controller.Index] = Enumerable.Range(coarse - stride + 1 + cycle, (2 * stride) - 1).Select(shift => shift % cycle)
            .MinBy(WaitWith);

        double WaitWith(int shift)
        {
            shifts[controller.Index] = shift;
            var total = 0.0;
            foreach (var (wave, stops) in passing)
            {
                total += wave.Weight * WaitOf(wave, stops);
            }

            return total;
        }
    }

    private int WaitOf(Wave wave, Stop[] stops)
    {
        var start = (wave.IsHead ? wave.Step : wave.Step - wave.Route.Steps) * stepSeconds;
        var delay = 0;
        for (var i = 0; i < stops.Length; i++)
        {
            var stop = stops[wave.IsHead ? i : stops.Length - 1 - i];
            var second = start + stop.Seconds + delay + shifts[stop.Controller.Index];
            delay += (wave.IsHead ? stop.Openings.Next(second) : stop.Openings.Previous(second)) - second;
        }

        return Math.Abs(delay);
    }

    private readonly record struct Stop(Controller Controller, Openings Openings, int Seconds);
}
