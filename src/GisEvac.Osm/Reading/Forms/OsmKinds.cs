using GisEvac.Model;

namespace GisEvac.Osm.Reading.Forms;

internal static class OsmKinds
{
    public static OsmKind? Named(string? name) => name switch
    {
        "node" => OsmKind.Node,
        "way" => OsmKind.Way,
        "relation" => OsmKind.Relation,
        _ => null,
    };
}
