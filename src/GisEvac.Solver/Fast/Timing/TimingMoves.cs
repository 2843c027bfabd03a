using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Timing;

/// <summary>Random legal changes to a signal's timing, for the local search to try.</summary>
internal sealed class TimingMoves(Controller controller, GreenSplitter splitter, Control control, int horizonSeconds, Random random)
{
    private readonly CycleRange range = CycleRange.Of(controller, control);

    /// <summary>Drops the cycles that only repeat the one before at the end, and brings the start within the first cycle.</summary>
    public static SignalTiming Normalised(Controller controller, SignalTiming timing)
    {
        var (cycles, start) = (timing.Cycles.ToList(), timing.StartSeconds);
        while (start > 0)
        {
            cycles.Insert(0, cycles[0]);
            start -= controller.CycleSeconds(cycles[0]);
        }

        for (; start + controller.CycleSeconds(cycles[0]) <= 0; cycles.RemoveRange(0, cycles.Count > 1 ? 1 : 0))
        {
            start += controller.CycleSeconds(cycles[0]);
        }

        while (cycles.Count > 1 && cycles[^1].SequenceEqual(cycles[^2]))
        {
            cycles.RemoveAt(cycles.Count - 1);
        }

        return timing with { StartSeconds = start, Cycles = cycles };
    }

    /// <summary>Null when the change drawn is not legal.</summary>
    public SignalTiming? Vary(SignalTiming timing)
    {
        var cycle = controller.CycleSeconds(timing.Cycles[0]);
        var changed = random.Next(10) switch
        {
            < 3 => timing with { StartSeconds = timing.StartSeconds + Jump(cycle / 2) },
            _ when control == Control.Dynamic && random.Next(4) > 0 => VarySomeCycles(timing),
            _ => VaryCycles(timing, 0, timing.Cycles.Count),
        };
        return changed is null ? null : Normalised(controller, changed);
    }

    private SignalTiming? VarySomeCycles(SignalTiming timing)
    {
        var cycles = timing.Greens(controller.Signal, horizonSeconds)[^1].Cycle + 1;
        var written =
            timing with { Cycles = [.. Enumerable.Range(0, cycles + 1).Select(i => timing.Cycles[Math.Min(i, timing.Cycles.Count - 1)])] };
        var first = random.Next(cycles);
        return random.Next(4) switch
        {
            0 => VaryCycles(written, 0, first + 1),
            1 => VaryCycles(written, first, cycles + 1),
            _ => VaryCycles(written, first, first + 1),
        };
    }

    private SignalTiming? VaryCycles(SignalTiming timing, int first, int end)
    {
        var change = GreensChange(controller.CycleSeconds(timing.Cycles[first]));
        var cycles = timing.Cycles.Select((greens, i) => i >= first && i < end ? change(greens) : greens).ToList();
        if (cycles.Exists(greens => controller.CycleSeconds(greens) is var cycle && (cycle < range.Shortest || cycle > range.Longest))
            || cycles.Zip(timing.Cycles).All(pair => pair.First.SequenceEqual(pair.Second)))
        {
            return null;
        }

        // A new cycle length moves every later green. Holding some moment still keeps what was good about the offset there.
        var changed = timing with { Cycles = cycles };
        var held = timing.Greens(controller.Signal, Math.Max(1, random.Next(horizonSeconds)));
        var index = held.Count - 1 - random.Next(controller.PhaseCount);
        var moved = changed.Greens(controller.Signal, (held[index].Cycle + 1) * range.Longest)[index];
        return first > 0 && random.Next(3) > 0
            ? changed
            : changed with { StartSeconds = timing.StartSeconds + held[index].StartSeconds - moved.StartSeconds };
    }

    private Func<IReadOnlyList<int>, IReadOnlyList<int>> GreensChange(int cycle)
    {
        if (random.Next(3) == 0)
        {
            var resplit = splitter.For(Math.Clamp(cycle + Jump(cycle / 2), range.Shortest, range.Longest));
            return _ => resplit;
        }

        var (gaining, losing, seconds) = (random.Next(controller.PhaseCount), random.Next(controller.PhaseCount), Jump(cycle / 3));
        var keepsCycle = random.Next(2) == 0;
        return greens => Resize(keepsCycle ? Resize([.. greens], losing, -seconds) : [.. greens], gaining, seconds);
    }

    /// <summary>Changes one green, and the other rings of its barrier with it.</summary>
    private int[] Resize(int[] greens, int phase, int seconds)
    {
        greens[phase] = Math.Clamp(greens[phase] + seconds, controller.MinGreens[phase], controller.MaxGreens[phase]);
        var barrier = Array.Find(controller.Barriers, rings => rings.Any(ring => ring.Contains(phase)))!;
        var length = controller.RingSeconds(Array.Find(barrier, ring => ring.Contains(phase))!, greens);
        foreach (var ring in barrier)
        {
            foreach (var other in ring.OrderByDescending(other => greens[other] - controller.MinGreens[other]))
            {
                greens[other] =
                    Math.Max(controller.MinGreens[other], greens[other] - Math.Max(0, controller.RingSeconds(ring, greens) - length));
            }
        }

        return splitter.Filled(greens);
    }

    // Small and large jumps are about equally likely.
    private int Jump(int most) => (int)Math.Pow(Math.Max(2, most + 1), random.NextDouble()) * (random.Next(2) == 0 ? 1 : -1);
}
