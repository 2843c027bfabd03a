using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.TestKit;
using static GisEvac.Solver.Tests.Proofs.HandWorkedTests;
using static GisEvac.Solver.Tests.Proofs.Solving;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>
/// Groups and closures, for both solvers. Each car park lets out one person a second, the near one from step 10 and the far one from step
/// 20, and whoever drives off in step t is out at t + 6 s.
/// </summary>
public class HandWorkedScenarioTests
{
    private static readonly Group Fans = new() { Id = new("fans"), People = 20, Gates = [new("g")] };

    // Ten drive off in steps 10 to 19, and the slow ten in 25 to 34.
    [Fact]
    public void A_slower_group() =>
        AssertOptimum(40, With(OneLane(), Fans with { People = 10 }, Fans with { Id = new("slow"), People = 10, SpeedFactor = 0.4 }));

    // Round by the ramp they drive off in steps 16 to 35.
    [Fact]
    public void A_group_that_cannot_use_steps() => AssertOptimum(
        41,
        With(OneLane().EditWalk("g-p", link => link with { Kind = WalkKind.Steps }).Walk("g", "r", 8).Walk("r", "p", 8),
            Fans with { AvoidsSteps = true }));

    [Fact]
    public void A_group_at_its_own_gate() =>
        AssertOptimum(39, With(OneLane().Gate("h").Walk("h", "p", 14), Fans with { Gates = [new("h")] }));

    // The one bus takes ten in steps 10 to 19, and each seat again 30 s later, in steps 40 to 49.
    [Fact]
    public void A_bus_that_returns() => AssertOptimum(
        55,
        new TestNetwork().Gate("g").Walk("g", "p", 10).Road("P", "E", 5).RoadExit("P-E").BusStop("stop", "p", "P-E", 0.1, occupancy: 10)
            .Problem(20) with
        { Buses = 1, BusRoundTripSeconds = 30 });

    // The last is ready at 40 s, and drives off in step 50.
    [Fact]
    public void A_departure_curve() => AssertOptimum(56, With(OneLane(), Fans with { Ready = [new(0, 0), new(40, 1)] }));

    // The second ten drive off in steps 40 to 49.
    [Fact]
    public void A_staged_release() => AssertOptimum(55, With(OneLane(), Fans with { Ready = [new(0, 0.5), new(30, 0.5), new(30, 1)] }));

    // Free to choose, 15 take the near one and 5 the far one.
    [Fact]
    public void A_group_whose_cars_are_in_one_car_park()
    {
        AssertOptimum(30, With(TwoCarParks(), Fans));
        AssertOptimum(45, With(TwoCarParks(), Fans with { CarParks = [new("far")] }));
    }

    // The bus boards two a second in steps 20 to 29.
    [Fact]
    public void A_group_tied_to_a_mode() =>
        AssertOptimum(35, With(TwoCarParks().BusStop("stop", "q", "Q-F", 0.1), Fans with { Modes = [Mode.Bus] }) with { Buses = 1 });

    // In each, those who do not get away by the near car park drive off from the far one: 16 of them are out by 41 s.
    [Fact]
    public void A_car_park_closes_after_4() => AssertOptimum(41, Closing(new() { Connections = At<Connection>("near", 14) }));

    [Fact]
    public void A_road_closes_after_5() => AssertOptimum(40, Closing(new() { Roads = At<VehicleLink>("P-E", 20) }));

    [Fact]
    public void An_exit_closes_after_6() => AssertOptimum(39, Closing(new() { Exits = At<Exit>("exit-P-E", 21) }));

    [Fact]
    public void A_walkway_closes_after_8() => AssertOptimum(37, Closing(new() { Walkways = At<WalkLink>("g-p", 14) }));

    private static TestNetwork TwoCarParks() =>
        OneLane().Walk("g", "q", 20).Road("Q", "F", 5).RoadExit("Q-F").CarPark("far", "q", "Q-F", carsPerSecond: 0.5);

    private static Problem With(TestNetwork network, params Group[] groups) => network.Problem(20) with { Groups = groups };

    private static Problem Closing(Closures closures) => TwoCarParks().Problem(20) with { Closures = closures };

    private static Dictionary<Id<T>, int> At<T>(string feature, int seconds) => new() { [new(feature)] = seconds };
}
