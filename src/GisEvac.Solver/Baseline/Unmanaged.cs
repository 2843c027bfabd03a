using GisEvac.Model;
using GisEvac.Model.Checking;
using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Baseline;

/// <summary>The evacuation with nobody in charge, as a plan that keeps every rule. docs/baseline.md says what it assumes.</summary>
/// <param name="Plan">Null if it failed its check, which a warning then says.</param>
internal sealed record Unmanaged(Plan? Plan, IReadOnlyList<Warning> Warnings)
{
    private static readonly double[] Trusts = [1, 0.85, 0.65, 0.35, 0];

    public static Unmanaged Of(FlowNetwork network, CancellationToken cancel)
    {
        var timing = new EverydayTiming(network.Problem);
        var plan = new BaselineAssembly(network, timing).Of(Simulate(network, timing, cancel));
        return PlanChecker.Check(network.Problem, plan) is [var violation, ..]
            ? new(null, [new Warning("no_baseline", $"There is no baseline, through a fault in gisevac. Please report it: {violation}")])
            : new(plan, timing.Warnings);
    }

    /// <summary>If a closure catches anyone, all choose again with a wider margin, and the run that gets most out counts.</summary>
    private static Simulation Simulate(FlowNetwork network, EverydayTiming timing, CancellationToken cancel)
    {
        (Simulation? Simulation, long Out) best = (null, -1);
        foreach (var trust in Trusts)
        {
            var batches = new RouteChoice(network, new Backlog(network, timing, trust)).Choose(cancel);
            var simulation = new Simulation(network, timing, batches).Run(cancel);
            var gotOut = simulation.Chains.Values.Sum(BaselineAssembly.Out);
            best = gotOut > best.Out ? (simulation, gotOut) : best;
            if (!simulation.CaughtAnyone)
            {
                break;
            }
        }

        return best.Simulation!;
    }
}
