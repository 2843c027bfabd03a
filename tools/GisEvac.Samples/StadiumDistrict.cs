using static GisEvac.Samples.Sketch;

namespace GisEvac.Samples;

/// <summary>
/// A made-up district after the paper's case. The origin is the critical junction, Foundry Street at Harbour Parkway. Three car parks
/// and the bus pick-up lie on a quay west of it, so most of the crowd crosses the Parkway on the one crosswalk over which their cars
/// then turn right.
/// </summary>
internal sealed class StadiumDistrict
{
    public const string Venue = "Example Stadium";

    private const double Carriageway = 7;
    private const double Promenade = -14;
    private const double Beyond = 1450;

    private static readonly Spot Stadium = (190, -155);
    private static readonly string[] Signals = ["highway=traffic_signals"];
    private static readonly string[] SignalledCrossing = ["highway=crossing", "crossing=traffic_signals"];

    private readonly Sketch map = new();

    public static Sketch Draw()
    {
        var district = new StadiumDistrict();
        district.DrawParkwayAndFoundryStreet();
        district.DrawStreets();
        district.DrawStadium();
        district.DrawQuay();
        district.DrawEasternCarParks();
        district.DrawScenery();
        return district.map;
    }

    private void DrawParkwayAndFoundryStreet()
    {
        string[] parkway =
            ["highway=trunk", "name=Harbour Parkway", "oneway=yes", "lanes=3", "maxspeed=60", "foot=no", "sidewalk=no",
                "driving_side=right"];
        map.Way([(-Carriageway, Beyond), (-Carriageway, 14), (-Carriageway, -Beyond)], parkway);
        map.Way([(Carriageway, -Beyond), (Carriageway, 0)], parkway);
        var northbound = map.Way([(Carriageway, 0), (Carriageway, 14), (Carriageway, Beyond)], parkway);

        string[] foundry = ["highway=secondary", "name=Foundry Street", "maxspeed=50"];
        string[] onQuay = [.. foundry, "lanes=4", "lanes:forward=3", "lanes:backward=1", "sidewalk:right=separate", "sidewalk:left=no"];
        map.Way([(-530, 0), (-90, 0)], onQuay);
        map.Way([(-90, 0), (-Carriageway, 0)], [.. onQuay, "turn:lanes:forward=through|right|right"]);
        var median = map.Way([(-Carriageway, 0), (Carriageway, 0)], [.. foundry, "lanes=2", "sidewalk=no"]);
        map.Way([(Carriageway, 0), (380, 0)], [.. foundry, "lanes=4", "sidewalk:right=separate", "sidewalk:left=yes"]);
        map.Way([(380, 0), (Stadium.X + Beyond, 0)], [.. foundry, "lanes=4", "sidewalk=both"]);
        map.Restrictions.Add(new Restriction("no_left_turn", median, (Carriageway, 0), northbound));

        map.Way([(14, Promenade), (-14, Promenade)], "highway=footway", "footway=crossing", "crossing=traffic_signals", "width=5");
        foreach (var x in new[] { -Carriageway, Carriageway })
        {
            map.Node((x, Promenade), SignalledCrossing);
            map.Node((x, 14), "crossing=no");
            Array.ForEach([300, 0, -460], y => map.Node((x, y), Signals));
        }
    }

    private void DrawStreets()
    {
        string[] avenue = ["lanes=4", "maxspeed=50", "sidewalk=both"];
        string[] oneWay = ["oneway=yes", "lanes=2", "maxspeed=40", "sidewalk=both"];
        Street("secondary", "Orchard Road", [(860, 300), (Stadium.X - Beyond, 300)], avenue);
        Street("secondary", "Mill Avenue", [(700, 450), (700, -Beyond)], avenue);
        Street("secondary", "Tannery Road", [(-320, -460), (860, -460)], avenue);
        Street("tertiary", "Stadium Way", [(380, -620), (380, 450)], avenue);
        Street("tertiary", "Cooper Street", [(Carriageway, -300), (860, -300)], oneWay);
        Street("tertiary", "Glass Street", [(860, 150), (Carriageway, 150)], oneWay);
        Street("tertiary", "Ticket Street", [(190, 0), (190, 450)], "lanes=2", "sidewalk=both");
        Street("residential", "Rope Walk", [(190, -620), (190, -300)]);
        Street("residential", "Chapel Street", [(540, 450), (540, 0)], "oneway=yes");
        Street("residential", "Kiln Street", [(540, -620), (540, -300)], "oneway=yes");
        Street("residential", "Meadow Lane", [(190, 450), (860, 450), (860, -620), (190, -620)]);
        Street("residential", "Pear Crescent", [(-320, 300), (-320, 450), (-60, 450), (-60, 300)]);
        Street("residential", "Plum Street", [(-190, 300), (-190, 450)]);
        Street("residential", "Net Crescent", [(-320, -460), (-320, -620), (-60, -620), (-60, -460)]);
        Street("residential", "Sail Street", [(-190, -460), (-190, -620)]);
        Spot[] signalled = [(190, 0), (380, 0), (700, 0), (380, 300), (700, 300), (380, -300), (700, -300), (380, -460), (700, -460)];
        Array.ForEach(signalled, junction => map.Node(junction, Signals));
    }

    private void DrawStadium()
    {
        map.Way(Oval(Stadium, 110, 85), "leisure=stadium", "building=stadium", $"name={Venue}", "capacity=20000");
        map.Way(Rectangle(138, -189, 242, -121), "leisure=pitch", "sport=soccer");
        Footway(Oval(Stadium, 130, 105), 12, "name=Concourse");
        foreach (var (name, east, north) in new[] { ("East", 1, 0), ("North", 0, 1), ("West", -1, 0), ("South", 0, -1) })
        {
            Spot gate = (Stadium.X + (110 * east), Stadium.Y + (85 * north));
            map.Node(gate, "entrance=main", $"name={name} Gate", "width=8");
            Footway([gate, (gate.X + (20 * east), gate.Y + (20 * north))], 8);
        }

        Footway([(14, Promenade), (372, Promenade)], 8, "footway=sidewalk");
        Footway([Oval(Stadium, 130, 105)[9], (14, Promenade)], 10);
        Footway([(190, -50), (190, Promenade)], 8);
        Footway([(190, -260), (190, -294)], 6);
    }

    private void DrawQuay()
    {
        Street("tertiary", "Dock Road", [(-40, -360), (-530, -360), (-530, 0)], "lanes=4", "lanes:forward=3", "lanes:backward=1",
            "foot=no", "sidewalk=no");
        Footway([(-14, Promenade), (-450, Promenade)], 10, "footway=sidewalk");
        CarPark("Lot A", Rectangle(-210, -340, -30, -28), "parking=surface", "capacity=1850");
        CarPark("Lot B", Rectangle(-380, -340, -225, -28), "parking=surface", "capacity=1550");
        CarPark(
            "Garage C", Rectangle(-510, -118, -395, -28), "parking=multi-storey", "building=parking", "building:levels=3", "capacity=1000");
        Array.ForEach([-70, -120, -170, -255, -305, -355], x => Driveway((x, -310), (x, -340), (x, -360)));
        Array.ForEach([-55, -100], y => Driveway((-490, y), (-510, y), (-530, y)));
        Array.ForEach([-100, -300, -450], x => Footway([(x, Promenade), (x, -28), (x, -45)], 6));
        map.Way([(-215, -9), (-125, -9)], "public_transport=platform", "bus=yes", "name=Quay Bus Pick-up");
        map.Node((-170, -9), "highway=bus_stop", "name=Quay Bus Pick-up");
    }

    private void DrawEasternCarParks()
    {
        CarPark("Lot D", Rectangle(400, -280, 680, -22), "parking=surface", "capacity=2400");
        Array.ForEach([-100, -200], y => Driveway((650, y), (680, y), (700, y)));
        Array.ForEach([480, 600], x => Driveway((x, -250), (x, -280), (x, -300)));
        Footway([(320, Stadium.Y), (371, Stadium.Y)], 8);
        Footway([(371, Stadium.Y), (389, Stadium.Y)], 5, "footway=crossing", "crossing=traffic_signals");
        Footway([(389, Stadium.Y), (400, Stadium.Y), (420, Stadium.Y)], 8);
        map.Node((380, Stadium.Y), SignalledCrossing);

        // Like most real ones, it has no capacity tag.
        CarPark("Garage E", Rectangle(210, 28, 360, 124), "parking=multi-storey", "building=parking", "building:levels=3");
        Array.ForEach([250, 320], x => Driveway((x, 100), (x, 124), (x, 150)));
    }

    private void DrawScenery()
    {
        Spot[] basin = [(-25, 130), (-570, 130), (-570, -385), (-25, -385), (-25, -425), (-640, -425), (-640, 240), (-25, 240), (-25, 130)];
        map.Way(basin, "natural=water", "name=Old Basin");
        map.Way(Rectangle(555, 165, 685, 285), "leisure=park", "name=Chapel Green");
        map.Way(Rectangle(25, -610, 175, -480), "leisure=park", "name=Rope Field");
        Array.ForEach([-500, -340, -180], x => map.Way(Rectangle(x, 25, x + 135, 105), "building=warehouse"));
        Spot[] blocks =
        [
            (30, 0), (30, 150), (30, -455), (205, 150), (205, 300), (205, -455), (205, -615), (380, 0), (380, 150), (380, 300),
            (380, -455), (380, -615), (540, 0), (540, 300), (540, -455), (540, -615), (700, 0), (700, 150), (700, 300), (700, -150),
            (700, -300), (700, -455), (700, -615), (-330, 300), (-200, 300), (-330, -615), (-200, -615),
        ];
        foreach (var (index, (x, y)) in blocks.Index())
        {
            map.Way(Rectangle(x + 24, y + 20, x + 122, y + 50 + (index % 3 * 8)), "building=yes");
            map.Way(Rectangle(x + 24, y + 90, x + 66, y + 130), "building=yes");
            map.Way(Rectangle(x + 76, y + 80 + (index % 4 * 6), x + 122, y + 130), "building=yes");
        }
    }

    private void Street(string roadClass, string name, Spot[] points, params string[] tags) =>
        map.Way(points, [$"highway={roadClass}", $"name={name}", .. tags]);

    private void Footway(Spot[] points, int widthMetres, params string[] tags) =>
        map.Way(points, ["highway=footway", $"width={widthMetres}", .. tags]);

    private void CarPark(string name, Spot[] outline, params string[] tags) =>
        map.Way(outline, ["amenity=parking", $"name={name}", .. tags]);

    private void Driveway(Spot inside, Spot entrance, Spot road)
    {
        map.Way([inside, entrance, road], "highway=service", "service=driveway", "lanes=4", "foot=no");
        map.Node(entrance, "amenity=parking_entrance");
    }
}
