using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast.Timing;

/// <summary>The share of all time for which a stream needs green.</summary>
internal readonly record struct Demand(SignalStream Stream, double Share);

/// <summary>
/// Whole-second greens for every cycle length. From the minimum greens it adds one second at a time where that most relieves the
/// most saturated streams, which is Webster's equal saturation made to fit rings, overlaps and limits.
/// </summary>
internal sealed class GreenSplitter
{
    private const double ComfortableSaturation = 0.9;

    private readonly Controller controller;
    private readonly Demand[] demands;
    private readonly List<int[]> byCycle = [];
    private readonly double[] usefulness;
    private readonly int shortest;

    public GreenSplitter(Controller controller, IEnumerable<Demand> demands)
    {
        (this.controller, this.demands) = (controller, [.. demands]);

        // Seconds that the evacuation does not need go to the phases that serve the most other traffic.
        usefulness = [.. controller.Signal.Phases.Select((phase, i) =>
            this.demands.Where(demand => demand.Stream.Serves(i)).Sum(demand => demand.Share) + (1e-6 * phase.Movements.Count))];
        byCycle.Add(Filled([.. controller.MinGreens]));
        shortest = controller.CycleSeconds(byCycle[0]);
    }

    public int[] For(int cycleSeconds)
    {
        while (byCycle.Count <= cycleSeconds - shortest)
        {
            byCycle.Add(Longer(byCycle[^1]));
        }

        return byCycle[cycleSeconds - shortest];
    }

    /// <summary>Short cycles mean short waits, so this is the shortest that is comfortable. Null if none is.</summary>
    public int[]? Comfortable(int shortestCycle, int longestCycle) => Enumerable.Range(shortestCycle, longestCycle - shortestCycle + 1)
        .Select(For)
        .FirstOrDefault(greens => Saturation(greens) <= ComfortableSaturation);

    /// <summary>The least saturated greens in this cycle, the guide's ideal in whole seconds among them.</summary>
    public int[] Best(int cycle, IdealTiming? ideal) =>
        ideal is null ? For(cycle) : new[] { Rounded(ideal, cycle), For(cycle) }.MinBy(Saturation)!;

    /// <summary>Lengthens the greens of rings that would otherwise wait in red at a barrier.</summary>
    public int[] Filled(int[] greens)
    {
        for (var barrier = 0; barrier < controller.Barriers.Length; barrier++)
        {
            Fill(greens, barrier, controller.BarrierSeconds(barrier, greens));
        }

        return greens;
    }

    private double Saturation(int[] greens) =>
        demands.Select(demand => demand.Share / demand.Stream.MostSeconds(greens)).DefaultIfEmpty().Max() * controller.CycleSeconds(greens);

    private int[] Longer(int[] greens) => Enumerable.Range(0, controller.Barriers.Length)
        .Select(barrier => (Barrier: barrier, Seconds: controller.BarrierSeconds(barrier, greens) + 1))
        .Where(longer => longer.Seconds <= controller.BarrierSeconds(longer.Barrier, controller.MaxGreens))
        .Select(longer => Fill([.. greens], longer.Barrier, longer.Seconds))
        .MinBy(Strain)!;

    private int[] Rounded(IdealTiming ideal, int cycle)
    {
        // A stretched guide's greens overfill its cycle a little.
        var greens = Enumerable.Range(0, 101)
            .Select(cut => controller.MinGreens
                .Select((least, phase) =>
                    Math.Min(controller.MaxGreens[phase], least + (int)((ideal.Greens[phase] - least + 0.01) * (100 - cut) / 100)))
                .ToArray())
            .First(floored => controller.CycleSeconds(floored) <= cycle);
        for (Filled(greens); controller.CycleSeconds(greens) < cycle;)
        {
            greens = Longer(greens);
        }

        return greens;
    }

    private int[] Fill(int[] greens, int barrier, int seconds)
    {
        foreach (var ring in controller.Barriers[barrier])
        {
            for (var spare = seconds - controller.RingSeconds(ring, greens); spare > 0; spare--)
            {
                var (best, least) = (-1, double.PositiveInfinity);
                foreach (var phase in ring)
                {
                    greens[phase]++;
                    var strain = greens[phase] <= controller.MaxGreens[phase] ? Strain(greens) : double.NaN;
                    greens[phase]--;
                    (best, least) = strain < least || (strain == least && usefulness[phase] > usefulness[best])
                        ? (phase, strain)
                        : (best, least);
                }

                if (best >= 0)
                {
                    greens[best]++;
                }
            }
        }

        return greens;
    }

    // The eighth power all but singles out the worst stream, yet still ranks seconds that cannot help it.
    private double Strain(int[] greens)
    {
        var strain = 0.0;
        foreach (var (stream, share) in demands)
        {
            var ratio = share / Math.Max(1, stream.MostSeconds(greens));
            ratio *= ratio;
            ratio *= ratio;
            strain += ratio * ratio;
        }

        return strain;
    }
}
