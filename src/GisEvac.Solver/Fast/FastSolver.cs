using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Bottlenecks;
using GisEvac.Solver.Fast.Loading;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>The solver for real maps. The method is described in docs/solver.md.</summary>
internal static class FastSolver
{
    // Of the objective, what may be given up for fewer routes.
    private const double PriceOfSimplicity = 0.003;
    private const double MostDelaySeconds = 1e6;

    public static Solution Solve(FlowNetwork network, SolverSettings settings, IProgress<string>? progress, CancellationToken cancel)
    {
        var (problem, pool) = (network.Problem, new RoutePool(network));
        if (problem.WindowSteps <= network.QuickestSteps)
        {
            throw Shortfall.NobodyOut(network);
        }

        using var stop = After(settings.TimeLimitSeconds, cancel);
        Draft? pretimed = null;
        if (problem.Control == Control.Dynamic)
        {
            // Every pre-timed plan is a dynamic one, so starting from the best of them makes dynamic control no worse.
            using var halfTime = After(settings.TimeLimitSeconds / 2, cancel);
            pretimed = Finished(new Improvement(network, pool, Control.Pretimed, settings, progress).Run(null, halfTime.Token, cancel), settings, null);
        }

        var ceiling = pretimed?.Score;
        var result = new Improvement(network, pool, problem.Control, settings, progress).Run(pretimed, stop.Token, cancel);
        var draft = Finished(result, settings, ceiling);
        Trace.Log($"finished {draft.Score}");
        QueueTrimming.Run(draft.Ledger);
        Trace.Log("trimmed");
        var plan = draft.ToPlan();
        var outcome = new Outcome(problem, plan);
        Trace.Log($"assembled walks {plan.Walks.Count} rides {plan.Rides.Count}");
        Shortfall.Refuse(network, plan, outcome, result.Bound);
        progress?.Report("Ranking bottlenecks");
        using var ranking = After(Math.Max(5, settings.TimeLimitSeconds / 4), CancellationToken.None);

        // The stored flows are rounded, which may put their sum a millionth past a bound that the plan meets.
        var bound = Solution.GapBetween(outcome.ObjectiveValue, result.Bound) < 2e-6 ? outcome.ObjectiveValue : result.Bound;
        return new Solution(plan, outcome.ObjectiveValue, bound, result.Stopped) { Bottlenecks = BottleneckRanking.Of(draft.Guide, ranking.Token) };
    }

    private static CancellationTokenSource After(double seconds, CancellationToken cancel)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        source.CancelAfter(TimeSpan.FromSeconds(Math.Min(seconds, MostDelaySeconds)));
        return source;
    }

    private static Draft Finished(Improvement.Result result, SolverSettings settings, Score? ceiling)
    {
        var (draft, best) = (result.Draft, result.Draft.Score);
        TrickleRemoval.Run(draft, score => score.Stranded <= best.Stranded
            && score.Loss <= Math.Min(best.Loss + (PriceOfSimplicity * best.Value), ceiling?.Loss ?? double.PositiveInfinity)
            && (score.Loss <= best.Loss + 1e-6 || result.Stopped != StopReason.GapReached || Solution.GapBetween(score.Value, result.Bound) <= settings.Gap));
        return draft;
    }
}
