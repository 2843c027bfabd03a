using GisEvac.Model.Networks;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Walkways;

public class CrosswalkTests
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void ACrossingIsOneCrosswalkHoweverItIsMapped(bool asNode, bool asWay)
    {
        var drawn = Street().Node('X', asNode ? ["highway=crossing"] : []);
        var map = (asWay ? drawn.Way("nXs", "highway=footway", "footway=crossing") : drawn).Import();
        var crosswalk = Assert.Single(map.Crosswalks);

        Assert.Equal(Source.Mapped, crosswalk.Source);
        Assert.Equal(new[] { map.Link("WX")!.Id, map.Link("EX")!.Id }.Order(), crosswalk.Crosses.Order());
        Assert.Contains(crosswalk, map.Walk('n', 's')!);
    }

    [Fact]
    public void APathDrawnOverARoadWithoutANodeStillMeetsTheTraffic() =>
        Assert.Equal(2, Assert.Single(Street().Way("ns", "highway=footway").Import().Crosswalks).Crosses.Count);

    [Fact]
    public void WhereCrossingIsForbiddenThereIsNone() =>
        Assert.Empty(Street().Way("nXs", "highway=footway").Node('X', "crossing=no").Import().Crosswalks);

    [Fact]
    public void AnIslandMakesTwoStagesThatEachCrossOneDirection()
    {
        var map = Street().Way("nXs", "highway=footway").Node('X', "highway=crossing", "crossing:island=yes").Import();
        var stages = map.Walk('n', 's')!.Where(link => link.Kind == WalkKind.Crosswalk);

        // Westbound traffic keeps to the north.
        Assert.Equal([map.Link("EX")!.Id, map.Link("WX")!.Id], stages.Select(stage => Assert.Single(stage.Crosses)));
    }

    [Fact]
    public void AFootbridgeMeetsNoTraffic()
    {
        var map = Street().Way("ns", "highway=footway", "bridge=yes").Import();

        Assert.Empty(map.Crosswalks);
        Assert.Equal(20, Assert.Single(map.Walk('n', 's')!).LengthMetres);
    }

    [Theory]
    [InlineData("highway=residential")]
    [InlineData("highway=service")]
    public void ASidewalkCrossesASideStreetByACrosswalk(string sideStreet)
    {
        var map = Maps.Crossroads().Way("WXE", "highway=primary", "sidewalk=left").Way("XN", sideStreet).Import();
        var crosswalk = Assert.Single(map.Walk('W', 'E')!, link => link.Kind == WalkKind.Crosswalk);

        Assert.Equal(new[] { map.Link("XN")!.Id, map.Link("NX")!.Id }.Order(), crosswalk.Crosses.Order());
        Assert.Equal(Source.Inferred, crosswalk.Source);
    }

    [Fact]
    public void AMappedCrossingByAJunctionTakesThePlaceOfTheInferredOne()
    {
        var map = Maps.Crossroads().Ways("WwXE NXS", "highway=residential").Node('w', "highway=crossing").Import();

        Assert.Equal((4, 1), (map.Crosswalks.Count, map.Crosswalks.Count(link => link.Source == Source.Mapped)));
        Assert.All(map.Crosswalks, crosswalk => Assert.Equal(map.Link("WX")!.To, crosswalk.Junction));
    }

    [Fact]
    public void AnArmWhereCrossingIsForbiddenHasNoCrosswalk()
    {
        var map = Maps.Crossroads().Ways("WwXE NXS", "highway=residential").Node('w', "crossing=no").Import();

        Assert.Equal(3, map.Crosswalks.Count);
        Assert.DoesNotContain(map.Crosswalks, crosswalk => crosswalk.Crosses.Contains(map.Link("WX")!.Id));
    }

    [Fact]
    public void AJoinedJunctionIsCrossedOnceOnEachCarriagewayAndNeverInside()
    {
        var map = Maps.DividedCrossroads().Nodes("ABCD", "highway=traffic_signals").Node('g', "highway=crossing").Import();

        Assert.Equal(
            map.Network.VehicleLinks.Select(link => link.Id).Order(), map.Crosswalks.Select(link => Assert.Single(link.Crosses)).Order());
        Assert.Equal([TestMap.IdOf('g')], Assert.Single(map.Crosswalks, link => link.Source == Source.Mapped).OsmIds);
    }

    [Fact]
    public void ACrossingOfADividedRoadLeadsOverTheMedian()
    {
        var map = TestMap.Draw("""
                      n
            A---------X---------B

            C---------Y---------D
                      s
            """, metresPerCell: 10).Ways("BXA CYD", "highway=primary", "oneway=yes", "name=Boulevard").Nodes("XY", "highway=crossing")
                .Import();

        Assert.Equal([map.Link("BX")!.Id, map.Link("CY")!.Id], map.Walk('n', 's')!.SelectMany(link => link.Crosses));
    }

    private static TestMap Street() => TestMap.Draw("""
                  n
        W---------X---------E
                  s
        """, metresPerCell: 10).Way("WXE", "highway=secondary");
}
