using GisEvac.Model;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Solver.Tests.Proofs;

public class NearOptimumTests
{
    [Fact]
    public void The_fast_plan_is_within_2_percent_of_the_optimum_on_average_and_5_at_worst()
    {
        var trials = Trial.Seeds.SelectMany(Trial.UnderEachControl).ToList();
        var (mean, worst) = (trials.Average(Shortfall), trials.Max(Shortfall));
        Assert.True(
            mean <= 0.02 && worst <= 0.05,
            $"{mean:P1} on average and {worst:P1} at worst:\n{string.Join('\n', trials.Where(trial => Shortfall(trial) > 0.02))}");
    }

    [Fact]
    public void A_window_one_step_short_of_the_quickest_way_out_has_no_plan() => Assert.Throws<NoPlanException>(
        () => Solving.Fast(HandWorkedTests.OneLane().Problem(20) with { Objective = Objective.Evacuees, WindowSeconds = 15 }));

    private static double Shortfall(Trial trial) => Solution.GapBetween(trial.Fast.ObjectiveValue, trial.Exact.ObjectiveValue);
}
