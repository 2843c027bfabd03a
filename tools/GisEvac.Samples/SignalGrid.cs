using static GisEvac.Samples.Sketch;

namespace GisEvac.Samples;

/// <summary>A square grid of signalised junctions, with a venue in the middle block and a car park in every other one.</summary>
/// <param name="Size">Signals along one side, at least 3.</param>
/// <param name="HousesAcross">Each block without a car park gets this many houses squared, to give the file the bulk of a real one.</param>
internal sealed record SignalGrid(int Size, int HousesAcross = 0)
{
    public const string Venue = "Grid Arena";

    private const double BlockMetres = 200;
    private const int PeoplePerRow = 2000;
    private const int PeoplePerCar = 2;
    private const double SpareSeats = 0.1;
    private const double LeadOnMetres = 400;

    public int People => PeoplePerRow * Size;

    /// <summary>A zone that holds every signal. All streets lead on beyond it.</summary>
    public int RadiusMetres => (int)(Math.Ceiling(Math.Sqrt(2) * StreetAt(Size - 1) / 100) * 100) + 100;

    private int VenueBlock => (Size - 2) / 2;

    public Sketch Draw()
    {
        var map = new Sketch();
        var end = RadiusMetres + LeadOnMetres;
        for (var i = 0; i < Size; i++)
        {
            string[] tags = (i - VenueBlock) % 3 == 0
                ? ["highway=secondary", "lanes=4", "maxspeed=50", "sidewalk=both", "driving_side=right"]
                : ["highway=tertiary", "lanes=2", "maxspeed=40", "sidewalk=both"];
            map.Way([(-end, StreetAt(i)), (end, StreetAt(i))], [.. tags, $"name=Street {i + 1}"]);
            map.Way([(StreetAt(i), -end), (StreetAt(i), end)], [.. tags, $"name=Avenue {i + 1}"]);
            for (var j = 0; j < Size; j++)
            {
                map.Node((StreetAt(i), StreetAt(j)), "highway=traffic_signals");
            }
        }

        map.Way(Oval((0, 0), 80, 80), "leisure=stadium", "building=stadium", $"name={Venue}");
        var blocks = (from i in Enumerable.Range(0, Size - 1) from j in Enumerable.Range(0, Size - 1) select (I: i, J: j))
            .Where(block => block != (VenueBlock, VenueBlock))
            .ToLookup(block => (block.I + block.J) % 2 == 1, block => (X: StreetAt(block.I), Y: StreetAt(block.J)));
        DrawCarParks(map, [.. blocks[true]]);
        DrawHouses(map, [.. blocks[false]]);
        return map;
    }

    private double StreetAt(int index) => (index - VenueBlock - 0.5) * BlockMetres;

    private void DrawCarParks(Sketch map, List<Spot> corners)
    {
        var cars = (int)Math.Ceiling(People * (1 + SpareSeats) / PeoplePerCar / corners.Count);
        foreach (var (index, (x, y)) in corners.Index())
        {
            map.Way(Rectangle(x + 20, y + 20, x + 180, y + 180), "amenity=parking", "parking=surface", $"name=Lot {index + 1}",
                $"capacity={cars}");
            map.Way([(x + 100, y + 50), (x + 100, y + 20), (x + 100, y)], "highway=service", "service=driveway", "lanes=4");
            map.Node((x + 100, y + 20), "amenity=parking_entrance");
        }
    }

    // Uneven, or the file would pack far tighter than a real map does.
    private void DrawHouses(Sketch map, List<Spot> corners)
    {
        var random = new Random(1);
        var plot = (BlockMetres - 40) / Math.Max(1, HousesAcross);
        foreach (var (x, y) in corners)
        {
            for (var house = 0; house < HousesAcross * HousesAcross; house++)
            {
                var (west, south) = (x + 20 + (house % HousesAcross * plot), y + 20 + (house / HousesAcross * plot));
                var corner = Rectangle(west, south, west + (0.7 * plot), south + (0.7 * plot))[..4]
                    .Select(spot => (spot.X + (0.25 * plot * random.NextDouble()), spot.Y + (0.25 * plot * random.NextDouble())))
                    .ToArray();
                map.Way([.. corner, corner[0]], "building=house", $"addr:housenumber={random.Next(1, 1000)}");
            }
        }
    }
}
