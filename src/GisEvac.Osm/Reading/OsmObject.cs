using GisEvac.Model;
using GisEvac.Model.Geography;

namespace GisEvac.Osm.Reading;

internal abstract class OsmObject(long id, Tags tags)
{
    public long Id { get; } = id;

    public Tags Tags { get; } = tags;

    public abstract OsmId OsmId { get; }

    /// <summary>Where Overpass's <c>out center</c> puts a way or relation whose nodes may not be in the file.</summary>
    public GeoPoint? Centre { get; init; }
}

internal sealed class OsmNode(long id, GeoPoint location, Tags tags) : OsmObject(id, tags)
{
    public GeoPoint Location { get; } = location;

    public override OsmId OsmId => OsmId.Node(Id);
}

internal sealed class OsmWay(long id, long[] nodes, Tags tags) : OsmObject(id, tags)
{
    /// <summary>As the file lists them: some may be repeated, or missing from the map.</summary>
    public long[] Nodes { get; } = nodes;

    public bool IsClosed => Nodes.Length > 3 && Nodes[0] == Nodes[^1];

    public override OsmId OsmId => OsmId.Way(Id);
}

internal readonly record struct OsmMember(OsmId Id, string Role);

internal sealed class OsmRelation(long id, OsmMember[] members, Tags tags) : OsmObject(id, tags)
{
    /// <summary>Some may be missing from the map.</summary>
    public OsmMember[] Members { get; } = members;

    public override OsmId OsmId => OsmId.Relation(Id);
}
