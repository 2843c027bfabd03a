using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Model.Problems;
using GisEvac.TestKit;
using static GisEvac.Solver.Tests.Proofs.Solving;

namespace GisEvac.Solver.Tests.Proofs;

/// <summary>
/// From a drawn map through the real importer to both solvers, with the crowd at the walk node nearest <c>V</c>. Each optimum is the time
/// of a lone person, added up along the only way there is, plus the time that the crowd needs at the bottleneck.
/// </summary>
public class DrawnMapTests
{
    private static readonly string[] Lane = ["highway=residential", "oneway=yes", "lanes=1", "maxspeed=36", "foot=no"];

    // 600 cars an hour with two in each is one person in 3 s.
    [Fact]
    public void One_exit_lane()
    {
        var map = TestMap.Draw("V----P=========E", metresPerCell: 12)
            .Way("VP", "highway=footway").Way("PE", Lane).Node('P', "amenity=parking", "capacity=10").ImportAround('V', 120);
        var problem = ProblemOn(map, 20);
        var alone = Alone(map, problem, 'P');

        AssertOptimum(alone + 60, problem);
        AssertOptimum(10, problem with { Objective = Objective.Evacuees, WindowSeconds = alone + 30 });
    }

    // Both finish together, and between them they need 3 s for each of the 30.
    [Fact]
    public void Two_car_parks_at_different_distances()
    {
        var map = TestMap.Draw("A==========Q--V----P=======B", metresPerCell: 12)
            .Way("QVP", "highway=footway").Way("QA", Lane).Way("PB", Lane).Nodes("PQ", "amenity=parking", "capacity=10")
            .ImportAround('V', 120);
        var problem = ProblemOn(map, 30);
        var (near, far) = (Alone(map, problem, 'Q'), Alone(map, problem, 'P'));

        // The near one's lead is too small for it to run out of cars.
        Assert.InRange(far - near, 1, 30);
        AssertOptimum(Math.Ceiling((near + far + 90) / 2.0), problem);
    }

    // Everyone crosses the road at c, 3 m × 1.3 a second, and then turns right over that crossing, two in a car at 1900 × 0.85 an hour.
    // The junction is busy from when the first reach it until the last car has turned.
    [Fact]
    public void One_crosswalk_against_one_turn()
    {
        var drawn = TestMap.Draw("""
            P==X===E
            a--c--V
               |
               |
               T==========S
            """, metresPerCell: 9)
            .Way("VcaP", "highway=footway", "width=5").Way("PX", Lane).Way("XE", Lane).Way("XcTS", Lane).Node('c', "highway=crossing")
            .Relation("from:PX via:X to:XcTS", "type=restriction", "restriction=only_right_turn")
            .Node('P', "amenity=parking", "capacity=200");

        // Cars of next to no length lose nothing on the slow driveway, which would otherwise be the bottleneck.
        var values = new PlanningValues { ParkingExitLaneVph = 1900, PracticalSaturation = 1, QueueMetresPerCar = 0.1 };
        var map = drawn.Import(request => request with { At = drawn['V'], RadiusMetres = 65, Values = values });
        var (problem, crosswalk) = (ProblemOn(map, 400), Assert.Single(map.Crosswalks));
        var toKerb = map.Walk('V', 'P')!.TakeWhile(link => link != crosswalk).Sum(link => problem.TravelSteps(link));
        var busy = Math.Ceiling((400 / (3 * 1.3)) + (200 * 3600 / (1900 * 0.85)));
        AssertOptimum(toKerb + busy + Driving(problem, map.Movement("PXc")!.To), problem);
    }

    private static Problem ProblemOn(ImportedMap map, int people) => new()
    {
        Network = map.Network with { Gates = [new Gate(new("gate"), map.WalkNodeNear('V'), 100_000, map.Map['V'])] },
        People = people,
    };

    private static int Alone(ImportedMap map, Problem problem, char carPark)
    {
        var park = map.Network.Connections.Single(site => site.OsmIds.Contains(TestMap.IdOf(carPark)));
        return map.Walk(map.WalkNodeNear('V'), park.WalkNode)!.Sum(link => problem.TravelSteps(link))
            + problem.AccessSteps(park) + Driving(problem, park.Joins.Single());
    }

    private static int Driving(Problem problem, Id<VehicleLink> from) =>
        problem.TravelSteps(problem.Network.VehicleLinks.Single(link => link.Id == from))
        + (problem.Network.Movements.SingleOrDefault(movement => movement.From == from) is { } next ? Driving(problem, next.To) : 0);
}
