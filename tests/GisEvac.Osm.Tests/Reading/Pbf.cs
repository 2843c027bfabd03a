using System.IO.Compression;
using System.Text;

namespace GisEvac.Osm.Tests.Reading;

/// <summary>Writes PBF field by field, for the valid and the damaged forms that no tool will write.</summary>
internal static class Pbf
{
    public static byte[] Header(params string[] features) =>
        Block("OSMHeader", Field(1, [.. features.Prepend("OsmSchema-V0.6").SelectMany(feature => Text(4, feature))]));

    public static byte[] Data(byte[] content, bool zlib = false) => Block("OSMData", zlib ? Deflated(content) : Field(1, content));

    public static byte[] Block(string type, byte[] blob)
    {
        byte[] header = [.. Text(1, type), .. Number(3, blob.Length)];
        return [0, 0, 0, (byte)header.Length, .. header, .. blob];
    }

    public static byte[] Strings(params string[] texts) => Field(1, [.. texts.Prepend("").SelectMany(text => Text(1, text))]);

    /// <param name="kind">1 for plain nodes, 2 for dense nodes, 3 for ways and 4 for relations.</param>
    public static byte[] Group(int kind, params byte[][] items) => Field(2, [.. items.SelectMany(item => Field(kind, item))]);

    public static byte[] Field(int field, byte[] bytes) => [.. Varint((field << 3) | 2), .. Varint(bytes.Length), .. bytes];

    public static byte[] Number(int field, long value) => [.. Varint(field << 3), .. Varint(value)];

    public static byte[] Signed(int field, long value) => Number(field, Zigzag(value));

    public static byte[] Packed(int field, params long[] values) => Field(field, [.. values.SelectMany(Varint)]);

    public static byte[] Deltas(int field, params long[] values) =>
        Packed(field, [.. values.Select((value, i) => Zigzag(value - (i == 0 ? 0 : values[i - 1])))]);

    private static byte[] Text(int field, string text) => Field(field, Encoding.UTF8.GetBytes(text));

    private static long Zigzag(long value) => (value << 1) ^ (value >> 63);

    private static byte[] Varint(long value) => value >>> 7 == 0 ? [(byte)value] : [(byte)(value | 0x80), .. Varint(value >>> 7)];

    private static byte[] Deflated(byte[] content) =>
        [.. Number(2, content.Length), .. Field(3, Town.Pack(content, stream => new ZLibStream(stream, CompressionLevel.Optimal)))];
}
