using System.Text;
using System.Text.RegularExpressions;
using GisEvac.Layers.Text;
using GisEvac.Model;
using GisEvac.Model.Geography;
using Microsoft.VisualBasic.FileIO;

namespace GisEvac.Layers.GeoJson;

/// <summary>Reads a table of places as spreadsheets and GIS programs save it, with longitude and latitude or with WKT.</summary>
internal static partial class CsvReader
{
    // Room for a title and notes above the header.
    private const int MostLinesAbove = 20;
    private const int MostRows = 200_000;

    private static readonly string[] Separators = [",", ";", "\t", "|"];
    private static readonly string[] Longitudes = ["lon", "longitude", "lng", "long", "x"];
    private static readonly string[] Latitudes = ["lat", "latitude", "y"];
    private static readonly string[] Geometries = ["wkt", "geometry", "geom"];

    /// <summary>Each feature's number is its line.</summary>
    public static List<Feature> Read(TextFile file)
    {
        var lines = Encoding.UTF8.GetString(file.Utf8Bytes.Span).ReplaceLineEndings("\n").Split('\n', MostRows + 1);
        if (lines.Length > MostRows)
        {
            throw new InputException($"{file.Path} has more lines than the limit of {MostRows:N0}.");
        }

        var (top, separator, header) = HeaderOf(file, lines);
        var features = new List<Feature>();
        for (var next = top + 1; next < lines.Length;)
        {
            // A quoted cell may run over several lines.
            var (first, quotes) = (next, 0);
            do
            {
                quotes += lines[next++].Count('"');
            }
            while (quotes % 2 == 1 && next < lines.Length);

            var row = new Feature(file.Path, first + 1, Geometry.None, new Dictionary<string, string?>()) { Unit = "line" };
            var cells = Cells(string.Join('\n', lines[first..next]), separator)
                ?? throw row.Fault("a quote is not closed, or stands inside a cell. Write a quote within quotes as \"\".");
            if (cells.Skip(header.Length).Any(cell => cell.Length > 0))
            {
                throw row.Fault(
                    $"it has {cells.Length} cells, but the header has {header.Length}. Put quotes round a cell with a {separator}");
            }

            if (cells.Any(cell => cell.Length > 0) && !(cells[0].StartsWith('#') && cells.Skip(1).All(cell => cell.Length == 0)))
            {
                var named = header.Select((name, i) => (name, Text: cells.ElementAtOrDefault(i))).Where(cell => cell.name != "");
                row = row with { Fields = named.ToDictionary(cell => cell.name, cell => cell.Text is "" ? null : cell.Text) };
                features.Add(row with { Geometry = GeometryOf(row) });
            }
        }

        return features;
    }

    /// <summary>A heading such as "Release s" is the field <c>release_s</c>.</summary>
    public static string FieldName(string heading) =>
        string.Concat(heading.ToLowerInvariant().Select(letter => char.IsWhiteSpace(letter) || letter == '-' ? '_' : letter));

    private static (int Line, string Separator, string[] Names) HeaderOf(TextFile file, string[] lines)
    {
        foreach (var (line, text) in lines.Take(MostLinesAbove).Index())
        {
            foreach (var separator in Separators)
            {
                var names = Array.ConvertAll(Cells(text, separator) ?? [], FieldName);
                if (names.Intersect(Geometries).Any() || (names.Intersect(Longitudes).Any() && names.Intersect(Latitudes).Any()))
                {
                    return names.Where(name => name != "").CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice
                        ? throw new InputException(
                            $"{file.Path}, line {line + 1}: two columns are called {Words.Quote(twice)}. Rename one.")
                        : (line, separator, names);
                }
            }
        }

        throw new InputException($"{file.Path} has no header with the columns lon and lat, or wkt. Add one, and save it as CSV.");
    }

    /// <summary>Null if its quotes make no sense.</summary>
    private static string[]? Cells(string row, string separator)
    {
        if (!row.Contains('"', StringComparison.Ordinal))
        {
            return row.Split(separator, StringSplitOptions.TrimEntries);
        }

        try
        {
            using var parser = new TextFieldParser(new StringReader(row)) { Delimiters = [separator] };
            return parser.ReadFields();
        }
        catch (MalformedLineException)
        {
            return null;
        }
    }

    private static Geometry GeometryOf(Feature row)
    {
        if (Geometries.Select(row.Text).FirstOrDefault(text => text is not null) is { } wkt)
        {
            return FromWkt(row, wkt);
        }

        // In a coordinate a comma is always the decimal mark.
        double? Degrees(string[] names) =>
            names.Select(row.Text).FirstOrDefault(text => text is not null) is { } text ? Scalars.Number(text.Replace(',', '.')) : null;
        return new Geometry(GeometryKind.Point, [[[Position(row, Degrees(Longitudes), Degrees(Latitudes))]]]);
    }

    private static GeoPoint Position(Feature row, double? x, double? y) => (x, y) switch
    {
        ( >= -180 and <= 180, >= -90 and <= 90) => new GeoPoint(x.Value, y.Value).Rounded(),
        (null, _) or (_, null) => throw row.Fault("it needs a longitude and a latitude in decimal degrees, such as -76.6227 and 39.278."),
        _ => throw row.Fault($"{x}, {y} is no longitude and latitude. Are they swapped, or in another coordinate system than WGS84?"),
    };

    private static Geometry FromWkt(Feature row, string wkt)
    {
        List<GeoPoint> Path(Match ring) => [.. ring.Groups[1].Value.Split(',')
            .Select(pair => pair.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Scalars.Number).ToList())
            .Select(pair => Position(row, pair.ElementAtOrDefault(0), pair.ElementAtOrDefault(1)))];
        var parts = BetweenPolygons().Split(wkt).Select(part => InnermostBrackets().Matches(part + ")").Select(Path).ToList()).ToList();
        if (wkt.Contains("POINT", StringComparison.OrdinalIgnoreCase) && parts is [[[var point]]])
        {
            return new Geometry(GeometryKind.Point, [[[point]]]);
        }

        return wkt.Contains("POLYGON", StringComparison.OrdinalIgnoreCase) && wkt.Count('(') == wkt.Count(')')
            && parts.TrueForAll(rings => rings.Count > 0 && rings.TrueForAll(ring => ring.Count > 3 && ring[0] == ring[^1]))
            ? new Geometry(GeometryKind.Area, parts)
            : throw row.Fault($"{Words.Quote(wkt)} is not a WKT point or closed polygon.");
    }

    [GeneratedRegex(@"\)\s*\)\s*,", RegexOptions.NonBacktracking)]
    private static partial Regex BetweenPolygons();

    [GeneratedRegex(@"\(([^()]*)\)", RegexOptions.NonBacktracking)]
    private static partial Regex InnermostBrackets();
}
