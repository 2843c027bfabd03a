using GisEvac.Model.Networks;
using GisEvac.TestKit;

namespace GisEvac.Osm.Tests.Roads;

public class JunctionTests
{
    // 85% of 1900 an hour, times 0.95 across traffic and 0.85 on the kerb side.
    [Fact]
    public void ACrossroadsHasTwelveMovementsAtTheirPracticalFlows()
    {
        var map = Maps.Crossroads().Ways("WXE NXS", "highway=secondary").Node('X', "highway=traffic_signals").Import();

        Assert.Equal(12, map.Network.Movements.Count);
        Assert.Equal(
            [(Turn.Left, 1534), (Turn.Through, 1615), (Turn.Right, 1373)],
            Turns(map, "WXN WXE WXS").Select(m => (m.Turn, m.CapacityVph)));
    }

    [Fact]
    public void WhereTrafficKeepsLeftTheKerbSideTurnIsTheLeft()
    {
        var map = Maps.Crossroads().At(-1.5, 52.5).Ways("WXE NXS", "highway=secondary").Node('X', "highway=traffic_signals").Import();

        Assert.Equal((DrivingSide.Left, "from the map's coordinates"), (map.Network.DrivingSide, map.Quality.DrivingSideEvidence));
        Assert.Equal([1373, 1615, 1534], Turns(map, "WXN WXE WXS").Select(movement => movement.CapacityVph));
    }

    [Theory]
    [InlineData("yes", DrivingSide.Right)]
    [InlineData("-1", DrivingSide.Left)]
    internal void DividedRoadsShowTheDrivingSide(string oneway, DrivingSide side)
    {
        var map = Maps.DividedCrossroads(oneway).Import();

        Assert.Equal(side, map.Network.DrivingSide);
        Assert.Equal(side == DrivingSide.Left ? 1 : 0, map.Warnings("driving_side_doubtful").Count);
    }

    [Theory]
    [InlineData("ABCDA", DrivingSide.Left)]
    [InlineData("ADCBA", DrivingSide.Right)]
    internal void ARoundaboutShowsTheDrivingSide(string ring, DrivingSide side)
    {
        var map = TestMap.Draw("""
                 A
            W---D B---E
                 C
            """, metresPerCell: 15).Way(ring, "highway=tertiary", "junction=roundabout").Ways("WD BE", "highway=tertiary").Import();

        Assert.Equal(side, map.Network.DrivingSide);
        Assert.True(map.CanDrive("WD", "BE"));
        Assert.Equal(2, map.Crosswalks.Count);
    }

    [Fact]
    public void ATagOrTheUserSettlesTheDrivingSide()
    {
        var map = TestMap.Draw("A---B").Way("AB", "highway=primary", "driving_side=left");

        Assert.Equal(DrivingSide.Left, map.Import().Network.DrivingSide);
        Assert.Equal(DrivingSide.Right, map.Import(request => request with { DrivingSide = DrivingSide.Right }).Network.DrivingSide);
    }

    [Theory]
    [InlineData("WwX", "")]
    [InlineData("Ww", "wX")]
    public void TurnLanesSetLaneGroupsEvenIfTheirWayEndsEarly(string marked, string unmarked)
    {
        var map = Maps.Crossroads().Way(marked, "highway=primary", "oneway=yes", "lanes=4", "turn:lanes=left|left|through|through;right")
            .Ways($"XE {unmarked}".Trim(), "highway=primary", "oneway=yes").Way("NXS", "highway=secondary", "lanes=4").Import();

        Assert.Equal(
            [(new LaneRange(1, 2), 3068), (new LaneRange(3, 4), 3230), (new LaneRange(4, 4), 1373)],
            Turns(map, "WXN WXE WXS").Select(movement => (movement.Lanes, movement.CapacityVph)));
    }

    [Theory]
    [InlineData("restriction=no_left_turn", false)]
    [InlineData("restriction=only_left_turn", true)]
    public void RestrictionsViaANodeAreObeyed(string rule, bool left)
    {
        var map = Restricted("from:WX via:X to:XN", rule);

        Assert.Equal(left, map.Movement("WXN") is not null);
        Assert.Equal((!left, !left), (map.Movement("WXE") is not null, map.Movement("WXS") is not null));
        Assert.NotNull(map.Movement("EXN"));
    }

    [Fact]
    public void BusesMayBeExceptedFromARestriction()
    {
        var left = Restricted("from:WX via:X to:XN", "restriction=no_left_turn", "except=psv;bicycle").Movement("WXN")!;

        Assert.Equal((false, true), (left.AllowsCars, left.AllowsBuses));
    }

    [Theory]
    [InlineData("from:WX to:XN")]
    [InlineData("from:WX via:S to:XN")]
    [InlineData("from:WX via:X to:gone")]
    public void ABrokenRestrictionIsWarnedOf(string members)
    {
        var map = Restricted(members, "restriction=no_left_turn");

        Assert.Equal(12, map.Network.Movements.Count);
        Assert.Equal("r1", Assert.Single(Assert.Single(map.Warnings("broken_restriction")).OsmIds).ToString());
    }

    [Fact]
    public void ARestrictionViaAWayBindsOnlyThoseWhoCameThatWay()
    {
        var map = TestMap.Draw("""
                N   M
                |   |
                |   |
            W---X---Y---E
            """).Ways("WX XY YE NX YM", "highway=secondary")
            .Relation("from:NX via:XY to:YM", "type=restriction", "restriction=no_u_turn").Import();
        var afterTurn = map.Network.Movements.Where(movement => movement.From == map.Movement("NXY")!.To);
        var afterThrough = map.Network.Movements.Where(movement => movement.From == map.Movement("WXY")!.To);

        Assert.Equal([Turn.Through], afterTurn.Select(movement => movement.Turn));
        Assert.Equal([Turn.Left, Turn.Through], afterThrough.Select(movement => movement.Turn).Order());
    }

    [Fact]
    public void DividedRoadsCrossAtOneJunction()
    {
        var map = Maps.DividedCrossroads().Import();

        Assert.Equal((8, 12), (map.Network.VehicleLinks.Count, map.Network.Movements.Count));
        Assert.Equal([Turn.Left, Turn.Through, Turn.Right], Turns(map, "GCBJ GCDH GCK").Select(movement => movement.Turn));
    }

    [Theory]
    [InlineData("from:CD via:D to:DB")]
    [InlineData("from:GgC via:CD to:DB")]
    public void RestrictionsHoldThroughAJoinedJunction(string members)
    {
        var map = Maps.DividedCrossroads().Relation(members, "type=restriction", "restriction=no_left_turn").Import();

        Assert.Null(map.Movement("GCBJ"));
        Assert.Equal(11, map.Network.Movements.Count);
    }

    [Theory]
    [InlineData("bridge=yes")]
    [InlineData("tunnel=yes")]
    [InlineData("layer=2")]
    public void NothingIsJoinedToWhatItPassesOver(string tag)
    {
        var map = Maps.Crossroads().Way("WE", "highway=primary").Way("NS", "highway=residential", tag).Import();

        Assert.Empty(map.Network.Movements);
        Assert.Null(map.Walk('W', 'N'));
        Assert.Equal((1, 1), (map.Quality.RoadIslands, map.Quality.WalkIslands));
    }

    private static IEnumerable<Movement> Turns(ImportedMap map, string turns) => turns.Split(' ').Select(turn => map.Movement(turn)!);

    private static ImportedMap Restricted(string members, params string[] tags) =>
        Maps.Crossroads().Ways("WX XE XN XS", "highway=secondary").Relation(members, ["type=restriction", .. tags]).Import();
}
