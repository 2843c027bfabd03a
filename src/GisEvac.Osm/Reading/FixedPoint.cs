using GisEvac.Model.Geography;

namespace GisEvac.Osm.Reading;

/// <summary>A position in units of 1e-7 degrees, as OpenStreetMap stores it, so that every form of a map gives the same numbers.</summary>
internal readonly record struct FixedPoint(int X, int Y)
{
    private const double UnitsPerDegree = 1e7;

    public GeoPoint Degrees => new(X / UnitsPerDegree, Y / UnitsPerDegree);

    /// <summary>Null for what is no position on the Earth.</summary>
    public static FixedPoint? From(double longitude, double latitude) =>
        Math.Abs(longitude) <= 180 && Math.Abs(latitude) <= 90 ? new FixedPoint(Units(longitude), Units(latitude)) : null;

    private static int Units(double degrees) => (int)Math.Round(degrees * UnitsPerDegree, MidpointRounding.AwayFromZero);
}
