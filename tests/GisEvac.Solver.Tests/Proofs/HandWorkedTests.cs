using GisEvac.Model.Problems;
using GisEvac.TestKit;
using static GisEvac.Solver.Tests.Proofs.Solving;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>
/// One rule at a time, for both solvers. Unless changed, 20 people drive off in steps 10 to 29 and are out at 16 to 35 s.
/// </summary>
public class HandWorkedTests
{
    [Theory]
    [InlineData("Clearance", null, 35)]
    [InlineData("TotalTime", null, 510)]
    [InlineData("Evacuees", 25, 10)]
    [InlineData("Vehicles", 25, 5)]
    public void Each_objective(string objective, int? window, double optimum) =>
        AssertOptimum(optimum, OneLane().Problem(20) with { Objective = Enum.Parse<Objective>(objective), WindowSeconds = window });

    [Fact]
    public void Access_time_delays_everyone() =>
        AssertOptimum(42, OneLane().EditConnection("near", park => park with { AccessSeconds = 7 }).Problem(20));

    // Steps of 5 s: two to walk, four to drive off, and the last are on the road for one more.
    [Fact]
    public void A_longer_step() => AssertOptimum(35, OneLane().Problem(20) with { StepSeconds = 5 });

    [Fact]
    public void Those_without_a_seat_stay() =>
        AssertOptimum(25, OneLane().EditConnection("near", park => park with { ParkedCars = 5 }).Problem(20));

    // Ten drive and are out by 25 s. Ten set off on foot in steps 0 to 9, and the last is out at 9 + 30 + 1 s.
    [Fact]
    public void Those_without_a_seat_walk_out() => AssertOptimum(
        40,
        OneLane().EditConnection("near", park => park with { ParkedCars = 5 }).Walk("g", "o", 30, 1).WalkExit("g-o").Problem(20) with
        {
            WalkOut = 10,
        });

    // The platform is reached at 1 a second from step 2. The train of step 10 takes 9 if they may wait there, and else the 3 who may
    // wait and the 1 who arrives; the train of step 20 takes 10 or 4.
    [Theory]
    [InlineData(50, 19)]
    [InlineData(3, 8)]
    public void A_platform_limits_what_a_train_takes(double holding, double optimum) => AssertOptimum(
        optimum,
        new TestNetwork().Gate("g").Walk("g", "s", 2, peoplePerSecond: 1, storage: 0).Station("rail", "s", 10, seats: 12, holding: holding)
            .Problem(50) with
        {
            Objective = Objective.Evacuees,
            WindowSeconds = 21,
        });

    // The road takes half a car a step in steps 10 to 14. The one bus needs two of those 2.5 for its 20, and half a car takes 1 more.
    [Fact]
    public void A_bus_and_cars_share_a_road() => AssertOptimum(
        21,
        OneLane().EditRoad("P-E", road => road with { CapacityVph = 1800 }).Walk("g", "s", 10).BusStop("stop", "s", "P-E").Problem(50) with
        {
            Buses = 1,
            Objective = Objective.Evacuees,
            WindowSeconds = 20,
        });

    // Over the crosswalk at 2 a second and round the turn at 1 a second: 1.5 s of the junction for each of 12. It is first used in step
    // 0, by walkers alone until step 2, so the 18 s fit into steps 0 to 17. The last car reaches the exit in step 18.
    [Fact]
    public void A_crosswalk_and_a_turn_share_the_time() => AssertOptimum(19, Crossing().Problem(12));

    // WALK for 3 s lets all 6 cross in steps 0 to 2; after 2 s of clearance they turn in steps 5 to 10.
    [Theory]
    [InlineData("Pretimed")]
    [InlineData("Dynamic")]
    public void A_signal_parts_the_crosswalk_and_the_turn(string control) => AssertOptimum(
        12, Crossing().Signal("X").Phase("a-b", 2, 6, 2).Phase("W-X-S", 2, 6, 2).Problem(6) with
        {
            Control = Enum.Parse<Control>(control),
        });

    internal static TestNetwork OneLane() =>
        new TestNetwork().Gate("g").Walk("g", "p", 10, 2).Road("P", "E", 5).RoadExit("P-E").CarPark("near", "p", "P-E", carsPerSecond: 0.5);

    internal static TestNetwork Crossing() => new TestNetwork().Compass().Road("W", "X").Road("X", "S").Move("W-X-S", 0.5).RoadExit("X-S")
        .Gate("a").Crosswalk("a", "b", "X-S", peoplePerSecond: 2).CarPark("park", "b", "W-X");
}
