using GisEvac.Model;

namespace GisEvac.Osm.Reading;

/// <summary>The object that a scan has just come to. One instance is filled again and again, so what is skipped costs no memory.</summary>
internal sealed class RawObject
{
    public OsmId Id { get; set; }

    /// <summary>0 where the file gives none.</summary>
    public int Version { get; set; }

    /// <summary>Marked <c>visible="false"</c>: deleted in the database.</summary>
    public bool Invisible { get; set; }

    /// <summary>A node's position, or the centre that Overpass gives for a way or relation.</summary>
    public FixedPoint? Location { get; set; }

    public List<long> Nodes { get; } = [];

    public List<OsmMember> Members { get; } = [];

    public List<string> KeysAndValues { get; } = [];

    public int Parts => Nodes.Count + Members.Count + (KeysAndValues.Count / 2);

    public void Start(OsmKind kind, long id, int version = 0)
    {
        (Id, Version, Invisible, Location) = (new OsmId(kind, id), version, false, null);
        Nodes.Clear();
        Members.Clear();
        KeysAndValues.Clear();
    }

    public void AddTag(string key, string value)
    {
        KeysAndValues.Add(key);
        KeysAndValues.Add(value);
    }

    public Tags CopyTags() => new([.. KeysAndValues]);
}
