using GisEvac.Model.Problems;
using GisEvac.Model.Tests.Checking;
using GisEvac.TestKit;

namespace GisEvac.Model.Tests.Problems;

public class ProblemTests
{
    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(1, 10, 0)]
    [InlineData(1, 11, 1)]
    [InlineData(1, 21, 2)]
    [InlineData(3, 3, 0)]
    [InlineData(3, 4, 1)]
    [InlineData(25, 1, 2)]
    public void Trains_leave_every_ten_seconds_from_ten(int stepSeconds, int steps, int trains)
    {
        var problem = new TestNetwork().Station("rail", "g", headwaySeconds: 10, seats: 5).Problem(1) with { StepSeconds = stepSeconds };
        Assert.Equal(trains, problem.TrainsBefore(problem.Network.Connections[0], steps));
    }

    [Fact]
    public void Those_who_can_get_out_are_the_seats_and_the_walkers()
    {
        var network = Crossing.Streets().BusStop("small", "a", "N-X", occupancy: 20).BusStop("large", "b", "N-X", occupancy: 30);
        Assert.Equal(4 + 60, Evacuable(network));
        Assert.Equal(4 + 60 + 7, Evacuable(network.WalkExit("a-b")));
        Assert.Equal(100, Evacuable(network.Station("rail", "a", 60, 1)));
    }

    [Fact]
    public void Seats_count_only_where_people_can_walk_to_them_and_drive_away()
    {
        Assert.Equal(0, Evacuable(Crossing.Streets().EditWalk("a-b", link => link with { CapacityPph = 0 })));
        Assert.Equal(0, Evacuable(Crossing.Streets().EditRoad("W-X", road => road with { AllowsCars = false })));
        Assert.Equal(0, Evacuable(Crossing.Streets().EditConnection("park", park => park with { InUse = false })));
        Assert.Equal(4, Evacuable(Crossing.Streets().BusStop("stop", "a", "N-X").EditMove("N-X-S", m => m with { AllowsBuses = false })));
    }

    private static double Evacuable(TestNetwork network) =>
        new Reach(network.Build()).Evacuable(network.Problem(100) with { Buses = 2, WalkOut = 7 });
}
