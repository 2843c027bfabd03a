using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using GisEvac.TestKit;

namespace GisEvac.Cli.Tests;

/// <summary>What check and export make of a plan whose files other programs, or people, have saved again.</summary>
public sealed partial class ResavedPlanTests : IDisposable
{
    private readonly TempFolder folder = new();

    public ResavedPlanTests() => Examples.Copy(Checkout.PathOf("tests/fixtures/0.1/plan"), Plan);

    private string Plan => folder.PathOf("plan");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plan.json.gz", "$0.0")]
    [InlineData("plan.json.gz", "\"$0\"")]
    [InlineData("summary.json", "\"$0\"")]
    [InlineData("network/network.json", "\"$0\"")]
    public void Whole_numbers_may_have_a_point_or_quotes(string file, string spelling)
    {
        Edit(file, text => WholeNumber().Replace(text, spelling));

        Run.Of("check", Plan).Ended(0);
    }

    [Theory]
    [InlineData("plan.json.gz", "\"start_s\":", "\"start_s\":0.5,\"was\":", "line 1: timings[0].start_s must be a whole number. Restore")]
    [InlineData("plan.json.gz", "\"gate_id\"", "\"gate\"", "line 1: walks[0] has no \"gate_id\". Restore")]
    [InlineData("summary.json", "\"people\": 100", "\"people\": \"n/a\"", "line 4: people must be a number. Restore")]
    [InlineData("summary.json", "\"people\": 100", "\"people\": NaN", "Write a number or null in place of NaN.")]
    [InlineData("summary.json", "{\n  \"format", "```json\n{\n  \"format", "Delete the lines that start with ```.")]
    [InlineData("network/network.json", "\"right\"", "\"east\"", "line 3: driving_side must be one of right, left.")]
    [InlineData("network/gates.geojson", "\"Feature\"", "\"Featur\"", "\"Featur\" is no GeoJSON type")]
    [InlineData("scenario.json", "West Lot", "North Lot", "scenario.json: \"overrides\" names \"North Lot\"")]
    public void A_fault_is_named_with_its_file_and_place(string file, string written, string changed, string message)
    {
        Edit(file, text => text.Replace(written, changed, StringComparison.Ordinal));

        var error = Run.Of("check", Plan).Ended(2).Error;

        Assert.Contains(Path.GetFileName(file), error);
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_layer_is_found_whatever_the_case_of_its_name()
    {
        var exported = ToGeoPackage().Out;
        File.Move(Path.Combine(Plan, "network/phases.geojson"), Path.Combine(Plan, "network/phases.GeoJSON"));

        Run.Of("check", Plan).Ended(0);
        Assert.Equal(exported, ToGeoPackage().Out);
    }

    [Fact]
    public void An_export_warns_of_a_guessed_encoding_a_changed_result_and_a_broken_style()
    {
        Assert.Equal("", ToGeoPackage().Error);
        var roads = Path.Combine(Plan, "network/vehicle_links.geojson");
        File.WriteAllText(roads, File.ReadAllText(roads).Replace("High Street", "Allée", StringComparison.Ordinal), Encoding.Latin1);
        Edit("layers/routes.geojson", text => text.Replace("West Lot", "North Lot", StringComparison.Ordinal));
        folder.Write("plan/layers/routes.qml", "<qgis version=");

        var warnings = ToGeoPackage().Error.Trim().Split('\n');

        Assert.Collection(
            warnings,
            line => Assert.Contains("vehicle_links.geojson is not UTF-8", line),
            line => Assert.Contains("routes.geojson was changed", line),
            line => Assert.Contains("routes.qml is not a whole QGIS style", line));
    }

    [GeneratedRegex(@"(?<=[:,\[] ?)\d+(?=[,\]}\n])")]
    private static partial Regex WholeNumber();

    private Run ToGeoPackage() => Run.Of("export", Plan, "--format", "gpkg", "-o", folder.PathOf("gpkg")).Ended(0);

    private void Edit(string file, Func<string, string> edit)
    {
        Stream Open(FileStream plain, CompressionMode mode) => Path.GetExtension(file) == ".gz" ? new GZipStream(plain, mode) : plain;
        string before;
        using (var reader = new StreamReader(Open(File.OpenRead(Path.Combine(Plan, file)), CompressionMode.Decompress)))
        {
            before = reader.ReadToEnd();
        }

        Assert.NotEqual(before, edit(before));
        using var writer = new StreamWriter(Open(File.Create(Path.Combine(Plan, file)), CompressionMode.Compress));
        writer.Write(edit(before));
    }
}
