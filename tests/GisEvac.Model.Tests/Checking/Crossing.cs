using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.TestKit;

namespace GisEvac.Model.Tests.Checking;

/// <summary>
/// A legal plan, worked by hand, to plant faults in. Four people pass the gate in steps 0 and 1, enter the crosswalk in 2 and 3, reach
/// the car park in 5 and 6, are ready in 7 and 8, drive off in 7 to 10, turn south in 9 to 12, and are out by 14 s.
/// The cycle is 17 s: WALK from 0 to 4, the turn from 7 to 13, the through movement from 0 to 13, and the north from 14 to 16.
/// </summary>
internal static class Crossing
{
    public static WalkRoute Walk { get; } =
        new(new("g"), [new(new("g-a"), true), new(new("a-b"), true)], [Release(0, 0, 2, 2)]) { Connection = new("park") };

    public static RideRoute Ride { get; } = Drive("park", "W-X X-S", Release(0, 7, 4, 1));

    public static SignalTiming Timing { get; } = new(new("X"), 0, [[5, 6, 2]]);

    public static Plan Plan { get; } = new() { Walks = [Walk], Rides = [Ride], Timings = [Timing] };

    public static TestNetwork Streets() => new TestNetwork().Compass()
        .Road("W", "X", seconds: 2, carsPerSecond: 0.5, storage: 1).Road("N", "X").Road("X", "E").Road("X", "S")
        .Move("W-X-E", 0.5).Move("W-X-S", 0.5).Move("N-X-S", 0.5).RoadExit("X-E").RoadExit("X-S")
        .Gate("g", 2).Walk("g", "a", seconds: 2, peoplePerSecond: 2, storage: 2).Crosswalk("a", "b", "X-S", seconds: 3, peoplePerSecond: 2)
        .CarPark("park", "b", "W-X", cars: 2, carsPerSecond: 0.5, accessSeconds: 2, holding: 2);

    public static TestNetwork Signalised() => Streets().Signal("X", minCycle: 15, maxCycle: 20)
        .Phase("W-X-E a-b", 4, 10, 2, nema: 2).Phase("W-X-E W-X-S", 2, 10, 1, nema: 2).Phase("N-X-S", 2, 10, 1, barrier: 2);

    public static Problem Problem => Signalised().Problem(4);

    public static Release Release(int position, int start, int steps, double perStep) => new(position, new([new(start, steps, perStep)]));

    public static RideRoute Drive(string from, string roads, params Release[] releases) =>
        new(new(from), [.. roads.Split(' ').Select(id => new Id<VehicleLink>(id))], new($"exit-{roads.Split(' ')[^1]}"), releases);
}
