using GisEvac.Osm.Reading;
using static GisEvac.Osm.Tests.Reading.Pbf;

namespace GisEvac.Osm.Tests.Reading;

public sealed class LimitTests : MapFileTest
{
    private static readonly MapLimits Small = new() { UnpackedBytes = 1 << 20, ObjectBytes = 1 << 20, PartsOfObject = 1000 };

    [Fact]
    public void A_file_may_not_be_too_large() => Assert.Contains("osmium extract", Refusal(Town.Forms["xml"], new() { FileBytes = 100 }));

    [Fact]
    public void Gzip_may_not_unpack_without_end() =>
        Assert.Contains("unpacks to over 200 times", Refusal(Town.Gzip(Xml(Repeat("<note/>", 1_000_000))), Small));

    [Fact]
    public void Pbf_blocks_may_not_unpack_without_end()
    {
        var block = Data(Field(30, new byte[1_000_000]), zlib: true);

        Assert.Contains("unpacks to over 200 times", Refusal([.. Header(), .. block, .. block, .. block], Small));
    }

    [Fact]
    public void A_pbf_block_is_not_given_the_memory_that_it_claims() =>
        Assert.Contains("cannot be decoded", Refusal([.. Header(), .. Block("OSMData", [.. Number(2, 1L << 40), .. Field(3, [0])])]));

    [Theory]
    [InlineData("<osm><node id='1' user='", "'/></osm>")]
    [InlineData("{\"elements\": [{\"type\": \"", "\"}]}")]
    public void One_element_may_not_be_endless(string before, string after) =>
        Assert.Contains("element of over 1 MB", Refusal(Town.Utf8(before + new string('x', 3 << 20) + after), Small));

    [Fact]
    public void A_way_may_not_have_endless_nodes() =>
        Assert.Contains("w1, with over 1,000", Refusal(Xml($"<way id='1'>{Repeat("<nd ref='1'/>", 1001)}</way>"), Small));

    [Fact]
    public void A_long_text_counts_each_time_that_a_pbf_uses_it()
    {
        long[] uses = [.. Enumerable.Repeat(1L, 100)];
        byte[] way = [.. Number(1, 1), .. Packed(2, uses), .. Packed(3, uses)];

        Assert.Contains("w1, with over", Refusal([.. Header(), .. Data([.. Strings(new string('x', 10_000)), .. Group(3, way)])], Small));
    }

    [Fact]
    public void Xml_may_not_nest_deeply() => Assert.Contains("nested over 16 deep", Refusal(Xml(Repeat("<a>", 100_000))));

    [Fact]
    public void Json_may_not_nest_deeply() =>
        Assert.Contains("line 1", Refusal(Town.Utf8("{\"elements\":" + Repeat("[", 100_000) + Repeat("]", 100_000) + "}")));

    [Fact]
    public void Entities_are_not_expanded() => Assert.Contains("undeclared entity", Refusal(WithEntity("<!ENTITY e 'text'>")));

    [Fact]
    public void Entities_are_not_fetched()
    {
        var file = new Uri(Folder.Write("other.txt", "private words"));

        var message = Refusal(WithEntity($"<!ENTITY e SYSTEM '{file}'>"));

        Assert.Contains("undeclared entity", message);
        Assert.DoesNotContain("private words", message);
    }

    [Fact]
    public void A_document_type_is_not_fetched()
    {
        var broken = new Uri(Folder.Write("osm.dtd", "<<< this would not parse"));

        Assert.Equal(3, Open(Town.Utf8($"<!DOCTYPE osm SYSTEM '{broken}'><osm>{Town.Nodes}</osm>")).ReadAll().NodeCount);
    }

    private static byte[] WithEntity(string entity) => Town.Utf8($"<!DOCTYPE osm [{entity}]><osm><note>&e;</note>{Town.Nodes}</osm>");

    private static byte[] Xml(string body) => Town.Utf8(Town.Document(body));

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
