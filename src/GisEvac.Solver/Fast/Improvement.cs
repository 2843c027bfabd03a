using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Bounds;
using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast;

/// <summary>The search for the best plan under one kind of control: route, time, load, and improve while the bound is proved.</summary>
internal sealed class Improvement(FlowNetwork network, RoutePool pool, Control control, SolverSettings settings, IProgress<string>? progress)
{
    // The time that a linear program takes grows faster than the square of its rows.
    private const int FirstRows = 2000;
    private const int LaterRows = 5000;
    private const int FewestPeriods = 4;
    private const int MostPeriods = 6;

    // Effort is counted in pivots and in changes to the ledger and never by the clock, so that every run takes the same steps.
    private const double ProgramWorkPerSecond = 4e5;
    private const long LeastWorkPerRound = 50_000;
    private const long MostWorkPerRound = 1_500_000;
    private const int MostIdleRounds = 2;
    private const double SlightGain = 0.001;

    private static readonly GuideStyle[] Styles = [new(0.15, 0.1, 0.85), new(0.6, 0.2, 0.75), new(0.04, 0.03, 0.92), new(1.5, 0.1, 0.85)];

    private readonly GuideMaker guides = new(network, pool);
    private readonly Drafting drafting = new(network, pool);
    private Draft? best;

    private static int Env(string name, int value) => int.TryParse(Environment.GetEnvironmentVariable(name), out var v) ? v : value;

    /// <param name="start">A plan that is legal under this control too, and that the result will be no worse than.</param>
    public Result Run(Draft? start, TimeLimit time)
    {
        var (stop, cancel) = (time.Stop, time.Cancel);
        best = start;
        var prover = new Prover(network, control);
        Trace.Log($"free bound {prover.Bound} sinks {network.Sinks.Count} resources {network.Resources.Count} walk arcs {network.Walks.Graph.Arcs.Length} road arcs {network.Roads.Graph.Arcs.Length}");
        var goal = new Goal(network.MustClear, 1)
        {
            StretchWeight = network.Problem.Objective == Objective.TotalTime ? 0.5 : 30,
        };
        progress?.Report("Choosing routes");
        var sketch = start?.Guide ?? guides.Sketch(control, goal, network.MustClear ? (int)(prover.FewestSteps * 0.98) : network.Problem.WindowSteps!.Value, stop);
        using var proof = new BackgroundProof(prover, new Hint(sketch.Routes, sketch.Prices, sketch.Steps), Env("NOB", 0) == 1 ? new CancellationToken(true) : stop);
        if (Env("LPONLY", 0) == 3)
        {
            proof.Proves(1e-9, 0);
            throw new Model.NoPlanException($"bound {proof.Latest:F0}");
        }

        var guide = guides.Refine(sketch, control, Styles[0].Applied(sketch), Env("K", PeriodsFor(sketch, FirstRows)), time.StopFirstGuide);
        Trace.Log("guided");
        if (best is null)
        {
            cancel.ThrowIfCancellationRequested();
        }

        if (Env("LPONLY", 0) == 1)
        {
            Trace.Dump(guide);
            proof.Proves(1e-9, 0);
            Trace.Log($"LPONLY guide {guide.Achieved:F0} bound {proof.Latest:F0}", 0);
            throw new Model.NoPlanException("stop");
        }

        progress?.Report("Timing signals and loading flows");
        Consider(drafting.From(guide, best is null));
        if (Env("LPONLY", 0) == 2)
        {
            proof.Proves(1e-9, 0);
            throw new Model.NoPlanException($"guide {guide.Achieved:F0} draft {best!.Score.Value:F0} bound {proof.Latest:F0} gap {Solution.GapBetween(best.Score.Value, proof.Latest):P1} cpu {Environment.CpuUsage.TotalTime.TotalSeconds:F1}");
        }

        foreach (var _ in Steps(stop).Prepend(0))
        {
            var value = best!.Score.Value;
            progress?.Report(FormattableString.Invariant($"Improving the plan: within {Solution.GapBetween(value, proof.Latest):P1} of the best possible"));
            Trace.Log($"step {best.Score} bound {proof.Latest:F1}");

            // A proof is worth waiting for only when the guide suggests that there is one.
            var isNear = network.Problem.Objective == Objective.TotalTime || IsBetterOrWithinGap(value, best.Guide.Achieved);
            if (best.Score.Stranded == 0 && isNear && proof.Proves(value, settings.Gap) is { } enough)
            {
                return new Result(best, enough, StopReason.GapReached);
            }

            if (stop.IsCancellationRequested)
            {
                break;
            }
        }

        if (proof.Proves(best!.Score.Value, settings.Gap) is { } bound && best.Score.Stranded == 0)
        {
            return new Result(best, bound, StopReason.GapReached);
        }

        var reason = cancel.IsCancellationRequested ? StopReason.Cancelled : stop.IsCancellationRequested ? StopReason.TimeLimit : StopReason.NoImprovement;
        return new Result(best, proof.Latest, reason);
    }

    private static int PeriodsFor(Guide coarser, int rows) => Math.Clamp(rows / Math.Max(1, coarser.RowsPerPeriod), coarser.RowsPerPeriod > rows ? 2 : FewestPeriods, MostPeriods);

    private bool IsBetterOrWithinGap(double value, double estimate) => network.MustClear
        ? value * (1 - settings.Gap) <= estimate * network.Problem.StepSeconds
        : value >= estimate * (1 - settings.Gap);

    /// <summary>Each step may improve the best draft. They end when nothing does.</summary>
    private IEnumerable<int> Steps(CancellationToken stop)
    {
        var step = 0;
        foreach (var style in Styles.Skip(1).TakeWhile(_ => guides.Work < ProgramWorkPerSecond * settings.TimeLimitSeconds))
        {
            var seed = best!.Guide;
            var guide = guides.Refine(seed, control, style.Applied(seed), PeriodsFor(seed, LaterRows), stop);
            if (!stop.IsCancellationRequested)
            {
                Consider(drafting.From(guide, best.Score.Stranded > 0));
            }

            Trace.Log($"guide work {guides.Work}");
            yield return ++step;
        }

        for (var (round, idleRounds) = (0, 0); idleRounds < MostIdleRounds; round++)
        {
            var (before, search) = (best!.Score, new LocalSearch(best, control, round));
            for (var tries = 0; search.Work < MostWorkPerRound && (tries < search.EnoughTries || search.Work < LeastWorkPerRound); tries++)
            {
                if (search.TryOnce() || stop.IsCancellationRequested)
                {
                    yield return ++step;
                }
            }

            if (search.Work < MostWorkPerRound)
            {
                Consider(drafting.WithQuickestRoutes(best));
                yield return ++step;
            }

            Trace.Log($"round ends {best.Score} work {search.Work}");
            var gained = before.Stranded > best.Score.Stranded || Solution.GapBetween(before.Value, best.Score.Value) > SlightGain;
            idleRounds = gained ? 0 : idleRounds + 1;
        }
    }

    private void Consider(Draft draft) => best = best is null || draft.Score.Beats(best.Score) ? draft : best;

    internal sealed record Result(Draft Draft, double Bound, StopReason Stopped);
}
