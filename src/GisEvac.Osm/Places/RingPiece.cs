using NetTopologySuite.Geometries;

namespace GisEvac.Osm.Places;

/// <summary>One or more member ways of a multipolygon, end to end.</summary>
internal sealed record RingPiece(List<Coordinate> Points, bool IsInner)
{
    // Bridging looks at every pair of ends. A relation in more pieces than this is beyond mending anyway.
    private const int MostToBridge = 200;

    private double GapMetres => Points[0].Distance(Points[^1]);

    /// <summary>Joins pieces that share an end, then bridges the gaps that are left, each to the nearest loose end.</summary>
    public static List<RingPiece> Join(IEnumerable<RingPiece> pieces)
    {
        var chains = Chain([.. pieces.Where(piece => piece.Points.Count > 1)]);
        var rings = chains.FindAll(chain => chain.GapMetres == 0);
        var open = chains.Where(chain => chain.GapMetres > 0).Take(MostToBridge).ToList();
        while (open.Count > 0)
        {
            var chain = open[0];
            open.RemoveAt(0);
            while (open.Where(other => other.IsInner == chain.IsInner).MinBy(chain.MetresTo) is { } next
                && chain.MetresTo(next) < chain.GapMetres)
            {
                open.Remove(next);
                chain.Append(next);
            }

            rings.Add(chain);
        }

        return rings;
    }

    private static List<RingPiece> Chain(List<RingPiece> pieces)
    {
        var byEnd = pieces.Where(piece => piece.GapMetres > 0)
            .SelectMany(piece => new[] { (End: piece.Points[0], piece), (End: piece.Points[^1], piece) })
            .ToLookup(pair => pair.End, pair => pair.piece);
        var used = new HashSet<RingPiece>();
        var chains = new List<RingPiece>();
        foreach (var chain in pieces.Where(used.Add))
        {
            for (var end = 0; end < 2; end++)
            {
                while (chain.GapMetres > 0 && byEnd[chain.Points[^1]].FirstOrDefault(used.Add) is { } next)
                {
                    chain.Append(next);
                }

                chain.Points.Reverse();
            }

            chains.Add(chain);
        }

        return chains;
    }

    private double MetresTo(RingPiece next) => Math.Min(Points[^1].Distance(next.Points[0]), Points[^1].Distance(next.Points[^1]));

    private void Append(RingPiece next) =>
        Points.AddRange(Points[^1].Distance(next.Points[0]) == MetresTo(next) ? next.Points : Enumerable.Reverse(next.Points));
}
