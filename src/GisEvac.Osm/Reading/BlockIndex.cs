using GisEvac.Model;

namespace GisEvac.Osm.Reading;

/// <summary>Whether a pass needs any object of a kind with an id from <paramref name="low"/> to <paramref name="high"/>.</summary>
internal delegate bool IdFilter(OsmKind kind, long low, long high);

/// <summary>The ids that the first pass saw in each block of a PBF file, so that later passes can skip blocks.</summary>
internal sealed class BlockIndex
{
    private static readonly OsmKind[] Kinds = Enum.GetValues<OsmKind>();

    private readonly Dictionary<long, (long Low, long High)[]> blocks = [];
    private (long Low, long High)[]? current;

    public bool IsEmpty => blocks.Count == 0;

    public static IdFilter Holding(IEnumerable<long> nodes, IEnumerable<long> ways, IEnumerable<long> relations)
    {
        long[][] sorted = [[.. nodes], [.. ways], [.. relations]];
        Array.ForEach(sorted, Array.Sort);
        return (kind, low, high) =>
        {
            var ids = sorted[(int)kind];
            var at = Array.BinarySearch(ids, low);
            return at >= 0 || (~at < ids.Length && ids[~at] <= high);
        };
    }

    /// <summary>False if the block that starts at this byte is known to hold nothing that is wanted.</summary>
    public bool Enter(long start, IdFilter? wanted)
    {
        if (blocks.TryGetValue(start, out var ids))
        {
            return wanted is null
                || Array.Exists(Kinds, kind => ids[(int)kind] is var (low, high) && low <= high && wanted(kind, low, high));
        }

        current = blocks[start] = Array.ConvertAll(Kinds, _ => (long.MaxValue, long.MinValue));
        return true;
    }

    public void Note(OsmId id)
    {
        if (current is not null)
        {
            ref var ids = ref current[(int)id.Kind];
            ids = (Math.Min(ids.Low, id.Number), Math.Max(ids.High, id.Number));
        }
    }
}
