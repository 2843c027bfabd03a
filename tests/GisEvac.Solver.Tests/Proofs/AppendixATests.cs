using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.TestKit;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>
/// The paper's Appendix A: 500 people reach a stop with buses of 50, and 1,000 a car park with cars of 2. Its flows are static, so here
/// the window leaves exactly one step in which to set off.
/// </summary>
public class AppendixATests
{
    [Theory]
    [InlineData(1500, 1500, 10, 500)]
    [InlineData(200, 880, 10, 190)]
    public void Buses_come_first_on_the_road_when_people_are_counted(double roadCapacity, double people, double buses, double cars)
    {
        var problem = Example(roadCapacity);
        Assert.All([Solving.Exact(problem), Solving.Fast(problem)], solution =>
        {
            var outcome = new Outcome(problem, solution.Plan);
            Assert.Equal(people, outcome.Evacuated, 0.01);
            Assert.Equal(buses, outcome.Buses, 0.01);
            Assert.Equal(cars, outcome.Cars, 0.01);
        });
    }

    [Theory]
    [InlineData(1500, 510)]
    [InlineData(200, 200)]
    public void A_bus_is_worth_one_car_when_vehicles_are_counted(double roadCapacity, double vehicles) =>
        Solving.AssertOptimum(vehicles, Example(roadCapacity) with { Objective = Objective.Vehicles });

    private static Problem Example(double roadCapacity) =>
        new TestNetwork().Gate("g").Walk("g", "1", peoplePerSecond: 500).Walk("g", "2", peoplePerSecond: 1000)
            .Road("P", "E", carsPerSecond: roadCapacity).RoadExit("P-E")
            .BusStop("stop", "1", "P-E", occupancy: 50).CarPark("park", "2", "P-E", occupancy: 2).Problem(5000) with
        {
            Buses = 100,
            Values = TestNetwork.Values with { BusCarEquivalents = 1 },
            Objective = Objective.Evacuees,
            WindowSeconds = 3,
        };
}
