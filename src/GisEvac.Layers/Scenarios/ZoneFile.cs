using GisEvac.Layers.GeoJson;
using GisEvac.Layers.Text;
using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.Model.Scenarios;

namespace GisEvac.Layers.Scenarios;

internal static class ZoneFile
{
    public static List<GeoPolygon> Read(string path)
    {
        var areas = AreasOf(LayerReader.Read(TextFile.Read(path, TextFile.MostSettingsBytes)).Features);
        return areas.Count == 0 ? throw new InputException($"{path} has no polygon. Draw the zone as one or more polygons.")
            : new AreaCover(areas).AcrossMetres is > Limits.ZoneAcrossMetres and var across ? throw new InputException(
                $"The zone in {path} is {across / 1000:N0} km across, and the limit is {Limits.ZoneAcrossMetres / 1000} km.")
            : areas;
    }

    /// <summary>The polygons, or else the closed lines. Drawing tools often leave a marker or two beside them.</summary>
    public static List<GeoPolygon> AreasOf(List<Feature> features)
    {
        var areas = features.Where(feature => feature.Geometry.Kind == GeometryKind.Area).SelectMany(feature => feature.Areas()).ToList();
        if (areas.Count == 0)
        {
            areas.AddRange(features.SelectMany(feature => feature.Geometry.Parts)
                .Where(part => part[0].Count > 3 && part[0][0] == part[0][^1]).Select(part => new GeoPolygon(part)));
        }

        areas.RemoveAll(area => area.Rings[0].Distinct().Count() < 3);
        return areas;
    }
}
