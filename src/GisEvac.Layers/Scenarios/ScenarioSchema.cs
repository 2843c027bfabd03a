using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GisEvac.Layers.Text;
using GisEvac.Model.Problems;
using GisEvac.Model.Scenarios;

namespace GisEvac.Layers.Scenarios;

/// <summary>The JSON schema of a scenario, made from the same settings that the reader uses.</summary>
internal static class ScenarioSchema
{
    public const string FileName = "scenario.schema.json";

    public static string Text()
    {
        var train = ObjectOf(ScenarioSettings.Train, null);
        train["required"] = new JsonArray([.. ScenarioSettings.Train.Select(setting => (JsonNode)setting.Key)]);
        var values = ObjectOf(ValueSettings.All, new PlanningValues());
        values.Insert(0, "description", ScenarioSettings.ValuesHelp);

        var schema = ObjectOf(ScenarioSettings.All, new Scenario());
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "GisEvac scenario");
        schema.Insert(2, "allowComments", true);
        schema.Insert(3, "allowTrailingCommas", true);
        var keys = schema["properties"]!.AsObject();
        keys.Insert(0, ScenarioReader.SchemaKey, new JsonObject { ["type"] = "string" });
        keys.Insert(1, StoredJson.VersionKey, new JsonObject { ["const"] = ScenarioReader.FormatVersion });
        keys[ScenarioSettings.TrainsKey] =
            new JsonObject { ["description"] = ScenarioSettings.TrainsHelp, ["type"] = "array", ["items"] = train };
        keys[ScenarioSettings.ValuesKey] = values;

        using var text = new MemoryStream();
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(text, options))
        {
            schema.WriteTo(json);
        }

        return System.Text.Encoding.UTF8.GetString(text.ToArray()) + "\n";
    }

    private static JsonObject ObjectOf<T>(IEnumerable<Setting<T>> settings, T? defaults)
        where T : class => new()
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] =
                new JsonObject(settings.Select(setting => KeyValuePair.Create(setting.Key, (JsonNode?)KeyOf(setting, defaults)))),
        };

    private static JsonObject KeyOf<T>(Setting<T> setting, T? defaults)
        where T : class
    {
        var type = setting.Type;
        var key = new JsonObject
        {
            ["description"] = setting.Help,
            ["type"] = setting.AllowsNull ? new JsonArray(type.JsonType, "null") : type.JsonType,
        };
        if (type.Range is var (least, most))
        {
            (key["minimum"], key["maximum"]) = (least, most);
        }

        if (type.Choices.Count > 0)
        {
            key["enum"] =
                new JsonArray([.. type.Choices.Select(choice => (JsonNode?)choice), .. new JsonNode?[setting.AllowsNull ? 1 : 0]]);
        }

        if (type == SettingType.Point)
        {
            (key["items"], key["minItems"], key["maxItems"]) = (new JsonArray(Degrees(180), Degrees(90)), 2, 2);
        }

        if (defaults is not null && setting.Get(defaults) is { } value)
        {
            key["default"] = JsonNode.Parse(type.ToJson(value));
        }

        return key;
    }

    private static JsonObject Degrees(int most) => new() { ["type"] = "number", ["minimum"] = -most, ["maximum"] = most };
}
