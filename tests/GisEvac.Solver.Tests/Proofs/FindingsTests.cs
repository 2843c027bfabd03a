using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.TestKit;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>Section 5.3 of the paper. docs/findings.md gives the figures.</summary>
public class FindingsTests
{
    // Walkers cross the cars' way out on their way to the cars, which hold them all.
    private static readonly Problem CriticalJunction = new TestNetwork().Compass()
        .Road("W", "X", 5, 1, 100).Road("X", "S", 5, 1).Move("W-X-S", 0.5).RoadExit("X-S")
        .Gate("g").Crosswalk("g", "b", "X-S", 2, 2).Walk("b", "w", 60, 2).CarPark("park", "w", "W-X", cars: 100)
        .Signal("X", 20, 60).Phase("g-b", 5, 40, 2).Phase("W-X-S", 5, 40, 2, barrier: 2)
        .Problem(200);

    [Fact]
    public void Dynamic_control_beats_pretimed_and_walkers_green_shrinks_as_they_reach_the_cars()
    {
        var problem = CriticalJunction with { Objective = Objective.TotalTime };
        var (pretimed, dynamic) = (Solving.Fast(problem), Solving.Fast(problem with { Control = Control.Dynamic }));
        Assert.True(dynamic.ObjectiveValue < 0.95 * pretimed.ObjectiveValue, $"{dynamic.ObjectiveValue} and {pretimed.ObjectiveValue}");

        var greens = SampleDistrict.WalkersGreens(problem, dynamic.Plan);
        Assert.True(greens[..2].Max() > 2 * greens[^3..^1].Max(), string.Join(' ', greens));
    }

    [Theory]
    [InlineData("Conventional", true)]
    [InlineData("Split", false)]
    public void A_turn_and_its_crosswalk_exceed_their_capacity_only_under_conventional_phasing(string phasing, bool exceeds)
    {
        var problem =
            SampleDistrict.ProblemOf(SampleDistrict.Scenario with { WindowSeconds = 1800, Phasing = Enum.Parse<Phasing>(phasing) });
        Assert.Equal(exceeds, SampleDistrict.PeakOfTurnAndCrosswalk(problem, FirstPlan(problem)) > 1.001);
    }

    [Fact]
    public void Counting_evacuees_gives_more_people_in_fewer_vehicles_with_more_buses_among_them()
    {
        var (evacuees, vehicles) = (OutcomeOf(Objective.Evacuees), OutcomeOf(Objective.Vehicles));
        Assert.True(evacuees.Evacuated > vehicles.Evacuated);
        Assert.True(evacuees.Cars + evacuees.Buses < vehicles.Cars + vehicles.Buses);
        Assert.True(evacuees.Buses / evacuees.Cars > vehicles.Buses / vehicles.Cars);

        static Outcome OutcomeOf(Objective objective)
        {
            var problem =
                SampleDistrict.ProblemOf(SampleDistrict.Scenario with { WindowSeconds = 1800, WalkOut = 0, Objective = objective });
            return new Outcome(problem, FirstPlan(problem));
        }
    }

    private static Plan FirstPlan(Problem problem) =>
        Planner.Solve(problem, Solving.Settings with { Gap = 1 }, null, CancellationToken.None).Plan;
}
