using GisEvac.Model;
using GisEvac.Osm.Reading;

namespace GisEvac.Osm.Tests.Reading;

public sealed class MutationTests : MapFileTest
{
    private const int Mutants = 150;

    private static readonly string[] Tokens =
        ["-", "1e999", "99999999999999999999", "null", "\"", "<", ">", "[", "{", "}", "&#0;", "&#xD800;", "\\ud800", "NaN", "[]", "\0"];

    [Theory(Timeout = 300_000)]
    [MemberData(nameof(Town.FormNames), MemberType = typeof(Town))]
    public Task A_damaged_file_gives_a_map_or_a_message(string form) => Task.Run(() =>
    {
        var refused = 0;
        for (var seed = 0; seed < Mutants; seed++)
        {
            var file = Open(Mutate(Town.Forms[form], new Random(seed)));
            var error = Record.Exception(() => seed % 2 == 0 ? file.ReadAll() : file.Read(new GeoBox(-3, 48, -2, 49)));
            Assert.True(error is null or InputException { Message.Length: < 400 }, $"Seed {seed}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, Mutants / 4, Mutants);
    });

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var start = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, start + random.Next(1, 12));
            bytes = random.Next(10) switch
            {
                0 => bytes[..start],
                1 => [.. bytes[..start], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[start..]],
                3 or 4 => [.. bytes[..start], .. Town.Utf8(Tokens[random.Next(Tokens.Length)]), .. bytes[random.Next(start, end)..]],
                5 => [.. bytes[..start], .. Enumerable.Repeat((byte)0xFF, end - start), .. bytes[end..]],
                _ => [.. bytes[..start], (byte)(bytes[start] ^ (1 << random.Next(8))), .. bytes[(start + 1)..]],
            };
        }

        return bytes;
    }
}
