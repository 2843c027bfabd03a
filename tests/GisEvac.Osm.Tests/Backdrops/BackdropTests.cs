using GisEvac.Model.Geography;
using GisEvac.Osm.Backdrops;
using GisEvac.Osm.Tests.Places;

namespace GisEvac.Osm.Tests.Backdrops;

/// <summary>The zone reaches 300 m each way, so with its margin the frame is a square kilometre.</summary>
public sealed class BackdropTests
{
    private const string Coast = "natural=coastline";

    private static Survey Region => new Survey().Node(-2000, -2000).Node(2000, 2000);

    [Fact]
    public void What_is_on_the_ground_is_cut_to_the_frame()
    {
        var backdrop = Cut(Region
            .Line([(-900, 0), (900, 0)], "highway=primary", "name=High Street").Line([(0, 0), (0, 90)], "highway=proposed")
            .Line([(0, 9), (90, 9)], "railway=tram").Line([(0, 20), (90, 20)], "railway=subway", "tunnel=yes")
            .Box(10, 10, 30, 30, "building=yes").Box(800, 800, 830, 830, "building=yes").Box(400, 0, 900, 100, "leisure=park"));

        var street = Assert.Single(backdrop.Streets);
        Assert.Equal("High Street", street.Name);
        Assert.Equal(1000, street.Shape[0].MetresTo(street.Shape[^1]), 5.0);
        Assert.Equal("tram", Assert.Single(backdrop.Railways).Kind);
        Assert.Equal(400, Area(backdrop.Buildings), 1.0);
        Assert.Equal(10_000, Area(backdrop.GreenAreas), 200.0);
    }

    [Theory]
    [InlineData(1, 700_000)]
    [InlineData(-1, 300_000)]
    public void The_sea_lies_right_of_the_coast(int eastwards, double squareMetres) => Assert.Equal(
        squareMetres, Area(Cut(Region.Line([(-900 * eastwards, 200), (0, 200), (900 * eastwards, 200)], Coast)).Water), 5000.0);

    [Fact]
    public void A_coast_without_a_node_in_the_frame_still_has_its_sea() =>
        Assert.Equal(700_000, Area(Cut(Region.Line([(-600, 200), (1900, 200)], Coast)).Water), 5000.0);

    [Fact]
    public void An_island_is_a_hole_in_the_sea() => Assert.Equal(840_000, Area(Cut(Region.Box(0, 0, 400, 400, Coast)).Water), 5000.0);

    [Fact]
    public void A_coast_that_breaks_off_floods_nothing() => Assert.Empty(Cut(Region.Line([(-900, 0), (0, 0), (100, 0)], Coast)).Water);

    private static Backdrop Cut(Survey map) => BackdropCutter.Cut(
        map.Build(), [new GeoPolygon([[Survey.At(-300, -300), Survey.At(300, -300), Survey.At(0, 300), Survey.At(-300, -300)]])]);

    private static double Area(IEnumerable<BackdropArea> areas) => Survey.SquareMetres(areas.Select(area => area.Shape));
}
