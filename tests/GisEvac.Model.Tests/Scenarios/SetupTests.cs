using GisEvac.Model.Networks;
using GisEvac.Model.Problems;
using GisEvac.Model.Scenarios;
using GisEvac.TestKit;

namespace GisEvac.Model.Tests.Scenarios;

public class SetupTests
{
    private static readonly Scenario Crowd = new() { NetworkPath = "network", People = 500 };

    // 100 seats in the open car park, 60 in the private one, 20 in each bus.
    private static readonly Network Town = new TestNetwork().Gate("g").Walk("g", "p").Walk("g", "out").WalkExit("g-out")
        .Road("P", "E").RoadExit("P-E").CarPark("open", "p", "P-E", cars: 50).BusStop("stop", "p", "P-E")
        .CarPark("staff", "p", "P-E", cars: 30).EditConnection("staff", park => park with { IsPrivate = true, InUse = false })
        .CarPark("island", "nowhere", "P-E", cars: 1000)
        .Station("halt", "p", 600, 100, holding: 50).EditConnection("halt", station => station with { InUse = false, Name = "Central" })
        .Build();

    [Theory]
    [InlineData(0, false, 400)]
    [InlineData(5, false, 300)]
    [InlineData(5, true, 240)]
    [InlineData(50, false, 0)]
    public void Those_with_no_seat_that_they_can_reach_walk_out(int buses, bool privateCarParks, int walkers)
    {
        var setup = Setup.Of(Crowd with { Buses = buses, UsePrivateCarParks = privateCarParks }, Town);

        Assert.Equal((walkers, walkers), (setup.Problem.WalkOut, setup.Scenario.WalkOut));
    }

    [Fact]
    public void People_with_no_seat_who_may_not_walk_are_warned_of_first() =>
        Assert.StartsWith("370 people cannot leave: there are 100 seats", Setup.Of(Crowd with { WalkOut = 30 }, Town).Warnings[0].Message);

    [Fact]
    public void Whatever_is_not_used_is_named() => Assert.Equal(
        ["car_parks_assumed_full", "private_car_parks_unused", "stations_unused", "connection_unusable"],
        Setup.Of(Crowd, Town).Warnings.Select(warning => warning.Code));

    [Fact]
    public void Trains_bring_a_station_into_use()
    {
        var problem = Setup.Of(Crowd with { Trains = [new("central", 800, 300)] }, Town).Problem;

        var station = problem.Network.Connections[^1];
        Assert.Equal((true, 800, 12, 800), (station.InUse, station.PeoplePerVehicle, station.CapacityVph, station.HoldingPeople));
        Assert.Equal(0, problem.WalkOut);
    }

    [Fact]
    public void An_unknown_station_lists_the_candidates() => Assert.Contains(
        "Central (halt)", Assert.Throws<InputException>(() => Setup.Of(Crowd with { Trains = [new("North", 1, 60)] }, Town)).Message);

    [Fact]
    public void Defaults_follow_the_window_and_the_step()
    {
        Assert.Equal(Objective.Clearance, Setup.Of(Crowd, Town).Scenario.Objective);
        Assert.Equal(Objective.Evacuees, Setup.Of(Crowd with { WindowSeconds = 600 }, Town).Scenario.Objective);
        Assert.Equal(63, Setup.Of(Crowd with { StepSeconds = 7 }, Town).Scenario.IntervalSeconds);
    }
}
