using GisEvac.Model.Networks;
using GisEvac.Model.Problems;

namespace GisEvac.Solver.Exact;

/// <summary>Section 4.6, with the cycle as a variable: whatever happens at a signal happens again exactly one cycle later.</summary>
internal static class PretimedConstraints
{
    /// <param name="events">The starts of the barriers, the first of them first, and the ends of the greens.</param>
    /// <param name="last">The last second that is counted.</param>
    public static void Add(IntegerProgram program, Signal signal, IReadOnlyList<EventCount> events, int last)
    {
        var (shortest, longest) = CycleLimits.Of(signal, Control.Pretimed);
        var first = 1 - longest;

        // (22). That the greens add up to the cycle, (21), follows from the order of the phases.
        var cycle = program.Integer($"cycle_{signal.Id}", 0, shortest, longest);
        foreach (var count in events)
        {
            var firstTime = program.Integer($"first_{count.Name}", 0, first, longest);
            var happened = new Sum[last - first + 1];
            for (var k = 0; ((k - 1) * shortest) + 1 <= last; k++)
            {
                // (25) and (26). The first cycle runs at time 0, which limits when each later one can.
                var time = firstTime + (k * cycle);
                var (earliest, latest) = (k == 0 ? first : ((k - 1) * shortest) + 1, (k + 1) * longest);
                for (var t = earliest; t <= last; t++)
                {
                    // (28) and (29), each with the least M that serves.
                    var past = t >= latest ? 1 : program.Binary($"{count.Name}_cycle{k + 1}", t);
                    program.Require("eq28", time <= t + (Math.Max(0, latest - t) * (1 - past)));
                    program.Require("eq29", time >= t + 1 - ((t + 1 - earliest) * past));
                    happened[t - first] += past;
                }
            }

            for (var t = first; t <= last; t++)
            {
                program.Require("eq31", count[t].Is(happened[t - first]));
            }
        }
    }
}
