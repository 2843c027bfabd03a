using System.Globalization;
using System.Runtime.InteropServices;
using GisEvac.Model;

namespace GisEvac.Osm;

/// <summary>Makes ids from the OSM ids behind them: <c>w12</c>, then <c>w12.2</c>. Passes work in order of OSM id, so runs agree.</summary>
internal sealed class IdMint<T>
{
    private readonly Dictionary<string, int> uses = [];

    public Id<T> Next(string stem)
    {
        var count = ++CollectionsMarshal.GetValueRefOrAddDefault(uses, stem, out _);
        return new Id<T>(count == 1 ? stem : string.Create(CultureInfo.InvariantCulture, $"{stem}.{count}"));
    }
}
