using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Solver.Exact;

/// <summary>The seconds that a cycle can last: what the greens allow, and under pre-timed control (22) too.</summary>
internal readonly record struct CycleLimits(int Shortest, int Longest)
{
    public static CycleLimits Of(Signal signal, Control control)
    {
        var shortest = SignalTiming.CycleSeconds(signal, [.. signal.Phases.Select(phase => phase.MinGreenSeconds)]);
        var longest = SignalTiming.CycleSeconds(signal, [.. signal.Phases.Select(phase => phase.MaxGreenSeconds)]);
        return control == Control.Pretimed
            ? new(Math.Max(shortest, signal.MinCycleSeconds), Math.Min(longest, signal.MaxCycleSeconds))
            : new(shortest, longest);
    }
}
