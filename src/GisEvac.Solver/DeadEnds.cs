using GisEvac.Model.Networks;
using GisEvac.Model.Problems;

namespace GisEvac.Solver;

/// <summary>Says why nobody can get out, and what would mend it.</summary>
internal static class DeadEnds
{
    public static string Explain(Problem problem, Reach reach)
    {
        if (!problem.Network.Gates.Any(gate => gate.CapacityPph > 0))
        {
            return "There is no way out: the venue has no open gate onto a walkway. Check the venue's place, or add a gate to the network.";
        }

        return $"There is no way out: {WhyNoRide(problem, reach)}, and {WhyNoWalk(reach)}.";
    }

    private static string WhyNoRide(Problem problem, Reach reach)
    {
        var near = problem.Network.Connections.Where(connection => connection.InUse && reach.CanWalkTo(connection.WalkNode)).ToList();
        if (near.Count == 0)
        {
            return "no car park, stop or station in use can be reached on foot from the venue";
        }

        if (!near.Exists(reach.HasWayOut))
        {
            return "no road leads out of the zone from the car parks and stops (try a map that covers more, or a smaller --radius)";
        }

        return reach.Usable.Any(connection => connection.Kind == ConnectionKind.Bus)
            ? "there are no parked cars and no buses (add some with --buses)"
            : "the car parks that can be reached hold no cars";
    }

    private static string WhyNoWalk(Reach reach) =>
        reach.CanWalkOut ? "nobody may walk out (allow it with --walk-out)" : "no walkway leads out of the zone";
}
