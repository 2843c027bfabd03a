using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Zones;

public class ExitTests
{
    [Fact]
    public void RoadsAndSidewalksExitWhereTheyLeaveTheZone()
    {
        var map = Town().Way("WXYE", "highway=residential").ImportAround('V', 300);

        Assert.Equal((2, 4), (map.Network.RoadExits.Count, map.Network.WalkExits.Count));
        Assert.All(map.Network.RoadExits, exit => Assert.Equal(300, exit.Location.MetresTo(map.Map['V']), 1.5));
        Assert.Empty(map.Warnings("exits_at_map_edge"));
    }

    [Fact]
    public void AOneWayRoadInIsNoExit()
    {
        var map = Town().Way("WXYE", "highway=residential", "oneway=yes").ImportAround('V', 300);

        Assert.True(Assert.Single(map.Network.RoadExits).Location.Longitude > map.Map['V'].Longitude);
    }

    [Theory]
    [InlineData("XN")]
    [InlineData("XNMY")]
    public void ADeadEndOrALoopJustOutsideIsNoExit(string street)
    {
        var map = Town().Ways($"WXYE {street}", "highway=residential").WithEmptyMargin(500).ImportAround('V', 300);

        Assert.Equal((2, 4), (map.Network.RoadExits.Count, map.Network.WalkExits.Count));
    }

    [Fact]
    public void ARoadCutByTheMapsEdgeIsNoExitWhileATrueOneCanBeReached()
    {
        var map = Town().Ways("WXYE XN", "highway=residential").ImportAround('V', 600);

        Assert.Equal((2, 4), (map.Network.RoadExits.Count, map.Network.WalkExits.Count));
        Assert.Single(map.Warnings("map_smaller_than_zone"));
    }

    [Fact]
    public void WithNoTrueExitTheMapsEdgeServesAndSaysSo()
    {
        var map = Town().Ways("WXYE XN", "highway=residential").ImportAround('V', 2000);

        Assert.Equal([true, true, true], map.Network.RoadExits.Select(exit => exit.AtMapEdge));
        Assert.Equal(6, map.Network.WalkExits.Count(exit => exit.AtMapEdge));
        Assert.NotEmpty(map.Warnings("exits_at_map_edge"));
    }

    [Fact]
    public void StreetsThatAllEndInsideTheMapGiveNoExit()
    {
        var map = Town().Way("WXYE", "highway=residential").WithEmptyMargin(3000).ImportAround('V', 2000);

        Assert.Equal((0, 0), (map.Network.RoadExits.Count, map.Network.WalkExits.Count));
    }

    [Fact]
    public void TheZoneMayBeAnArea()
    {
        var town = Town().Way("WXYE", "highway=residential");
        GeoPoint[] ring = [town['V'].Moved(-120, -50), town['V'].Moved(200, -50), town['N'].Moved(250, 0), town['N'].Moved(-70, 0)];
        var map = town.Import(request => request with { Zone = [new GeoPolygon([[.. ring, ring[0]]])] });

        Assert.Equal([320, 320], map.Network.VehicleLinks.Select(link => link.LengthMetres), (a, b) => Math.Abs(a - b) < 2);
        Assert.Equal((2, 0), (map.Network.RoadExits.Count, map.Network.Gates.Count));
    }

    [Fact]
    public void AVenueOutsideTheZoneIsRefused()
    {
        var town = Town().Way("WXYE", "highway=residential");
        GeoPolygon zone = new([[town['W'], town['N'], town['X'], town['W']]]);
        var refusal = Assert.Throws<InputException>(() => town.Import(request => request with { At = town['V'], Zone = [zone] }));

        Assert.Contains("outside the zone", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AMapWithNoStreetsIsRefused() =>
        Assert.Contains("no roads or paths", Assert.Throws<InputException>(() => Town().Way("WE", "railway=rail").Import()).Message,
            StringComparison.Ordinal);

    private static TestMap Town() => TestMap.Draw("""
                      N-M
                      | |
                      | |
                      | |
                      | |
                      | |
                      | |
        W-------------X-Y-------------E
                       V
        """, metresPerCell: 50);
}
