namespace GisEvac.Samples;

/// <summary>Writes a made-up map with a scenario beside it. Each method returns the scenario's path.</summary>
internal static class SampleFiles
{
    public static string WriteDistrict(string folder) =>
        Write(folder, "stadium-district", StadiumDistrict.Draw(), StadiumDistrict.Venue, radiusMetres: 1000, people: 20_000, buses: 60);

    public static string WriteGrid(string folder, SignalGrid grid) =>
        Write(folder, $"grid-{grid.Size * grid.Size}", grid.Draw(), SignalGrid.Venue, grid.RadiusMetres, grid.People, buses: 0);

    private static string Write(string folder, string name, Sketch sketch, string venue, int radiusMetres, int people, int buses)
    {
        Directory.CreateDirectory(folder);
        using (var map = File.Create(Path.Combine(folder, name + ".osm")))
        {
            OsmXml.Write(sketch, map);
        }

        var scenario = Path.Combine(folder, name + ".json");
        File.WriteAllText(scenario, $$"""
            // A made-up place, written by tools/GisEvac.Samples.
            {
              "format_version": 1,
              "map": "{{name}}.osm",
              "venue": "{{venue}}",
              "radius_m": {{radiusMetres}},
              "people": {{people}},
              "buses": {{buses}}
            }

            """);
        return scenario;
    }
}
