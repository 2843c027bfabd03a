using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Roads;

/// <summary>All with a practical saturation of 1, so that the flows are those of the planning values.</summary>
public class DischargeTests
{
    // At 30 km/h the 7.6 m of a car take 0.365 s longer than at 50, on top of a headway of 1.895 s. That is slower than any turn.
    [Theory]
    [InlineData(30, new double[] { 1593, 1593, 1593 })]
    [InlineData(40, new double[] { 1772, 1772, 1615 })]
    [InlineData(80, new double[] { 1805, 1900, 1615 })]
    public void AQueueLeavesASlowStreetMoreSlowly(int speedKmh, double[] flows) => Assert.Equal(flows, Flows(
        Maps.Crossroads().Ways("WXE NXS", "highway=secondary", $"maxspeed={speedKmh}").Node('X', "highway=traffic_signals"),
        "WXN WXE WXS"));

    [Fact]
    public void TheLesserRoadGivesWayAndSoDoesATurnAcrossOncomingTraffic() => Assert.Equal(
        [1100, 1900, 1615, 1100, 1100, 1100],
        Flows(Maps.Crossroads().Way("WXE", "highway=primary").Way("NXS", "highway=secondary"), "WXN WXE WXS NXE NXS NXW"));

    [Fact]
    public void AtACrossroadsOfEqualsAllGiveWay() =>
        Assert.Equal([1100, 1100], Flows(Maps.Crossroads().Ways("WXE NXS", "highway=secondary"), "WXE NXS"));

    [Fact]
    public void AtATOfEqualsTheStemGivesWay() =>
        Assert.Equal([1900, 1900, 1100], Flows(Maps.Crossroads().Ways("WXE XS", "highway=secondary"), "WXE EXW SXE"));

    [Fact]
    public void TheMainRoadKeepsItsRightOfWayRoundACorner() => Assert.Equal(
        [1805, 1615, 1100], Flows(Maps.Crossroads().Way("WXN", "highway=primary").Way("XS", "highway=secondary"), "WXN NXW SXN"));

    [Fact]
    public void EvenAGreaterRoadGivesWayToARoundabout()
    {
        var map = TestMap.Draw("""
                 A
            W---D B---E
                 C
            """, metresPerCell: 15).Way("ADCBA", "highway=secondary", "junction=roundabout").Ways("WD BE", "highway=primary");

        Assert.Equal([1100, 1805], Flows(map, "WDC ADC"));
    }

    [Theory]
    [InlineData("highway=motorway_link", 1900)]
    [InlineData("highway=secondary", 1100)]
    public void ASlipRoadJoinsAtFullFlow(string tag, double flow)
    {
        var map = TestMap.Draw("""
            A---------B---------C
            S
            """).Way("ABC", "highway=motorway").Way("SB", tag, "oneway=yes");

        Assert.Equal([flow], Flows(map, "SBC"));
    }

    private static IEnumerable<double> Flows(TestMap drawn, string turns)
    {
        var map = drawn.Import(request => request with { Values = new() { PracticalSaturation = 1 } });
        return turns.Split(' ').Select(turn => map.Movement(turn)!.CapacityVph);
    }
}
