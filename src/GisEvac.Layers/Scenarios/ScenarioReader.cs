using System.Text;
using System.Text.Json;
using GisEvac.Layers.Text;
using GisEvac.Model.Problems;
using GisEvac.Model.Scenarios;

namespace GisEvac.Layers.Scenarios;

internal static class ScenarioReader
{
    public const int FormatVersion = 1;
    public const string FileName = "scenario.json";
    public const string SchemaKey = "$schema";

    private static readonly string[] OtherKeys = [StoredJson.VersionKey, SchemaKey, ScenarioSettings.TrainsKey, ScenarioSettings.ValuesKey];

    /// <summary>Tells a scenario from a map by its content, since Overpass also answers in JSON.</summary>
    public static bool Recognises(string path)
    {
        using var file = File.OpenRead(path);
        var head = new byte[4096];
        var length = file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var text = Encoding.UTF8.GetString(TextFile.Decode(path, head.AsMemory(0, length)).Utf8Bytes.Span).TrimStart();
        string[] mapMarks = ["\"elements\"", "\"osm3s\"", "\"generator\"", "\"features\"", "\"coordinates\""];
        var seemsJson = text is ['{' or '/' or '#', ..] || (text is [] or ['[' or '`', ..] && Path.GetExtension(path) == ".json");
        return seemsJson && !mapMarks.Any(mark => text.Contains(mark, StringComparison.Ordinal));
    }

    public static Scenario Read(TextFile file)
    {
        using var document = file.ParseJson();
        var root = document.RootElement;
        if (root.Optional(StoredJson.VersionKey) is { } version)
        {
            StoredJson.RequireVersion(file, version, FormatVersion);
        }

        var scenario = ReadObject(file, root, "a scenario", ScenarioSettings.All, new Scenario(), OtherKeys);
        return scenario with
        {
            Trains = root.Optional(ScenarioSettings.TrainsKey) is { } trains ? ReadTrains(file, trains) : [],
            Values = ReadValues(file, root),
        };
    }

    public static PlanningValues ReadValues(TextFile file, JsonElement root) => root.Optional(ScenarioSettings.ValuesKey) is { } values
        ? ReadObject(file, values, "\"values\"", ValueSettings.All, new PlanningValues(), [])
        : new PlanningValues();

    private static List<TrainService> ReadTrains(TextFile file, JsonElement trains) => trains.ValueKind != JsonValueKind.Array
        ? throw file.Fault(trains, "\"trains\" must be a list in [ ].")
        : [.. trains.EnumerateArray().Select(item =>
        {
            var service = ReadObject(file, item, "each of \"trains\"", ScenarioSettings.Train, new TrainService("", 0, 0), []);
            var missing = ScenarioSettings.Train.FirstOrDefault(setting => item.Optional(setting.Key) is null);
            return missing is null ? service : throw file.Fault(item, $"these trains have no \"{missing.Key}\". {missing.Help}");
        })];

    private static T ReadObject<T>(
        TextFile file, JsonElement json, string what, IReadOnlyList<Setting<T>> settings, T target, string[] others)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw file.Fault(json, $"{what} must be a set of keys in {{ }}.");
        }

        var seen = new HashSet<string>();
        foreach (var member in json.EnumerateObject())
        {
            var (key, value) = (member.Name, member.Value);
            if (!seen.Add(key))
            {
                throw file.Fault(value, $"{Words.Quote(key)} is given twice. Keep one.");
            }

            if (settings.FirstOrDefault(setting => setting.Key == key) is not { } setting)
            {
                _ = others.Contains(key) ? key : throw file.Fault(value, Unknown(key, [.. settings.Select(s => s.Key), .. others]));
            }
            else if (value.ValueKind != JsonValueKind.Null)
            {
                target = setting.Apply(target, TextOf(value, setting.Type), $"{file.Path}, line {file.LineOf(value)}: \"{key}\"");
                target = setting.Type.IsPath ? setting.Set(target, Beside(file.Path, (string)setting.Get(target)!)) : target;
            }
        }

        return target;
    }

    private static string TextOf(JsonElement value, SettingType type) => value.ValueKind switch
    {
        JsonValueKind.Array when type == SettingType.Point => string.Join(',', value.EnumerateArray()),
        JsonValueKind.String => value.Text(),

        // Nothing takes empty text, so a list or an object is refused even where any text would do.
        JsonValueKind.Array or JsonValueKind.Object when type.JsonType == "string" => "",
        _ => value.GetRawText(),
    };

    private static string Unknown(string key, string[] known) => $"unknown key {Words.Quote(key)}. " + key switch
    {
        _ when !known.Contains(key) && known.Contains("people") && ValueSettings.All.Any(setting => setting.Key == key) =>
            "It belongs inside \"values\": { }.",
        _ when Words.Closest(key, known) is { } closest => $"Did you mean \"{closest}\"?",
        _ => $"The keys here are {string.Join(", ", known.Where(name => name != SchemaKey))}.",
    };

    // A scenario written on Windows must still find its files elsewhere.
    private static string Beside(string scenarioPath, string path)
    {
        var folder = Path.GetDirectoryName(scenarioPath) ?? "";
        var asGiven = Path.Combine(folder, path);
        return Path.Exists(asGiven) ? asGiven : Path.Combine(folder, path.Replace('\\', '/'));
    }
}
