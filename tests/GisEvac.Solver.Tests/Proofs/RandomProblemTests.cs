using GisEvac.Model.Problems;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>What must hold on every problem. Both solvers' plans have passed the checker by the time that a trial exists.</summary>
public class RandomProblemTests
{
    public static TheoryData<int> Seeds => [.. Trial.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_optimum_lies_between_the_fast_plan_and_its_bound(int seed) => Assert.All(Trial.UnderEachControl(seed), trial =>
    {
        Solving.AssertNoBetter(trial.Problem, trial.Fast.ObjectiveValue, trial.Exact.Bound);
        Solving.AssertNoBetter(trial.Problem, trial.Exact.ObjectiveValue, trial.Fast.Bound);
    });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dynamic_control_is_never_worse_than_pretimed(int seed)
    {
        var (pretimed, dynamic) = (Trial.Of(seed, Control.Pretimed), Trial.Of(seed, Control.Dynamic));
        Solving.AssertNoBetter(pretimed.Problem, pretimed.Exact.ObjectiveValue, dynamic.Exact.ObjectiveValue);
        Solving.AssertNoBetter(pretimed.Problem, pretimed.Fast.ObjectiveValue, dynamic.Fast.ObjectiveValue);
    }
}
