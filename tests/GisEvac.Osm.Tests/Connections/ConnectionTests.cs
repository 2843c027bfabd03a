using GisEvac.Model.Networks;
using GisEvac.Model.Problems;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Connections;

public class ConnectionTests
{
    private const string Parking = "amenity=parking";

    [Theory]
    [InlineData("node")]
    [InlineData("way")]
    [InlineData("multipolygon")]
    public void ACarParkThatTouchesNoRoadIsJoinedByNearness(string form)
    {
        var map = Import(form switch
        {
            "node" => District().Node('P', Parking, "capacity=80"),
            "way" => District().Way("abcda", Parking, "capacity=80"),
            _ => District().Ways("abc cda").Relation("outer:abc outer:cda", "type=multipolygon", Parking, "capacity=80"),
        });
        var park = Assert.Single(new Reach(map.Network).Usable);

        Assert.Equal((80, 600, Source.Inferred), (park.ParkedCars, park.CapacityVph, park.Source));
        Assert.Equal("driveway", map.Network.VehicleLinks.Single(link => link.Id == Assert.Single(park.Joins)).RoadClass);
    }

    [Theory]
    [InlineData("service=parking_aisle")]
    [InlineData("access=private")]
    public void ACarParkLeavesByItsOwnAisleWhichLetsNobodyIn(string tag)
    {
        var map = Import(District().Way("abcda", Parking, "capacity=80").Way("PQX", "highway=service", tag));
        var park = Assert.Single(new Reach(map.Network).Usable);

        Assert.Empty(park.Guesses);
        Assert.Equal((600, 0.85 * 1100), (map.Link("QX")!.CapacityVph, map.Movement("QXE")!.CapacityVph));
        Assert.Null(map.Link("XQ"));
    }

    [Fact]
    public void ACarParkThatIsANodeOfItsRoadIsJoined() =>
        Assert.Single(new Reach(Import(District().Node('X', Parking)).Network).Usable);

    [Theory]
    [InlineData("highway=motorway")]
    [InlineData("railway=rail")]
    [InlineData("waterway=river")]
    public void NothingIsJoinedAcrossAMotorwayRailwayOrRiver(string tag)
    {
        var map = Import(District().Way("abcda", Parking).Way("RT", tag));
        var park = Assert.Single(map.Network.Connections);

        Assert.Empty(park.Joins);
        Assert.False(new Reach(map.Network).CanWalkTo(park.WalkNode));
        Assert.Equal(1, map.Quality.UnreachableCarParks);
    }

    [Theory]
    [InlineData("parking=surface", 80)]
    [InlineData("parking=multi-storey,building:levels=4", 288)]
    public void ACarParkWithNoCapacityIsSizedByItsArea(string tags, double cars)
    {
        var map = Import(District().Way("abcda", [Parking, .. tags.Split(',')]));

        // 120 m × 20 m at 30 m² a space.
        Assert.Equal(cars, Assert.Single(map.Network.Connections).ParkedCars, 4.0);
        Assert.Contains(new MappedShare("car park sizes", "", 0, 1), map.Quality.Shares);
    }

    [Theory]
    [InlineData("access=private")]
    [InlineData("access=no")]
    public void APrivateCarParkIsJoinedButNotUsed(string tag)
    {
        var network = Import(District().Way("abcda", Parking, tag)).Network;
        var park = Assert.Single(network.Connections);

        Assert.Equal((false, true), (park.InUse, park.IsPrivate));
        Assert.Single(new Reach(network with { Connections = [park with { InUse = true }] }).Usable);
    }

    [Theory]
    [InlineData('n', -100, 40, false)]
    [InlineData('s', -100, 40, true)]
    [InlineData('n', -1.5, 52.5, true)]
    public void ABusLeavesInTheDirectionWhoseKerbItsStopIsOn(char stop, double longitude, double latitude, bool eastwards)
    {
        var map = Import(District().At(longitude, latitude).Node(stop, "highway=bus_stop"));
        var bus = Assert.Single(map.Network.Connections);
        var shape = map.Network.VehicleLinks.Single(link => link.Id == Assert.Single(bus.Joins)).Shape;

        Assert.Equal(eastwards, shape[^1].Longitude > shape[0].Longitude);
        Assert.Equal(map.WalkNodeNear(stop), bus.WalkNode);
    }

    [Fact]
    public void AStopMappedAsPoleAndStopPositionIsOneStop()
    {
        var map = Import(District().Node('s', "highway=bus_stop", "public_transport=platform", "name=Market")
            .Node('X', "public_transport=stop_position", "bus=yes", "name=Market"));

        Assert.Equal([TestMap.IdOf('X'), TestMap.IdOf('s')], Assert.Single(new Reach(map.Network).Usable).OsmIds.Order());
    }

    [Fact]
    public void AStopOnTheRoadItselfIsMarkedAsAGuess()
    {
        var bus = Assert.Single(new Reach(Import(District().Node('X', "highway=bus_stop")).Network).Usable);

        Assert.Contains("side of the road", bus.Guesses);
    }

    [Theory]
    [InlineData("railway=station")]
    [InlineData("railway=tram_stop")]
    public void AStationIsJoinedButWaitsForItsTrains(string tag)
    {
        var network = Import(District().Node('P', tag)).Network;
        var station = Assert.Single(network.Connections);

        Assert.Equal((ConnectionKind.Rail, false, true), (station.Kind, station.InUse, new Reach(network).CanWalkTo(station.WalkNode)));
    }

    [Fact]
    public void AFootwayThatEndsInACarParkIsReachedAlongItsAisles()
    {
        var map = District().Way("abcda", Parking).Way("aPQX", "highway=service", "service=parking_aisle").Way("aZ", "highway=footway")
            .Import();

        Assert.NotNull(map.Walk('Z', 'E'));
    }

    [Fact]
    public void NoPathGoesRoundTheEndOfAMotorwayThatTheZoneCuts()
    {
        var map = TestMap.Draw("""
                     a---------------b
                     d---------------c
            M-------------------------------N
                V-----------------------W
            """, metresPerCell: 30).Way("abcda", Parking).Way("MN", "highway=motorway").Way("VW", "highway=footway")
            .ImportAround('V', 410);

        Assert.False(new Reach(map.Network).CanWalkTo(Assert.Single(map.Network.Connections).WalkNode));
    }

    private static ImportedMap Import(TestMap map) => map.ImportAround('V', radiusMetres: 180);

    private static TestMap District() => TestMap.Draw("""
                  Z    a-----------b
                       |     P     |
                       d-----Q-----c

        R                                           T
                             n
        W-----------Y--------X----------------------E
                             s


                             V
        """, metresPerCell: 10).Way("WYXE", "highway=secondary").Node('Y', "highway=crossing");
}
