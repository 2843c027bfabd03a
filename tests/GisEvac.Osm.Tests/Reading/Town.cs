using System.IO.Compression;
using System.Text;
using ICSharpCode.SharpZipLib.BZip2;
using static GisEvac.Osm.Tests.Reading.Pbf;

namespace GisEvac.Osm.Tests.Reading;

/// <summary>One small map, written out in every form that is read.</summary>
internal static class Town
{
    public const string Nodes = """
        <node id="1" lat="48.1" lon="-2.5"/>
        <node id="2" lat="48.1001" lon="-2.499"><tag k="highway" v="traffic_signals"/></node>
        <node id="9000000003" lat="48.1012345" lon="-2.4987654"/>
        """;

    public const string Ways = """
        <way id="10"><nd ref="1"/><nd ref="2"/><tag k="name" v="Rue d'Été &amp; Cie"/></way>
        <way id="11"><nd ref="2"/><nd ref="9000000003"/></way>
        """;

    public const string Relation = """
        <relation id="20"><member type="way" ref="10" role="from"/><member type="node" ref="2" role="via"/>
        <tag k="type" v="restriction"/></relation>
        """;

    public const string Json = """
        {"version": 0.6, "osm3s": {"copyright": "none"}, "elements": [
        {"type": "node", "id": 1, "lat": 48.1, "lon": -2.5},
        {"type": "node", "id": 2, "lat": 48.1001, "lon": -2.499, "tags": {"highway": "traffic_signals"}},
        {"type": "node", "id": 9000000003, "lat": 48.1012345, "lon": -2.4987654},
        {"type": "way", "id": 10, "nodes": [1, 2], "tags": {"name": "Rue d'\u00c9té & Cie"}},
        {"type": "way", "id": 11, "nodes": [2, 9000000003]},
        {"type": "area", "id": 3600000020},
        {"type": "relation", "id": 20, "tags": {"type": "restriction"},
         "members": [{"type": "way", "ref": 10, "role": "from"}, {"type": "node", "ref": 2, "role": "via"}]}]}
        """;

    private const string XmlWithGeometry = """
        <note>From Overpass</note><meta osm_base="2020-01-01T00:00:00Z"/>
        <node id="2" lat="48.1001" lon="-2.499"><tag k="highway" v="traffic_signals"/></node>
        <way id="10"><bounds minlat="0" minlon="0" maxlat="1" maxlon="1"/>
        <nd ref="1" lat="48.1" lon="-2.5"/><nd ref="2" lat="48.1001" lon="-2.499"/><tag k="name" v="Rue d'Été &amp; Cie"/></way>
        <way id="11"><nd ref="2" lat="48.1001" lon="-2.499"/><nd ref="9000000003" lat="48.1012345" lon="-2.4987654"/></way>
        """;

    private const string JsonWithGeometry = """
        {"elements": [
        {"type": "way", "id": 10, "bounds": {"minlat": 0}, "nodes": [1, 2], "tags": {"name": "Rue d'Été & Cie"},
         "geometry": [{"lat": 48.1, "lon": -2.5}, {"lat": 48.1001, "lon": -2.499}]},
        {"type": "way", "id": 11, "nodes": [2, 9000000003], "geometry": [null, {"lat": 48.1012345, "lon": -2.4987654}]},
        {"type": "node", "id": 2, "lat": 48.1001, "lon": -2.499, "tags": {"highway": "traffic_signals"}},
        {"type": "relation", "id": 20, "tags": {"type": "restriction"}, "members": [{"type": "way", "ref": 10, "role": "from"},
         {"type": "node", "ref": 2, "role": "via", "lat": 48.1001, "lon": -2.499}]}]}
        """;

    public static string[] Expected { get; } =
    [
        "n1 T x-2.5 y48.1",
        "n2 Thighway=traffic_signals x-2.499 y48.1001",
        "n9000000003 T x-2.4987654 y48.1012345",
        "w10 Tname=Rue d'Été & Cie Nn1,n2",
        "w11 T Nn2,n9000000003",
        "r20 Ttype=restriction Mw10@from,n2@via",
    ];

    public static string Xml { get; } = Document(Nodes + Ways + Relation);

    public static Dictionary<string, byte[]> Forms { get; } = new()
    {
        ["xml"] = Utf8(Xml),
        ["xml, byte-order mark"] = Utf8('\uFEFF' + Xml),
        ["xml, blank lines first, CRLF"] = Utf8(("\n\n" + Xml).ReplaceLineEndings("\r\n")),
        ["xml, UTF-16"] = Encoding.Unicode.GetBytes('\uFEFF' + Xml),
        ["xml, UTF-16 without a mark"] = Encoding.Unicode.GetBytes(Xml),
        ["xml, UTF-16 big-endian"] = Encoding.BigEndianUnicode.GetBytes('\uFEFF' + Xml),
        ["xml, UTF-32"] = Encoding.UTF32.GetBytes('\uFEFF' + Xml),
        ["xml, declared code page"] = Encoding.Latin1.GetBytes(Xml.Replace("UTF-8", "windows-1252", StringComparison.Ordinal)),
        ["xml, namespace"] = Utf8(Xml.Replace("<osm ", "<osm xmlns='urn:osm' ", StringComparison.Ordinal)),
        ["xml, end tags"] = Utf8(Xml.Replace("<nd ref=\"1\"/>", "<nd ref='1'><!-- first --></nd>", StringComparison.Ordinal)),
        ["xml, excess digits"] = Utf8(Xml.Replace("48.1012345", "48.10123449999", StringComparison.Ordinal)),
        ["xml, unsorted"] = Utf8(Document(Relation + Ways + Nodes)),
        ["xml, everything twice"] = Utf8(Document(Nodes + Ways + Relation + Nodes + Ways + Relation)),
        ["xml, out skel after out body"] = Utf8(Document(Ways + Nodes + Relation + "<node id='2' lat='48.1001' lon='-2.499'/>")),
        ["xml, out geom"] = Utf8(Document(XmlWithGeometry + Relation)),
        ["xml, out center"] = Utf8(Xml.Replace("<way id=\"10\">", "<way id='10'><center lat='48' lon='-2'/>", StringComparison.Ordinal)),
        ["xml, deleted in JOSM"] = Utf8(Document(Nodes + Ways + "<way id='-5' action='delete'><nd ref='1'/></way>" + Relation)),
        ["xml, deleted in the database"] = Utf8(Document(Nodes + "<node id='7' version='2' visible='false'/>" + Ways + Relation)),
        ["gzip"] = Gzip(Utf8(Xml)),
        ["gzip, two members"] = [.. Gzip(Utf8(Xml[..200])), .. Gzip(Utf8(Xml[200..]))],
        ["bzip2"] = Bzip2(Utf8(Xml)),
        ["bzip2, two streams"] = [.. Bzip2(Utf8(Xml[..200])), .. Bzip2(Utf8(Xml[200..]))],
        ["json"] = Utf8(Json),
        ["json, byte-order mark"] = Utf8('\uFEFF' + Json),
        ["json, UTF-16"] = Encoding.Unicode.GetBytes('\uFEFF' + Json),
        ["json, out geom"] = Utf8(JsonWithGeometry),
        ["json, by way of a table"] = Utf8(Json
            .Replace("\"id\": 1, \"lat\": 48.1,", "\"id\": 1.0, \"tags\": {\"name\": null}, \"lat\": \"48.1\",", StringComparison.Ordinal)),
        ["json, gzip"] = Gzip(Utf8(Json)),
        ["pbf"] = [.. Header("DenseNodes"), .. Data(DenseNodes(), zlib: true), .. Data(WaysAndRelation(), zlib: true)],
        ["pbf, unpacked"] = [.. Header(), .. Data(DenseNodes()), .. Data(WaysAndRelation())],
        ["pbf, unsorted"] = [.. Header(), .. Data(WaysAndRelation()), .. Data(DenseNodes())],
        ["pbf, plain nodes, own grid"] = [.. Header(), .. Data(PlainNodes()), .. Data(WaysAndRelation())],
        ["pbf, unknown block"] = [.. Header(), .. Data(DenseNodes()), .. Block("Index", [1, 2, 3]), .. Data(WaysAndRelation())],
        ["pbf, two files in a row"] = [.. Header(), .. Data(DenseNodes()), .. Header(), .. Data(WaysAndRelation())],
        ["pbf, gzip"] = Gzip([.. Header(), .. Data(DenseNodes()), .. Data(WaysAndRelation())]),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    public static string Document(string body) => $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n{body}\n</osm>\n";

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] content) => Pack(content, stream => new GZipStream(stream, CompressionLevel.SmallestSize));

    public static byte[] Pack(byte[] content, Func<Stream, Stream> packer)
    {
        var packed = new MemoryStream();
        using (var stream = packer(packed))
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }

    private static byte[] Bzip2(byte[] content) => Pack(content, stream => new BZip2OutputStream(stream, 1));

    private static byte[] DenseNodes() =>
    [
        .. Strings("highway", "traffic_signals"),
        .. Group(2, [
            .. Deltas(1, 1, 2, 9000000003), .. Deltas(8, 481000000, 481001000, 481012345), .. Deltas(9, -25000000, -24990000, -24987654),
            .. Packed(10, 0, 1, 2, 0, 0)]),
    ];

    // In steps of 50 nanodegrees from 48 N, 2 W, with the strings last and repeated fields not packed.
    private static byte[] PlainNodes() =>
    [
        .. Group(
            1,
            [.. Signed(1, 1), .. Signed(8, 2000000), .. Signed(9, -10000000)],
            [.. Signed(1, 2), .. Number(2, 1), .. Number(3, 2), .. Signed(8, 2002000), .. Signed(9, -9980000)],
            [.. Signed(1, 9000000003), .. Signed(8, 2024690), .. Signed(9, -9975308)]),
        .. Number(17, 50), .. Number(19, 48_000_000_000), .. Number(20, -2_000_000_000), .. Strings("highway", "traffic_signals"),
    ];

    private static byte[] WaysAndRelation() =>
    [
        .. Strings("name", "Rue d'Été & Cie", "type", "restriction", "from", "via"),
        .. Group(
            3,
            [.. Number(1, 10), .. Packed(2, 1), .. Packed(3, 2), .. Deltas(8, 1, 2)],
            [.. Number(1, 11), .. Deltas(8, 2, 9000000003)]),
        .. Group(4, [.. Number(1, 20), .. Packed(2, 3), .. Packed(3, 4), .. Packed(8, 5, 6), .. Deltas(9, 10, 2), .. Packed(10, 1, 0)]),
    ];
}
