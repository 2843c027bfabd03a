namespace GisEvac.Osm.Plane;

/// <summary>A polyline on which places are given in metres from its start.</summary>
internal sealed class Line
{
    private readonly double[] metres;

    public Line(Vec[] points)
    {
        Points = points;
        metres = new double[points.Length];
        for (var i = 1; i < points.Length; i++)
        {
            metres[i] = metres[i - 1] + points[i - 1].To(points[i]);
        }
    }

    public Vec[] Points { get; }

    public double Length => metres[^1];

    public double MetresAt(int point) => metres[point];

    /// <summary>The index of the point that starts the piece holding this place.</summary>
    public int PieceAt(double along)
    {
        var found = metres.Length == 2 ? 0 : metres.AsSpan().BinarySearch(along);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Points.Length - 2);
    }

    public Vec PointAt(double along)
    {
        var piece = PieceAt(along);
        var length = metres[piece + 1] - metres[piece];
        return Vec.Between(Points[piece], Points[piece + 1], length > 0 ? Math.Clamp((along - metres[piece]) / length, 0, 1) : 0);
    }

    /// <summary>The direction over a few metres either side, so that it turns smoothly at a bend.</summary>
    public Vec DirectionAt(double along) => (PointAt(along + 2) - PointAt(along - 2)).Unit;

    /// <summary>The stretch between two places, ends included.</summary>
    public List<Vec> Between(double from, double to)
    {
        var part = new List<Vec> { PointAt(from) };
        for (var i = PieceAt(from) + 1; i < Points.Length && metres[i] < to - 0.01; i++)
        {
            part.Add(Points[i]);
        }

        part.Add(PointAt(to));
        return part;
    }
}
