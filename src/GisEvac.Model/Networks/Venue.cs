using GisEvac.Model.Geography;

namespace GisEvac.Model.Networks;

/// <summary>The place that the crowd leaves. Its outline is empty where only a point is known.</summary>
internal sealed record Venue(string? Name, GeoPoint Centre, IReadOnlyList<GeoPolygon> Outline, IReadOnlyList<OsmId> OsmIds);

/// <summary>A way out of the venue onto the walkways. Anyone may leave by any gate.</summary>
internal sealed record Gate(Id<Gate> Id, Id<WalkNode> WalkNode, double CapacityPph, GeoPoint Location)
{
    public string? Name { get; init; }

    public Source Source { get; init; }

    public IReadOnlyList<OsmId> OsmIds { get; init; } = [];
}
