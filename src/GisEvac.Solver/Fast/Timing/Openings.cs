using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Timing;

/// <summary>The spans of seconds in which one stream may go.</summary>
internal sealed class Openings
{
    private readonly List<int> starts = [];
    private readonly List<int> ends = [];

    /// <param name="greens">From <see cref="GreensOf"/>.</param>
    public Openings(SignalStream stream, List<Green> greens)
    {
        foreach (var (start, end) in stream.OpenSpans(greens).Order())
        {
            if (ends.Count > 0 && start <= ends[^1])
            {
                ends[^1] = Math.Max(ends[^1], end);
            }
            else
            {
                starts.Add(start);
                ends.Add(end);
            }
        }
    }

    /// <summary>The greens up to a time and a cycle beyond, since whether a green carries over depends on the next.</summary>
    public static List<Green> GreensOf(Controller controller, SignalTiming timing, int seconds) =>
        timing.Greens(controller.Signal, seconds + (2 * controller.CycleSeconds(controller.MaxGreens)));

    /// <summary>The first open second from this one on.</summary>
    public int Next(int second)
    {
        var span = ends.BinarySearch(second) is var found && found >= 0 ? found + 1 : ~found;
        return span < ends.Count ? Math.Max(second, starts[span]) : second;
    }

    /// <summary>The last open second up to this one.</summary>
    public int Previous(int second)
    {
        var span = starts.BinarySearch(second) is var found && found >= 0 ? found : ~found - 1;
        return span >= 0 ? Math.Min(second, ends[span] - 1) : second;
    }

    /// <summary>Writes the share of each step that is closed.</summary>
    public void WriteClosed(Span<float> steps, int stepSeconds)
    {
        steps.Fill(1);
        foreach (var (start, end) in starts.Zip(ends))
        {
            for (var step = Math.Max(0, start / stepSeconds); step < steps.Length && step * stepSeconds < end; step++)
            {
                steps[step] -= (float)(Math.Min(end, (step + 1) * stepSeconds) - Math.Max(start, step * stepSeconds)) / stepSeconds;
            }
        }
    }
}
