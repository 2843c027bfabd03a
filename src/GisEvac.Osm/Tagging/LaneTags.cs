namespace GisEvac.Osm.Tagging;

/// <summary>The arrows painted on one lane.</summary>
[Flags]
internal enum Arrows { None = 0, Left = 1, SlightLeft = 2, Through = 4, SlightRight = 8, Right = 16, Reverse = 32 }

/// <summary>How a way's lanes divide between its directions, and what is painted on them.</summary>
internal static class LaneTags
{
    /// <summary>The lanes open to general traffic in one direction; null where the map does not say.</summary>
    public static int? Count(TagReader tags, bool forward, bool oneWay)
    {
        var (own, other) = forward ? ("lanes:forward", "lanes:backward") : ("lanes:backward", "lanes:forward");
        var shared = tags.Lanes("lanes:both_ways") ?? 0;
        var total = tags.Lanes("lanes") - shared;
        var opposing = tags.Lanes(other) ?? (oneWay ? ContraflowBusLanes(tags) : Listed(tags, "turn", !forward, oneWay)?.Length);

        // An odd lane that the tags give to neither direction is counted for neither.
        var lanes = tags.Lanes(own) ?? (total - opposing) ?? Listed(tags, "turn", forward, oneWay)?.Length ?? (total / 2);
        return lanes is null ? null : Math.Max(1, lanes.Value - BusLanes(tags, forward, oneWay));
    }

    /// <summary>From the driver's left, without the lanes that are marked for buses. Null where none are mapped.</summary>
    public static Arrows[]? Markings(TagReader tags, bool forward, bool oneWay)
    {
        if (Listed(tags, "turn", forward, oneWay) is not { } lanes)
        {
            return null;
        }

        var buses = BusLaneList(tags, forward, oneWay);
        var arrows = lanes.Where((_, i) => buses?.Length != lanes.Length || buses[i] != "designated").Select(Parse).ToArray();
        if (arrows.Contains(Arrows.None))
        {
            tags.Doubt(tags[Key("turn", forward)] is null ? "turn:lanes" : Key("turn", forward));
            return null;
        }

        return arrows.Length > 0 ? arrows : null;
    }

    public static bool HasContraflowBus(TagReader tags) =>
        (tags["oneway:bus"] ?? tags["oneway:psv"]) == "no"
        || (tags["busway"] ?? tags["busway:left"] ?? tags["busway:right"] ?? tags["psv"] ?? tags["bus"]) == "opposite_lane";

    private static int ContraflowBusLanes(TagReader tags) => HasContraflowBus(tags) ? 1 : 0;

    private static int BusLanes(TagReader tags, bool forward, bool oneWay)
    {
        var own = forward
            ? tags.Lanes("lanes:bus:forward") ?? tags.Lanes("lanes:psv:forward")
            : tags.Lanes("lanes:bus:backward") ?? tags.Lanes("lanes:psv:backward");
        var both = tags.Lanes("lanes:bus") ?? tags.Lanes("lanes:psv");
        var sides = (tags["busway:left"] == "lane" ? 1 : 0) + (tags["busway:right"] == "lane" ? 1 : 0);
        return own
            ?? BusLaneList(tags, forward, oneWay)?.Count(lane => lane == "designated")
            ?? (oneWay ? (both is > 0 ? both - ContraflowBusLanes(tags) : null) : both / 2)
            ?? ((tags["busway"] ?? tags["busway:both"]) == "lane" ? 1 : oneWay ? sides : sides / 2);
    }

    private static string[]? BusLaneList(TagReader tags, bool forward, bool oneWay) =>
        Listed(tags, "bus", forward, oneWay) ?? Listed(tags, "psv", forward, oneWay);

    private static string[]? Listed(TagReader tags, string subject, bool forward, bool oneWay) => tags.HasLaneLists
        ? (tags[Key(subject, forward)] ?? (oneWay ? tags[subject + ":lanes"] : null))?.Split('|', StringSplitOptions.TrimEntries)
        : null;

    private static string Key(string subject, bool forward) => subject + (forward ? ":lanes:forward" : ":lanes:backward");

    private static Arrows Parse(string lane) => lane.Split(';', StringSplitOptions.TrimEntries).Aggregate(Arrows.None, (all, arrow) =>
        all | arrow switch
        {
            "left" or "sharp_left" => Arrows.Left,
            "slight_left" => Arrows.SlightLeft,
            "" or "none" or "through" or "merge_to_left" or "merge_to_right" => Arrows.Through,
            "slight_right" => Arrows.SlightRight,
            "right" or "sharp_right" => Arrows.Right,
            "reverse" => Arrows.Reverse,
            _ => Arrows.None,
        });
}
