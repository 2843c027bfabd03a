using GisEvac.Model;

namespace GisEvac.Osm.Reading;

/// <summary>Reads a map file in any form. A part of it is read in several passes, so that memory follows the part and not the file.</summary>
internal sealed class OsmReader(MapFile file, CancellationToken cancel = default)
{
    public OsmReader(string path, CancellationToken cancel = default)
        : this(new MapFile(path, path, new MapLimits()), cancel)
    {
    }

    public static OsmMap Read(string path) => new OsmReader(path).ReadAll();

    public OsmMap ReadAll() => Collect(selection: null, clip: null);

    /// <summary>The nodes in a box, the ways that have one of them, and the relations of either. Ways and multipolygons come whole.</summary>
    public OsmMap Read(GeoBox clip) => Collect(Select(new Selection(clip, [])), clip);

    /// <summary>These objects, with their member ways and nodes.</summary>
    public OsmMap Read(IEnumerable<OsmId> ids) => Collect(Select(new Selection(null, ids)), clip: null);

    /// <summary>Shows every object of the file to <paramref name="visit"/>, and keeps none.</summary>
    public MapScan Scan(Action<RawObject> visit, bool skipNodes = false)
    {
        var scan = new MapScan(file, visit, skipNodes, cancel);
        file.Parse(scan);
        return skipNodes || scan.Extent is not null
            ? scan
            : throw file.Refusal("holds no nodes with positions. Export an area with streets in it; from Overpass, with their nodes.");
    }

    private Selection Select(Selection selection)
    {
        void Consider(RawObject item)
        {
            selection.Consider(item);
            LimitMemory(selection.Count);
        }

        // One pass settles a sorted file. In any other order the second settles the ways and the third the relations.
        Scan(Consider);
        for (var pass = 2; pass <= 3 && selection.OutOfOrder; pass++)
        {
            Scan(Consider, skipNodes: true);
        }

        if (selection.AwaitsWays)
        {
            Scan(Consider, skipNodes: true);
        }

        return selection;
    }

    private OsmMap Collect(Selection? selection, GeoBox? clip)
    {
        var collector = new MapCollector();
        var scan = Scan(item =>
        {
            if (selection is null || selection.Contains(item.Id))
            {
                collector.Add(item);
                LimitMemory(collector.Parts);
            }
        });
        return collector.Build(scan, clip);
    }

    private void LimitMemory(long parts)
    {
        if (parts > file.Limits.PartsInMemory)
        {
            throw file.Refusal(
                $"has over {file.Limits.PartsInMemory:N0} nodes, references and tags in the area asked for. Give a zone, or a smaller one.");
        }
    }
}
