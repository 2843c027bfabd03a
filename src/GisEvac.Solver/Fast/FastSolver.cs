using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Bounds;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast;

/// <summary>Route, time, load, bound and improve, until the gap is reached, nothing helps any more, or time runs out.</summary>
internal sealed class FastSolver
{
    private readonly FlowNetwork network;
    private readonly SolverSettings settings;
    private readonly IProgress<string>? progress;
    private readonly GuideMaker guides;
    private readonly Drafting drafting;
    private Draft? best;

    public FastSolver(FlowNetwork network, SolverSettings settings, IProgress<string>? progress)
    {
        (this.network, this.settings, this.progress) = (network, settings, progress);
        var pool = new RoutePool(network);
        (guides, drafting) = (new GuideMaker(network, pool), new Drafting(network, pool));
    }

    private static int Env(string name, int value) => int.TryParse(Environment.GetEnvironmentVariable(name), out var v) ? v : value;

    public Solution Solve(CancellationToken cancel)
    {
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(TimeSpan.FromSeconds(settings.TimeLimitSeconds));
        var stop = timer.Token;
        var control = network.Problem.Control;
        var prover = new Prover(network, control);
        Trace.Log($"free bound {prover.Bound} sinks {network.Sinks.Count} resources {network.Resources.Count} walk arcs {network.Walks.Graph.Arcs.Length} road arcs {network.Roads.Graph.Arcs.Length}");
        var goal = new Goal(network.MustClear, 1) { StretchWeight = network.Problem.Objective == Objective.TotalTime ? 0.5 : 30, LongestCycleSeconds = Env("CYCLE", 150) };
        var sketch = guides.Sketch(control, goal, network.MustClear ? (int)(prover.FewestSteps * 0.98) : network.Problem.WindowSteps!.Value, stop);
        var guide = guides.Refine(sketch, control, goal, Env("K", 6), stop);
        best = drafting.From(guide);
        progress?.Report("Drafted");
        bool Enough(double bound) => Solution.GapBetween(best.Score.Value, bound) <= settings.Gap;
        prover.Tighten(new Hint(guide.Routes, guide.Prices, guide.Steps), Env("KB", 6), Enough, stop);
        var search = new LocalSearch(best, control, 1);
        for (var i = 0; i < Env("LS", 300) && !Enough(prover.Bound) && !stop.IsCancellationRequested; i++)
        {
            if (search.TryOnce())
            {
                Trace.Log($"ls {i} {best.Score}", 2);
            }
        }

        Trace.Log($"searched {best.Score}");
        QueueTrimming.Run(best.Ledger);
        var plan = best.ToPlan();
        Trace.Log($"assembled walks {plan.Walks.Count} rides {plan.Rides.Count}");
        var outcome = new Outcome(network.Problem, plan);
        return new Solution(plan, outcome.ObjectiveValue, prover.Bound, Enough(prover.Bound) ? StopReason.GapReached : StopReason.NoImprovement);
    }
}
