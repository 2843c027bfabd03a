using GisEvac.Layers.GeoJson;
using GisEvac.Layers.Text;
using GisEvac.Model;
using GisEvac.Model.Geography;

namespace GisEvac.Layers.Scenarios;

internal static class ZoneFile
{
    /// <summary>The file's polygons, or else its closed lines. Drawing tools often leave a marker or two beside them.</summary>
    public static List<GeoPolygon> Read(string path)
    {
        var features = LayerReader.Read(TextFile.Read(path, TextFile.MostSettingsBytes)).Features;
        var areas = features.Where(feature => feature.Geometry.Kind == GeometryKind.Area).SelectMany(feature => feature.Areas()).ToList();
        if (areas.Count == 0)
        {
            areas.AddRange(features.SelectMany(feature => feature.Geometry.Parts)
                .Where(part => part[0].Count > 3 && part[0][0] == part[0][^1]).Select(part => new GeoPolygon(part)));
        }

        areas.RemoveAll(area => area.Rings[0].Distinct().Count() < 3);
        return areas.Count > 0 ? areas : throw new InputException($"{path} has no polygon. Draw the zone as one or more polygons.");
    }
}
