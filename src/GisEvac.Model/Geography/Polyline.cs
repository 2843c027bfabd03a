namespace GisEvac.Model.Geography;

internal static class Polyline
{
    public static double LengthMetres(IReadOnlyList<GeoPoint> shape) => shape.Zip(shape.Skip(1), (a, b) => a.MetresTo(b)).Sum();

    /// <summary>The point so many metres along, or the last point if the line is shorter.</summary>
    public static GeoPoint PointAt(IReadOnlyList<GeoPoint> shape, double metres)
    {
        for (var i = 1; i < shape.Count; i++)
        {
            var (east, north) = shape[i].MetresFrom(shape[i - 1]);
            var length = double.Hypot(east, north);
            if (length > metres)
            {
                return shape[i - 1].Moved(east * metres / length, north * metres / length);
            }

            metres -= length;
        }

        return shape[^1];
    }

    public static GeoPoint Midpoint(IReadOnlyList<GeoPoint> shape) => PointAt(shape, LengthMetres(shape) / 2);
}
