namespace GisEvac.Osm;

/// <summary>Turns an OpenStreetMap extract into a network.</summary>
internal static class Importer
{
    public static ImportResult Import(ImportRequest request, IProgress<string>? progress, CancellationToken cancel) =>
        throw new NotImplementedException();
}
