using GisEvac.Osm.Plane;

namespace GisEvac.Osm.Tests.Roads;

public class SegmentGridTests
{
    [Fact]
    public void ABoxTheSizeOfAContinentFindsOnlyWhatLiesInIt()
    {
        var grid = new SegmentGrid<Spot>();
        Vec[] places = [new(3e6, -4e6), new(-5e6, 10), new(-100, -100), new(-100, 6e6), new(7e6, 0)];
        Array.ForEach(places, place => grid.Add(new Spot(place), place, place));

        Assert.Equal([places[1], places[2], places[0]], grid.Near(new Vec(-5e6, -5e6), new Vec(5e6, 5e6)).Select(spot => spot.Place));
    }

    private sealed class Spot(Vec place) : GridItem
    {
        public Vec Place => place;
    }
}
