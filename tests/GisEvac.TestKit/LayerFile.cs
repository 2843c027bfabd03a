using System.Text.Json.Nodes;
using GisEvac.Model.Geography;

namespace GisEvac.TestKit;

/// <summary>A GeoJSON layer on disk, read and edited without the product's own reader. Each edit is saved at once.</summary>
internal sealed class LayerFile(string folder, string name)
{
    private readonly string path = Path.Combine(folder, name + ".geojson");

    public IReadOnlyList<JsonNode> Rows => [.. Load()["features"]!.AsArray().Select(feature => feature!["properties"]!)];

    public static JsonObject Point(GeoPoint point) => new() { ["type"] = "Point", ["coordinates"] = Position(point) };

    public static JsonObject Line(params GeoPoint[] points) => new() { ["type"] = "LineString", ["coordinates"] = Positions(points) };

    public static JsonObject Area(params GeoPoint[] corners) =>
        new() { ["type"] = "Polygon", ["coordinates"] = new JsonArray(Positions([.. corners, corners[0]])) };

    /// <summary>The given fields of each row, with spaces between.</summary>
    public IEnumerable<string> Table(string fields) => Rows.Select(row => string.Join(' ', fields.Split(' ').Select(field => row[field])));

    /// <param name="id">The value of the feature's first field.</param>
    public LayerFile Set(string id, string field, JsonNode? value) => Edit(all => Find(all, id)["properties"]![field] = value);

    public LayerFile Reshape(string id, JsonObject geometry) => Edit(all => Find(all, id)["geometry"] = geometry);

    public LayerFile Delete(string id) => Edit(all => all.Remove(Find(all, id)));

    /// <summary>A new feature as QGIS saves it, with every field null but those given.</summary>
    public LayerFile Draw(JsonObject? geometry, params (string Field, JsonNode Value)[] given) => Edit(all =>
    {
        var fields = new JsonObject(all[0]!["properties"]!.AsObject().Select(field => KeyValuePair.Create(field.Key, (JsonNode?)null)));
        Array.ForEach(given, pair => fields[pair.Field] = pair.Value);
        all.Add(new JsonObject { ["type"] = "Feature", ["properties"] = fields, ["geometry"] = geometry });
    });

    /// <summary>A second feature with the same fields, id included, as splitting a line in QGIS leaves.</summary>
    public LayerFile Copy(string id, JsonObject geometry) => Edit(all =>
    {
        all.Add(Find(all, id).DeepClone());
        all[^1]!["geometry"] = geometry;
    });

    public LayerFile Edit(Action<JsonArray> edit)
    {
        var layer = Load();
        edit(layer["features"]!.AsArray());
        File.WriteAllText(path, layer.ToJsonString());
        return this;
    }

    private static JsonNode Find(JsonArray features, string id) =>
        features.First(feature => feature!["properties"]!.AsObject().GetAt(0).Value?.ToString() == id)!;

    private static JsonArray Position(GeoPoint point) => new(point.Longitude, point.Latitude);

    private static JsonArray Positions(GeoPoint[] points) => new([.. points.Select(Position)]);

    private JsonNode Load() => JsonNode.Parse(File.ReadAllText(path))!;
}
