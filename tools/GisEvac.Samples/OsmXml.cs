using System.Globalization;
using System.Text;
using System.Xml;

namespace GisEvac.Samples;

/// <summary>Writes a sketch as OSM XML, placed in the open Atlantic so that nobody takes it for a real town.</summary>
internal sealed class OsmXml
{
    private const double OriginLongitude = -40;
    private const double OriginLatitude = 35;

    // On the WGS84 ellipsoid at the origin.
    private const double MetresPerDegreeEast = 91_288;
    private const double MetresPerDegreeNorth = 110_941;

    private readonly XmlWriter xml;
    private readonly Dictionary<Spot, int> nodeIds = [];

    private OsmXml(XmlWriter xml) => this.xml = xml;

    public static void Write(Sketch sketch, Stream output)
    {
        using var xml =
            XmlWriter.Create(output, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        xml.WriteComment(" Made up: no such place exists. Written by tools/GisEvac.Samples. Never upload it to OpenStreetMap. ");
        new OsmXml(xml).WriteMap(sketch);
        xml.WriteWhitespace("\n");
    }

    private static string Longitude(double x) => (OriginLongitude + (x / MetresPerDegreeEast)).ToString("F7", CultureInfo.InvariantCulture);

    private static string Latitude(double y) => (OriginLatitude + (y / MetresPerDegreeNorth)).ToString("F7", CultureInfo.InvariantCulture);

    private static string Text(int id) => id.ToString(CultureInfo.InvariantCulture);

    private void WriteMap(Sketch sketch)
    {
        var ways = sketch.JoinedWays();
        var spots = ways.SelectMany(way => way.Points).Concat(sketch.NodeTags.Keys.Order())
            .Where(spot => nodeIds.TryAdd(spot, nodeIds.Count + 1)).ToList();
        Start("osm", ("version", "0.6"), ("generator", "GisEvac.Samples"), ("upload", "never"));
        Leaf(
            "bounds",
            ("minlat", Latitude(spots.Min(spot => spot.Y))),
            ("minlon", Longitude(spots.Min(spot => spot.X))),
            ("maxlat", Latitude(spots.Max(spot => spot.Y))),
            ("maxlon", Longitude(spots.Max(spot => spot.X))));
        foreach (var spot in spots)
        {
            Start("node", ("id", Text(nodeIds[spot])), ("version", "1"), ("lat", Latitude(spot.Y)), ("lon", Longitude(spot.X)));
            End(sketch.NodeTags.GetValueOrDefault(spot, []));
        }

        foreach (var way in ways)
        {
            Start("way", ("id", Text(way.Id)), ("version", "1"));
            Array.ForEach(way.Points, spot => Leaf("nd", ("ref", Text(nodeIds[spot]))));
            End(way.Tags);
        }

        foreach (var (index, restriction) in sketch.Restrictions.Index())
        {
            Start("relation", ("id", Text(index + 1)), ("version", "1"));
            Leaf("member", ("type", "way"), ("ref", Text(restriction.FromWay)), ("role", "from"));
            Leaf("member", ("type", "node"), ("ref", Text(nodeIds[restriction.Via])), ("role", "via"));
            Leaf("member", ("type", "way"), ("ref", Text(restriction.ToWay)), ("role", "to"));
            End(["type=restriction", $"restriction={restriction.Kind}"]);
        }

        xml.WriteEndElement();
    }

    private void Start(string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteStartElement(element);
        foreach (var (name, value) in attributes)
        {
            xml.WriteAttributeString(name, value);
        }
    }

    private void Leaf(string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        Start(element, attributes);
        xml.WriteEndElement();
    }

    private void End(string[] tags)
    {
        foreach (var tag in tags.Select(tag => tag.Split('=', 2)))
        {
            Leaf("tag", ("k", tag[0]), ("v", tag[1]));
        }

        xml.WriteEndElement();
    }
}
