using System.Runtime.InteropServices;
using GisEvac.Model;
using GisEvac.Model.Geography;

namespace GisEvac.Osm.Reading;

/// <summary>Collects objects in any order. Of several with one id the highest version counts, then the one that says most.</summary>
internal sealed class OsmMapBuilder
{
    /// <summary>The version of a position or shape that another object only quotes, as Overpass's <c>out geom</c> does.</summary>
    public const int Quoted = -1;

    private readonly Versions<NodeEntry> nodes = new();
    private readonly Versions<OsmWay> ways = new();
    private readonly Versions<OsmRelation> relations = new();

    public GeoBox? DeclaredBounds { get; set; }

    public GeoBox? Clip { get; set; }

    /// <summary>Left unset, it is the box round the nodes added.</summary>
    public GeoBox? Extent { get; set; }

    public List<Warning> Warnings { get; } = [];

    public void AddNode(long id, GeoPoint location, Tags tags = default) =>
        AddNode(id, FixedPoint.From(location.Longitude, location.Latitude) ?? throw new ArgumentOutOfRangeException(nameof(location)), tags);

    public void AddNode(long id, FixedPoint location, Tags tags, int version = 0) =>
        nodes.Add(id, version, tags.Count, new NodeEntry(location, tags));

    public void AddWay(OsmWay way, int version = 0) => ways.Add(way.Id, version, way.Tags.Count + way.Nodes.Length, way);

    public void AddRelation(OsmRelation relation, int version = 0) =>
        relations.Add(relation.Id, version, relation.Tags.Count + relation.Members.Length, relation);

    public OsmMap Build()
    {
        var newest = nodes.Newest();
        var (ids, locations, tagged) = (new long[newest.Length], new FixedPoint[newest.Length], new List<OsmNode>());
        GeoBox? around = null;
        for (var i = 0; i < newest.Length; i++)
        {
            var (location, tags) = newest[i].Item;
            (ids[i], locations[i]) = (newest[i].Id, location);
            around = around?.Union(GeoBox.At(location.Degrees)) ?? GeoBox.At(location.Degrees);
            if (tags.Count > 0)
            {
                tagged.Add(new OsmNode(ids[i], location.Degrees, tags));
            }
        }

        return new OsmMap(ids, locations, [.. tagged], ways.NewestItems(), relations.NewestItems())
        {
            DeclaredBounds = DeclaredBounds,
            Extent = Extent ?? around,
            Clip = Clip,
            Warnings = [.. Warnings],
        };
    }

    private readonly record struct NodeEntry(FixedPoint Location, Tags Tags);

    private sealed class Versions<T>
    {
        private readonly List<Entry> entries = [];
        private bool ordered = true;

        public void Add(long id, int version, int detail, T item)
        {
            ordered &= entries.Count == 0 || entries[^1].Id < id;
            entries.Add(new Entry(id, version, detail, item));
        }

        public ReadOnlySpan<Entry> Newest()
        {
            if (!ordered)
            {
                SortAndDropOlder();
            }

            return CollectionsMarshal.AsSpan(entries);
        }

        public T[] NewestItems() => Array.ConvertAll(Newest().ToArray(), entry => entry.Item);

        private void SortAndDropOlder()
        {
            var all = CollectionsMarshal.AsSpan(entries);
            entries.ConvertAll(entry => entry.Id).ToArray().AsSpan().Sort(all);
            var kept = 0;
            foreach (var entry in all)
            {
                if (kept == 0 || all[kept - 1].Id != entry.Id)
                {
                    all[kept++] = entry;
                }
                else if (entry.Beats(all[kept - 1]))
                {
                    all[kept - 1] = entry;
                }
            }

            CollectionsMarshal.SetCount(entries, kept);
            ordered = true;
        }

        public readonly record struct Entry(long Id, int Version, int Detail, T Item)
        {
            public bool Beats(Entry other) => Version == other.Version ? Detail > other.Detail : Version > other.Version;
        }
    }
}
