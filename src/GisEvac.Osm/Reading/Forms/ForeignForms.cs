namespace GisEvac.Osm.Reading.Forms;

/// <summary>Names what people give in place of a map that we read, and says how to get one.</summary>
internal static class ForeignForms
{
    public const string WhatIsRead = "Give OpenStreetMap data as PBF, XML or Overpass JSON.";

    public const string WebPage = "is a web page, probably an error page saved in place of the download. Download the map again.";

    /// <summary>The rest of a sentence about the file, or null if it starts like XML or JSON.</summary>
    /// <param name="start">The head as text, without leading space.</param>
    public static string? Describe(ReadOnlySpan<byte> head, string start, string argument) => head switch
    {
        [0xFF, 0xE0, 0x04, (byte)'o', (byte)'5', (byte)'c', ..] =>
            $"is an o5c change file. Apply it to a map: osmium apply-changes base.osm.pbf {argument} -o map.osm.pbf",
        [0xFF, 0xE0, 0x04, ..] => $"is in the o5m format, which is not read. Convert it: osmium cat -F o5m {argument} -o map.osm.pbf",
        [(byte)'P', (byte)'K', 3, 4, ..] => Archive("zip"),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => Archive("7z"),
        [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => Archive("xz"),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => Archive("Zstandard"),
        [0x04, 0x22, 0x4D, 0x18, ..] => Archive("LZ4"),
        [0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..] => "is packed twice. Unpack it once first.",
        [0, 0, 0x27, 0x0A, ..] => $"is a shapefile, which has lost the map's nodes and relations. {WhatIsRead}",
        [0, 0, 0, > 0, ..] when head.Length < 16 => "is truncated: it ends inside its PBF header. Download or export it again.",
        _ when head.StartsWith("SQLite format"u8) => $"is a GeoPackage or other SQLite database. {WhatIsRead}",
        _ when head.Length > 262 && head[257..].StartsWith("ustar"u8) => Archive("tar"),
        _ => DescribeText(start, argument),
    };

    private static string? DescribeText(string start, string argument) => start switch
    {
        "" => "is empty. Download or export it again.",
        _ when start.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase) => WebPage,
        _ when start.StartsWith("<html", StringComparison.OrdinalIgnoreCase) => WebPage,
        ['<' or '{', ..] => null,
        ['n' or 'w' or 'r', '-' or (>= '0' and <= '9'), ..] =>
            $"is in the OPL format, which is not read. Convert it: osmium cat -F opl {argument} -o map.osm.pbf",
        _ => $"is in no form that is read. {WhatIsRead}",
    };

    private static string Archive(string kind) => $"is packed as {kind}, and only gzip and bzip2 are read. Unpack it first.";
}
