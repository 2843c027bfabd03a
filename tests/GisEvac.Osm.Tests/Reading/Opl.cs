using System.Diagnostics;
using System.Text.RegularExpressions;
using GisEvac.Osm.Reading;

namespace GisEvac.Osm.Tests.Reading;

/// <summary>Maps as lines in osmium's OPL notation, without its escapes, so that ours can be set against osmium's.</summary>
internal static partial class Opl
{
    public static string[] Of(OsmMap map) =>
    [
        .. Enumerable.Range(0, map.NodeCount).Select(i => map.FindNode(map.NodeIdAt(i))!).Select(node =>
            FormattableString.Invariant($"{Head(node)} x{node.Location.Longitude:0.#######} y{node.Location.Latitude:0.#######}")),
        .. map.Ways.Select(way => $"{Head(way)} N{string.Join(',', way.Nodes.Select(node => $"n{node}"))}"),
        .. map.Relations.Select(relation => $"{Head(relation)} M{string.Join(',', relation.Members.Select(m => $"{m.Id}@{m.Role}"))}"),
    ];

    public static string[] ByOsmium(string path) =>
        [.. Osmium("sort", path, "-f", "opl,add_metadata=false").Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct()
            .Select(line => Escape().Replace(line, code => char.ConvertFromUtf32(Convert.ToInt32(code.Groups[1].Value, 16))))];

    public static string Osmium(params IEnumerable<string> arguments)
    {
        using var osmium = Process.Start(new ProcessStartInfo("osmium", arguments) { RedirectStandardOutput = true })!;
        var output = osmium.StandardOutput.ReadToEnd();
        osmium.WaitForExit();
        Assert.Equal(0, osmium.ExitCode);
        return output;
    }

    private static string Head(OsmObject item) => $"{item.OsmId} T{string.Join(',', item.Tags.All.Select(t => $"{t.Key}={t.Value}"))}";

    [GeneratedRegex("%([0-9a-f]+)%")]
    private static partial Regex Escape();
}
