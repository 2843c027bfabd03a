namespace GisEvac.Osm.Reading;

/// <summary>Far above any real map, and low enough that a damaged or hostile file is refused before it exhausts the machine.</summary>
internal sealed record MapLimits
{
    public long FileBytes { get; init; } = 200L << 30;

    /// <summary>A file may unpack to this much, plus <see cref="UnpackRatio"/> times what was read. Real maps unpack 20-fold.</summary>
    public long UnpackedBytes { get; init; } = 64 << 20;

    public int UnpackRatio { get; init; } = 200;

    /// <summary>The XML or JSON of one object. The PBF format sets the same limit on a block.</summary>
    public int ObjectBytes { get; init; } = 32 << 20;

    public int Nesting { get; init; } = 16;

    /// <summary>The nodes, members and tags of one object together. OpenStreetMap allows 2,000 nodes and 32,000 members.</summary>
    public int PartsOfObject { get; init; } = 1_000_000;

    /// <summary>Objects and their parts held in memory at once. A city of a million people has about 10 million.</summary>
    public long PartsInMemory { get; init; } = 60_000_000;

    /// <summary>A larger XML or JSON file is parsed anew in each pass, and not kept in a <see cref="Recording"/>.</summary>
    public long PartsRecorded { get; init; } = 2_000_000;
}
