using GisEvac.Model.Problems;

namespace GisEvac.Solver.Graphs;

/// <summary>The cycle lengths, in seconds, that a signal's greens and limits allow.</summary>
internal readonly record struct CycleRange(int Shortest, int Longest)
{
    public static CycleRange Of(Controller controller, Control control)
    {
        var (shortest, longest) = (controller.CycleSeconds(controller.MinGreens), controller.CycleSeconds(controller.MaxGreens));
        return control == Control.Dynamic
            ? new CycleRange(shortest, longest)
            : new CycleRange(Math.Max(shortest, controller.Signal.MinCycleSeconds), Math.Min(longest, controller.Signal.MaxCycleSeconds));
    }
}
