using GisEvac.Model.Geography;
using GisEvac.Osm.Places;
using GisEvac.Osm.Reading;
using NetTopologySuite.Geometries;

namespace GisEvac.Osm.Zones;

/// <summary>The part of a map that a request needs, with its zone and venue.</summary>
/// <param name="Zone">Empty for a whole map.</param>
internal sealed record Extract(OsmMap Map, GeoPoint Centre, IReadOnlyList<GeoPolygon> Zone, VenueSite? Venue)
{
    private const double MarginMetres = CutAtZone.AwayMetres + 100;
    private const int SegmentsPerQuarter = 32;

    public static Extract Read(ImportRequest request, CancellationToken cancel)
    {
        var file = new OsmReader(request.MapPath, cancel);
        var query = request.Venue is null && request.At is null ? null : new VenueQuery(request.Venue, request.At);
        if (query is null && request.Zone.Count == 0)
        {
            var whole = file.ReadAll();
            return new(whole, Middle(whole), [], null);
        }

        var radius = request.RadiusMetres ?? ImportRequest.DefaultRadiusMetres;
        var rough = query is null ? (GeoPoint?)null : VenueFinder.Locate(file, query);
        var box = request.Zone.Count > 0
            ? GeoBox.Around(request.Zone.SelectMany(area => area.Rings[0]))
            : GeoBox.At(rough!.Value).Grown(radius);
        var map = file.Read(box.Union(GeoBox.At(rough ?? box.Centre)).Grown(MarginMetres));
        if (query?.NameOrId is null)
        {
            VenueFinder.RequireOnMap(map, rough ?? NearestToMap(box, map));
        }

        var venue = query is not null && (request.WantsGates || query.NameOrId is not null) ? VenueFinder.Find(map, query) : null;
        var centre = venue?.Venue.Centre ?? rough ?? box.Centre.Rounded();
        return new(map, centre, request.Zone.Count > 0 ? request.Zone : Circle(centre, radius), request.WantsGates ? venue : null);
    }

    // The median, since a stray node on the far side of the world would drag the middle of the extent with it.
    private static GeoPoint Middle(OsmMap map)
    {
        var step = Math.Max(1, map.NodeCount / 1000);
        var sample = Enumerable.Range(0, map.NodeCount / step).Select(i => map.LocationAt(i * step)).ToList();
        return new(Median(point => point.Longitude), Median(point => point.Latitude));

        double Median(Func<GeoPoint, double> axis) => sample.Select(axis).Order().ElementAt(sample.Count / 2);
    }

    private static GeoPoint NearestToMap(GeoBox zone, OsmMap map) =>
        map.Extent is { } extent && extent.Intersects(zone) ? extent.Centre : zone.Centre;

    private static IReadOnlyList<GeoPolygon> Circle(GeoPoint centre, double radiusMetres) =>
        new LocalProjection(centre).ToGeoPolygons(new Point(0, 0).Buffer(radiusMetres, SegmentsPerQuarter).Reverse());
}
