using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver;
using GisEvac.Solver.Exact;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>The fast solver beside its yardsticks: netconvert, ten times the crowd, and the exact solver.</summary>
internal static class SolveComparisons
{
    private const int Seeds = 16;
    private const double ExactSeconds = 20;

    public static List<bool> Run(TempFolder folder)
    {
        Console.WriteLine();
        Table.Head("comparison", "GisEvac", "yardstick", "ratio", "target");
        var tempe = Case.Named("tempe");
        var (whole, tenth) = (Plan(tempe), Plan(tempe with { People = tempe.People / 10, Buses = tempe.Buses / 10 }));
        var peer = ImportBenchmark.Netconvert(tempe.MapPath, folder);
        var shortfalls = ShortfallsFromOptimum().ToList();
        return
        [
            Row("Tempe to a 5% gap, against netconvert's import (s)", whole.WallSeconds, peer.WallSeconds, 5),
            Row("Tempe, against a tenth of its crowd (s)", whole.WallSeconds, tenth.WallSeconds, 10),
            Row("the same (MB)", whole.PeakMegabytes, tenth.PeakMegabytes, 10),
            Row($"{shortfalls.Count} small cases that the exact solver proves: mean shortfall", shortfalls.Average(), 0.02),
            Row("the same: worst shortfall", shortfalls.Max(), 0.05),
        ];

        MeasuredRun Plan(Case row) =>
            MeasuredRun.OfGisEvac([.. row.PlanArguments, "--gap", "0.05", "-o", folder.PathOf($"tempe-{row.People}")]);
    }

    private static IEnumerable<double> ShortfallsFromOptimum() =>
        from seed in Enumerable.Range(1, Seeds).AsParallel()
        from control in Enum.GetValues<Control>()
        let problem = RandomProblems.Of(seed, (Objective)(seed % 4), control)
        let fast = Planner.Solve(problem, new SolverSettings { Gap = 0 }, null, CancellationToken.None)
        let exact = new ExactSolver(problem).Solve(fast.Plan, 0, new Deadline(ExactSeconds, CancellationToken.None))
        where exact.Gap == 0
        select Solution.GapBetween(fast.ObjectiveValue, exact.ObjectiveValue);

    private static bool Row(string what, double ours, double yardstick, double most)
    {
        var met = ours <= most * yardstick;
        Table.Row(what, $"{ours:0.0}", $"{yardstick:0.0}", $"{ours / yardstick:0.0}", $"{most} {(met ? "met" : "missed")}");
        return met;
    }

    private static bool Row(string what, double share, double most)
    {
        Table.Row(what, $"{share:0.0%}", "", "", $"{most:0%} {(share <= most ? "met" : "missed")}");
        return share <= most;
    }
}
