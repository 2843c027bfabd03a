using GisEvac.Model.Scenarios;
using GisEvac.TestKit;

namespace GisEvac.Model.Tests.Scenarios;

public class FinderTests
{
    [Fact]
    public void A_typed_space_finds_a_name_with_a_no_break_space()
    {
        var network = new TestNetwork().Compass().Road("W", "X").Road("X", "E")
            .EditRoad("X-E", road => road with { Name = "Route\u00A066" }).Build();

        Assert.Equal("X-E", Finder.Roads(network.VehicleLinks).One("route 66", "A closure").Id.Text);
    }
}
