using System.Text;
using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.Osm.Reading;

namespace GisEvac.Osm.Tests.Reading;

public sealed class FormTests : MapFileTest
{
    [Theory]
    [MemberData(nameof(Town.FormNames), MemberType = typeof(Town))]
    public void Every_form_gives_the_same_map(string form)
    {
        var map = Open(Town.Forms[form]).ReadAll();

        Assert.Equal(Town.Expected, Opl.Of(map));
        Assert.Equal(new GeoBox(-2.5, 48.1, -2.4987654, 48.1012345), map.Extent);
        Assert.Empty(map.Warnings);
    }

    [Theory]
    [MemberData(nameof(Town.FormNames), MemberType = typeof(Town))]
    public void Every_form_gives_the_same_part(string form)
    {
        foreach (var limits in new MapLimits[] { new(), new() { PartsRecorded = 3 } })
        {
            var file = Open(Town.Forms[form], limits);
            var map = file.Read(GeoBox.At(new GeoPoint(-2.5, 48.1)).Grown(10));

            Assert.Equal([Town.Expected[0], Town.Expected[1], Town.Expected[3], Town.Expected[5]], Opl.Of(map));
            Assert.Equal(new GeoBox(-2.5, 48.1, -2.4987654, 48.1012345), map.Extent);
            Assert.Equal([Town.Expected[1], Town.Expected[2], Town.Expected[4]], Opl.Of(file.Read([OsmId.Way(11)])));
        }
    }

    [Fact]
    public void New_objects_from_an_editor_keep_their_negative_ids()
    {
        var map = Open("""
            <node id='-1' action='modify' lat='1' lon='2'/><node id='-2' lat='3' lon='4'/><node id='-3' action='delete' lat='5' lon='6'/>
            <way id='-1'><nd ref='-1'/><nd ref='-2'/></way>
            """).ReadAll();

        Assert.Equal(["n-2 T x4 y3", "n-1 T x2 y1", "w-1 T Nn-1,n-2"], Opl.Of(map));
    }

    [Theory]
    [InlineData("<node id='1' version='2' lat='1' lon='1'><tag k='a' v='b'/></node><node id='1' version='3' lat='2' lon='2'/>")]
    [InlineData("<node id='1' version='3' lat='2' lon='2'/><node id='1' version='2' lat='1' lon='1'><tag k='a' v='b'/></node>")]
    public void Of_two_versions_the_newer_counts(string body) => Assert.Equal(["n1 T x2 y2"], Opl.Of(Open(body).ReadAll()));

    [Fact]
    public void Different_objects_with_one_id_are_warned_of()
    {
        var map = Open(Town.Nodes + Town.Ways + "<node id='1' lat='5' lon='5'/><way id='11'><nd ref='1'/></way><way id='10'/>").ReadAll();

        Assert.Equal([OsmId.Node(1), OsmId.Way(11)], Assert.Single(map.Warnings).OsmIds);
    }

    [Fact]
    public void A_clipped_way_keeps_its_references_to_missing_nodes()
    {
        var map = Open(Town.Nodes + "<way id='5'><nd ref='1'/><nd ref='77'/><nd ref='2'/></way>").ReadAll();

        Assert.Equal([1, 77, 2], map.Ways[0].Nodes);
        Assert.Equal([new GeoPoint(-2.5, 48.1), new GeoPoint(-2.499, 48.1001)], map.ShapeOf(map.Ways[0]));
    }

    [Fact]
    public void A_way_with_only_a_centre_keeps_it_and_its_tags()
    {
        var way = Open(Town.Nodes + "<way id='5'><center lat='48' lon='-2'/><tag k='amenity' v='parking'/></way>").ReadAll().Ways[0];

        Assert.Equal((new GeoPoint(-2, 48), "parking"), (way.Centre, way.Tags["amenity"]));
    }

    [Fact]
    public void Members_given_only_as_shapes_share_a_node_where_they_meet()
    {
        var map = Open("""
            <relation id='1'><member type='way' ref='1' role='outer'><nd lat='1' lon='1'/><nd lat='1' lon='2'/></member>
            <member type='way' ref='2' role='outer'><nd lat='1' lon='2'/><nd lat='2' lon='2'/></member></relation>
            """).ReadAll();

        Assert.Equal(3, map.NodeCount);
        Assert.Equal(map.Ways[0].Nodes[1], map.Ways[1].Nodes[0]);
    }

    [Theory]
    [InlineData("<bounds minlat='48' minlon='-3' maxlat='49' maxlon='-2'/>")]
    [InlineData("<bound box='48,-3,49,-2' origin='Osmosis'/>")]
    [InlineData("<bounds minlat='48' minlon='-3' maxlat='48.5' maxlon='-2'/><bounds minlat='48.5' minlon='-3' maxlat='49' maxlon='-2'/>")]
    public void A_header_box_that_fits_is_kept(string header) =>
        Assert.Equal(new GeoBox(-3, 48, -2, 49), Open(header + Town.Nodes).ReadAll().DeclaredBounds);

    [Theory]
    [InlineData("minlat='0' minlon='0' maxlat='0' maxlon='0'")]
    [InlineData("minlat='-3' minlon='48' maxlat='-2' maxlon='49'")]
    [InlineData("minlat='49' minlon='-2' maxlat='48' maxlon='-3'")]
    [InlineData("minlat='-Infinity' minlon='-3' maxlat='49' maxlon='-2'")]
    [InlineData("minlat='48'")]
    public void A_wrong_header_box_is_ignored_with_a_warning(string edges)
    {
        var map = Open($"<bounds {edges}/>{Town.Nodes}{Town.Ways}{Town.Relation}").ReadAll();

        Assert.Equal(Town.Expected, Opl.Of(map));
        Assert.Null(map.DeclaredBounds);
        Assert.Equal("wrong_header_box", Assert.Single(map.Warnings).Code);
    }

    [Fact]
    public void Nodes_that_are_nowhere_on_Earth_are_named()
    {
        var map = Open(Town.Nodes + "<node id='5' lat='91' lon='0'/><node id='6'/><node id='7' lat='NaN' lon='0'/>").ReadAll();

        Assert.Equal([OsmId.Node(5), OsmId.Node(6), OsmId.Node(7)], Assert.Single(map.Warnings).OsmIds);
    }

    [Fact]
    public void Names_in_an_undeclared_code_page_are_warned_of() =>
        Assert.Equal([OsmId.Way(10)], Assert.Single(Open(Encoding.Latin1.GetBytes(Town.Xml)).ReadAll().Warnings).OsmIds);

    [Fact]
    public void Json_elements_may_be_longer_than_the_buffer_and_straddle_it()
    {
        var nodes = Enumerable.Range(1, 30_000).ToList();
        var elements = nodes.Select(id => $$"""{"type":"node","id":{{id}},"lat":1,"lon":2}""")
            .Append($$"""{"type":"way","id":1,"nodes":[{{string.Join(',', nodes)}}]}""");

        var map = Open(Town.Utf8($$"""{"elements":[{{string.Join(',', elements)}}]}""")).ReadAll();

        Assert.Equal((30_000, 30_000), (map.NodeCount, map.Ways[0].Nodes.Length));
    }
}
