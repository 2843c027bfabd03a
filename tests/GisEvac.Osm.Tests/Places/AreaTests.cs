using GisEvac.Model.Geography;
using GisEvac.Osm.Places;
using GisEvac.Osm.Reading;

namespace GisEvac.Osm.Tests.Places;

public sealed class AreaTests
{
    [Theory]
    [InlineData("outer", "inner")]
    [InlineData("inner", "outer")]
    [InlineData("", "")]
    public void Nesting_decides_what_is_a_hole(string large, string small) =>
        AssertArea(10_000 - 3600, new Survey().Box(0, 0, 100, 100).Box(20, 20, 80, 80).Multipolygon([(1, large), (2, small)]));

    [Fact]
    public void An_island_in_a_hole_counts() => AssertArea(
        10_000 - 3600 + 400,
        new Survey().Box(0, 0, 100, 100).Box(20, 20, 80, 80).Box(40, 40, 60, 60).Multipolygon([(3, "outer"), (2, "inner"), (1, "outer")]));

    [Fact]
    public void Pieces_join_whichever_way_they_run() => AssertArea(
        10_000,
        new Survey().Line([(0, 0), (100, 0)]).Line([(0, 100), (100, 100), (100, 0)]).Line([(0, 100), (0, 0)])
            .Multipolygon([(1, "outer"), (3, "outer"), (2, "outer")]));

    [Fact]
    public void Missing_pieces_are_bridged() => AssertArea(
        4000, new Survey().Line([(0, 0), (100, 0)]).Line([(0, 40), (100, 40)]).Multipolygon([(1, "outer"), (99, "outer"), (2, "outer")]));

    [Fact]
    public void A_hole_whose_outline_is_missing_is_no_area() =>
        AssertArea(0, new Survey().Box(20, 20, 80, 80).Multipolygon([(99, "outer"), (1, "inner")]));

    [Fact]
    public void A_ring_that_crosses_itself_keeps_both_halves() =>
        AssertArea(5000, new Survey().Line([(0, 0), (100, 100), (100, 0), (0, 100), (0, 0)]));

    [Fact]
    public void Scribbled_areas_are_valid_or_absent()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var (random, survey) = (new Random(seed), new Survey());
            for (var way = 0; way < 4; way++)
            {
                var points = Enumerable.Range(0, random.Next(1, 7)).Select(_ => (random.Next(4) * 10.0, random.Next(4) * 10.0)).ToList();
                survey.Line([.. points, .. points.Take(random.Next(2))]);
            }

            var map = survey.Multipolygon([.. Enumerable.Range(1, 5).Select(way => ((long)way, way % 2 == 0 ? "inner" : "outer"))]).Build();
            Assert.All(map.Objects, item => Assert.True(Areas.Of(item, map, Survey.Projection) is null or { IsValid: true }, $"{seed}"));
        }
    }

    // A hundredth of a degree on the WGS84 ellipsoid, from its radii of curvature.
    [Theory]
    [InlineData(10, 0, 1113.19, 1105.74)]
    [InlineData(179.995, 60, 558.00, 1114.12)]
    public void The_plane_keeps_lengths_and_returns_points_exactly(double longitude, double latitude, double east, double north)
    {
        var projection = new LocalProjection(new GeoPoint(longitude, latitude));
        var beside = new GeoPoint(Math.IEEERemainder(longitude + 0.01, 360), latitude).Rounded();

        Assert.Equal(east, projection.ToPlane(beside).X, 0.02);
        Assert.Equal(north, projection.ToPlane(new GeoPoint(longitude, latitude + 0.01)).Y, 0.02);
        Assert.Equal(beside, projection.ToGeo(projection.ToPlane(beside)));
    }

    private static void AssertArea(double squareMetres, Survey survey)
    {
        OsmMap map = survey.Build();
        Assert.Equal(squareMetres, Areas.Of(map.Objects.Last(), map, Survey.Projection)?.Area ?? 0, 3.0);
    }
}
