using GisEvac.Model.Networks;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Walkways;

public class SidewalkTests
{
    [Theory]
    [InlineData("highway=residential", "Inferred", "Inferred")]
    [InlineData("highway=primary,sidewalk=both", "Mapped", "Mapped")]
    [InlineData("highway=primary,sidewalk=left", "Mapped", null)]
    [InlineData("highway=primary,sidewalk=right", null, "Mapped")]
    [InlineData("highway=primary,sidewalk:left=no,sidewalk:right=yes", null, "Mapped")]
    [InlineData("highway=primary,sidewalk:both=yes", "Mapped", "Mapped")]
    [InlineData("highway=primary,sidewalk=no", null, null)]
    [InlineData("highway=primary,sidewalk=separate", null, null)]
    [InlineData("highway=primary,foot=no", null, null)]
    [InlineData("highway=motorway", null, null)]
    [InlineData("highway=trunk,motorroad=yes", null, null)]
    [InlineData("highway=residential,sidewalk=no", null, "Inferred")]
    public void EachSideFollowsItsTag(string tags, string? left, string? right)
    {
        var map = Street().Way("AB", tags.Split(',')).Import();

        Assert.Equal((left, right), (SourceOn(map, "M1"), SourceOn(map, "M2")));
    }

    [Fact]
    public void ASidewalkLiesBesideTheCarriageway()
    {
        var (link, metres) = Assert.Single(Street().Way("AB", "highway=primary", "lanes=4").Import().WalkwaysAcross("M1"));

        // Two lanes of 3.3 m and half of its own 2 m; 2 m × 1.3 people/m/s.
        Assert.Equal(7.6, metres, 0.1);
        Assert.Equal((WalkKind.Sidewalk, 2, 9360), (link.Kind, link.WidthMetres, link.CapacityPph));
    }

    [Theory]
    [InlineData("sidewalk=both")]
    [InlineData("sidewalk:left=separate")]
    [InlineData("name=Untagged Street")]
    public void ADrawnSidewalkIsNeverDoubled(string tag)
    {
        var map = Street().Way("AB", "highway=secondary", tag).Way("amb", "highway=footway", "footway=sidewalk").Import();

        Assert.Contains(map.Map.IdOf("amb"), Assert.Single(map.WalkwaysAcross("M1")).Link.OsmIds);
        Assert.Single(map.WalkwaysAcross("M2"));
    }

    [Fact]
    public void ADrawnSidewalkThatStopsIsStitchedToAnInferredOne()
    {
        var map = Street().Way("AB", "highway=secondary", "sidewalk:right=no").Way("am", "highway=footway", "footway=sidewalk").Import();
        var walk = map.Walk('a', 'B')!;

        Assert.Equal([Source.Mapped, Source.Inferred], walk.Select(link => link.Source).Distinct());
        Assert.InRange(walk.Sum(link => link.LengthMetres), 200, 215);
    }

    [Fact]
    public void ADividedRoadHasSidewalksOnlyOnItsOuterSides()
    {
        var map = TestMap.Draw("""
                      1
            A-------------------B

            C-------------------D
                      2
            """, metresPerCell: 10).Ways("BA CD", "highway=primary", "oneway=yes", "name=Boulevard", "sidewalk=both").Import();

        Assert.Equal([5.7, 34.3], map.WalkwaysAcross("12").Select(cut => cut.Metres), (a, b) => Math.Abs(a - b) < 0.2);
    }

    [Fact]
    public void StepsCarryFewerPeople()
    {
        var map = TestMap.Draw("A--B-C--D").Ways("AB CD", "highway=footway").Way("BC", "highway=steps").Import();

        Assert.Equal([9360, 6480, 9360], map.Walk('A', 'D')!.Select(link => link.CapacityPph));
    }

    [Fact]
    public void ALockedGateClosesAPath()
    {
        var map = TestMap.Draw("A--X--B").Way("AXB", "highway=footway").Node('X', "barrier=gate", "access=private").Import();

        Assert.Null(map.Walk('A', 'B'));
    }

    [Fact]
    public void APlazaIsWalkedStraightAcross()
    {
        var map = Square().Way("ABeCDwA", "highway=pedestrian", "area=yes").Import();

        Assert.Equal(120, map.Walk('W', 'E')!.Sum(link => link.LengthMetres), 0.2);
    }

    [Fact]
    public void AMultipolygonPlazaIsWalkedRoundItsHole()
    {
        var map = Square().Ways("wABe eCDw abcda")
            .Relation("outer:wABe outer:eCDw inner:abcda", "type=multipolygon", "highway=pedestrian").Import();

        // 20 m to the edge, √(30² + 10²) to the hole's corner, 20 m along it, and the same again.
        Assert.Equal(123.2, map.Walk('W', 'E')!.Sum(link => link.LengthMetres), 0.3);
    }

    private static string? SourceOn(ImportedMap map, string side) => map.WalkwaysAcross(side).SingleOrDefault().Link?.Source.ToString();

    private static TestMap Street() => TestMap.Draw("""
             1
        a---------m---------b
        A----M--------------B

             2
        """, metresPerCell: 10);

    private static TestMap Square() => TestMap.Draw("""
          A-------B
          |       |
          |  a-b  |
        W-w  | |  e-E
          |  d-c  |
          |       |
          D-------C
        """, metresPerCell: 10).Ways("Ww eE", "highway=footway");
}
