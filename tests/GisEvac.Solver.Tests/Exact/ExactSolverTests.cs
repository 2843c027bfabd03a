using GisEvac.Model;
using GisEvac.Model.Checking;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Exact;
using GisEvac.Solver.Tests.Proofs;
using GisEvac.TestKit;
using Google.OrTools.ModelBuilder;
using static GisEvac.Solver.Tests.Proofs.HandWorkedTests;

namespace GisEvac.Solver.Tests.Exact;

public class ExactSolverTests
{
    private static readonly SolverSettings Settings = Solving.Settings with { Solver = SolverKind.Exact };

    private static Problem Signalised => Crossing().Signal("X").Phase("a-b", 2, 4, 2).Phase("W-X-S", 2, 6, 2).Problem(6);

    [Fact]
    public void The_planner_gives_a_proved_optimum()
    {
        var solution = Planner.Solve(Signalised, Settings, null, CancellationToken.None);
        Assert.Equal((12, 12, StopReason.GapReached), (solution.ObjectiveValue, solution.Bound, solution.Stopped));
    }

    // After 3 s of WALK six turn in steps 5 to 10. After 2 s of it four turn in steps 4 to 7, and are out by 9 s.
    [Theory]
    [InlineData("Clearance", null, 12)]
    [InlineData("Evacuees", 9, -4)]
    public void The_model_file_reads_back_with_the_same_optimum(string objective, int? window, double cost)
    {
        var problem = Signalised with { Objective = Enum.Parse<Objective>(objective), WindowSeconds = window };
        var model = new Google.OrTools.ModelBuilder.Model();
        Assert.True(model.ImportFromMpsString(new ExactSolver(problem).ToMps(Solving.Fast(problem).Plan)));
        var solver = new Google.OrTools.ModelBuilder.Solver("scip");
        Assert.Equal(SolveStatus.OPTIMAL, solver.Solve(model));
        Assert.Equal(cost, solver.ObjectiveValue, Solving.Tolerance);
    }

    [Fact]
    public void A_poor_start_and_its_loose_bound_are_both_improved()
    {
        var problem = OneLane().Problem(20);
        var start = new Solution(Late(Solving.Exact(problem).Plan, 5), 40, 20, StopReason.NoImprovement);
        var solution = new ExactSolver(problem).Solve(_ => start, Settings, null, CancellationToken.None);
        Assert.Equal((35, 35, StopReason.GapReached), (solution.ObjectiveValue, solution.Bound, solution.Stopped));
    }

    [Fact]
    public void A_problem_far_beyond_reach_is_refused_before_any_solving()
    {
        var solver = new ExactSolver(OneLane().EditConnection("near", park => park with { ParkedCars = 1e6 }).Problem(1_000_000));
        var refusal = Assert.Throws<InputException>(
            () => solver.Solve(_ => throw new InvalidOperationException("It was solved."), Settings, null, CancellationToken.None));
        Assert.Contains("--solver fast", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_that_turns_out_too_long_is_kept_with_a_warning()
    {
        var problem = OneLane().Problem(20);
        var late = Late(Solving.Exact(problem).Plan, 200_000);
        var solution = new ExactSolver(problem).Solve(
            _ => new(late, 200_035, 35, StopReason.TimeLimit), Settings, null, CancellationToken.None);
        Assert.Same(late, solution.Plan);
        Assert.Equal("exact_out_of_reach", Assert.Single(solution.Warnings).Code);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Cancelling_or_the_time_limit_keeps_the_start_and_a_valid_bound(bool cancel)
    {
        var problem = OneLane().Problem(20);
        var late = Late(Solving.Exact(problem).Plan, 5);
        var solution = new ExactSolver(problem).Solve(late, 0, new Deadline(cancel ? 600 : 0, new CancellationToken(cancel)));
        Assert.Equal((40, cancel ? StopReason.Cancelled : StopReason.TimeLimit), (solution.ObjectiveValue, solution.Stopped));
        Assert.InRange(solution.Bound, 0, 35);
    }

    [Fact]
    public void Cancelling_in_the_middle_of_a_search_gives_a_legal_plan()
    {
        var problem = RandomProblems.Of(2, Objective.TotalTime, Control.Dynamic) with { People = 44 };
        var start = Solving.Fast(problem);
        using var cancel = new CancellationTokenSource(TimeSpan.FromSeconds(0.5));
        var solution = new ExactSolver(problem).Solve(start.Plan, 0, new Deadline(600, cancel.Token));
        Assert.Empty(PlanChecker.Check(problem, solution.Plan));
        Assert.InRange(solution.ObjectiveValue, solution.Bound, start.ObjectiveValue);
    }

    [Fact]
    public void Polishing_mends_the_flows_of_a_plan_unless_it_is_too_large()
    {
        var problem = OneLane().Problem(20);
        var (late, deadline) = (Late(Solving.Exact(problem).Plan, 5), new Deadline(600, CancellationToken.None));
        Assert.Equal(35, new Outcome(problem, new ExactSolver(problem).Polish(late, 10_000, deadline)).ClearanceSeconds);
        Assert.Same(late, new ExactSolver(problem).Polish(late, 10, deadline));
    }

    [Theory]
    [InlineData("Clearance", 34, "No plan gets all 20 people out within the window of 34 s")]
    [InlineData("Evacuees", 15, "No plan gets any person out within the window of 15 s")]
    public void A_window_that_is_too_short_is_proved_to_be(string objective, int window, string message)
    {
        var problem = OneLane().Problem(20) with { Objective = Enum.Parse<Objective>(objective), WindowSeconds = window };
        var refusal = Assert.Throws<NoPlanException>(
            () =>
                new ExactSolver(problem).Solve(_ => throw new NoPlanException("None was found."), Settings, null, CancellationToken.None));
        Assert.StartsWith(message, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Ties_go_to_early_arrival_short_routes_and_waiting_in_the_venue()
    {
        var problem = OneLane().Walk("g", "r", 8).Walk("r", "p", 8).Problem(20) with { Objective = Objective.Evacuees, WindowSeconds = 60 };
        var walk = Assert.Single(Solving.Exact(problem).Plan.Walks);
        Assert.Equal("g-p", Assert.Single(walk.Legs).Link.Text);
        Assert.Equal([new FlowRun(0, 20, 1)], Assert.Single(walk.Releases).People.Runs);
    }

    private static Plan Late(Plan plan, int steps)
    {
        return plan with
        {
            Walks = [.. plan.Walks.Select(walk => walk with { Releases = Later(walk.Releases) })],
            Rides = [.. plan.Rides.Select(ride => ride with { Releases = Later(ride.Releases) })],
        };

        Release[] Later(IEnumerable<Release> releases) =>
            [.. releases.Select(
                release => release with { People = new([.. release.People.Runs.Select(run => run with { Start = run.Start + steps })]) })];
    }
}
