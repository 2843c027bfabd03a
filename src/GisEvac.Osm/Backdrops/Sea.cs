using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace GisEvac.Osm.Backdrops;

/// <summary>The map has no area for the sea, only coastlines drawn with the water on their right.</summary>
internal static class Sea
{
    private const double OffshoreMetres = 0.5;

    /// <summary>The pieces into which the coast cuts the frame, less those with land in them.</summary>
    public static IEnumerable<Geometry> Within(Geometry frame, List<LineString> coast)
    {
        var pieces = new Polygonizer();
        pieces.Add(OverlayNGRobust.Union([frame.Boundary, .. coast.Where(line => line.Length > 0)]));
        var segments = coast.SelectMany(line => line.Coordinates.Zip(line.Coordinates.Skip(1), (from, to) => new LineSegment(from, to)))
            .Where(segment => segment.Length > 0)
            .ToList();
        return pieces.GetPolygons().Where(piece => frame.Contains(piece.InteriorPoint)).Where(piece =>
        {
            var locator = new IndexedPointInAreaLocator(piece);
            int Sides(double leftMetres) =>
                segments.Count(segment => locator.Locate(Beside(segment, leftMetres, frame.EnvelopeInternal)) == Location.Interior);

            // A coast that ends inside a piece has both of its sides in it, and then nothing is known.
            return Sides(-OffshoreMetres) > 4 * Sides(OffshoreMetres);
        });
    }

    // The middle of a long stretch may lie outside the frame that it crosses.
    private static Coordinate Beside(LineSegment segment, double leftMetres, Envelope frame) => segment.PointAlongOffset(
        frame.Contains(segment.MidPoint) ? 0.5 : Math.Clamp(segment.SegmentFraction(frame.Centre), 0.01, 0.99), leftMetres);
}
