using GisEvac.TestKit;

namespace GisEvac.Cli.Tests;

public sealed class BadInputTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--at=10,50 --people 100", "outside")]
    [InlineData("--at=35,-40 --people 100", "-40,35 is inside")]
    [InlineData("--at=33.4264,-111.93259 --people 100", "swapped: try -111.93259,33.4264")]
    [InlineData("--venue Example --people -5", "--people is \"-5\". It must be a whole number from 1")]
    [InlineData("--venue Example --people 20,000", "no thousands separator")]
    [InlineData("--venue Example", "--people N")]
    [InlineData("--people 100", "--venue NAME or --at=LON,LAT")]
    [InlineData("--venue Nowhere --people 100", "Example Stadium")]
    [InlineData("--venue Example --peple 100", "Did you mean --people?")]
    [InlineData("--venue Example Stadium --people 100", "in quotes")]
    [InlineData("--venue Example --people 100 --people 200", "--people")]
    [InlineData("--venue Example --people 100 --control smart", "one of pretimed, dynamic")]
    [InlineData("--venue Example --people 100 --objective evacuees", "Add --window")]
    [InlineData("--venue Example --people 100 --step 7 --interval 60", "a whole number of steps")]
    [InlineData("--venue Example --people 100 --radius 500 --zone z.geojson", "not both")]
    [InlineData("--venue Example --people 100 --zone missing.geojson", "missing.geojson does not exist")]
    public void Bad_options_get_their_mend(string options, string advice) =>
        AssertRefused(2, advice, [Run.SampleMap, .. options.Split(' ')]);

    [Fact]
    public void A_missing_map() => AssertRefused(2, "none.osm does not exist", folder.PathOf("none.osm"), "--at=-40,35", "--people", "5");

    [Theory]
    [InlineData(0, "empty")]
    [InlineData(20_000, "truncated")]
    public void An_empty_or_truncated_map(int bytes, string advice) =>
        AssertRefused(2, advice, folder.Write("map.osm", File.ReadAllBytes(Run.SampleMap)[..bytes]), "--at=-40,35", "--people", "5");

    [Theory]
    [InlineData("""{ "map": "map.osm", "crowd": 5 }""", "line 1: unknown key \"crowd\"")]
    [InlineData("""{ "map": "gone.osm", "venue": "A", "people": 5 }""", "gone.osm, which does not exist")]
    [InlineData("""{ "people": 5 }""", "s.json: The scenario names no map")]
    [InlineData("""{ "network": "gone", "people": 5 }""", "gone does not exist")]
    [InlineData("""{ "network": "n", "radius_m": 500, "people": 5 }""", "has its own venue, zone and driving side")]
    [InlineData("", "s.json is empty")]
    [InlineData("```json\n{}\n```", "line 1: this is not valid JSON")]
    public void A_bad_scenario(string text, string advice) => AssertRefused(2, advice, folder.Write("s.json", text));

    [Fact]
    public void No_way_out_is_no_plan()
    {
        var map = folder.Write("map.osm", """
            <osm version="0.6"><bounds minlat="-1" minlon="-1" maxlat="1" maxlon="1"/>
              <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/>
              <node id="3" lat="0.02" lon="0.02"/><node id="4" lat="-0.02" lon="0.02"/>
              <node id="5" lat="-0.02" lon="-0.02"/><node id="6" lat="0.02" lon="-0.02"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="footway"/></way>
              <way id="2"><nd ref="3"/><nd ref="4"/><nd ref="5"/><nd ref="6"/><nd ref="3"/><tag k="highway" v="primary"/></way>
            </osm>
            """);

        AssertRefused(3, "no way out", map, "--at=0,0", "--people", "100");
    }

    [Fact]
    public void A_window_in_which_nobody_gets_out_is_no_plan() => AssertRefused(3, "--window", Run.Sample, "--window", "20");

    [Fact]
    public void A_folder_that_is_not_ours_is_refused_before_any_work()
    {
        folder.Write("thesis.txt", "mine");

        var run = Run.Of("plan", Run.Sample, "-o", folder.Root).Ended(2);

        Assert.StartsWith($"gisevac: {folder.Root} is not empty", run.Error);
        Assert.Equal([folder.PathOf("thesis.txt")], Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("", 2, "Commands:")]
    [InlineData("--help", 0, "Commands:")]
    [InlineData("plan --help", 0, "--walk-out <N>")]
    [InlineData("paln", 2, "Did you mean plan?")]
    [InlineData("plan", 2, "gisevac plan --help")]
    [InlineData("check nowhere", 2, "nowhere does not exist")]
    public void Usage(string line, int code, string said)
    {
        var run = Run.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Ended(code);

        Assert.Contains(said, run.Out + run.Error);
    }

    [Fact]
    public void The_program_gives_its_version() =>
        Assert.Matches(@"^\d+\.\d+\.\d+", Tool.Run("dotnet", typeof(Application).Assembly.Location, "--version"));

    private void AssertRefused(int code, string advice, params string[] arguments)
    {
        var run = Run.Of(["plan", .. arguments, "-o", folder.PathOf("out")]).Ended(code);

        Assert.Contains(advice, run.Error);
        Assert.Empty(run.Out);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root, "*out*"));
    }
}
