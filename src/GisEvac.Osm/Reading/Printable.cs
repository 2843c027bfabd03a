namespace GisEvac.Osm.Reading;

/// <summary>Makes text from a map or a server fit to quote in a message.</summary>
internal static class Printable
{
    private const int MostCharacters = 200;

    /// <summary>One short line without control characters, which a terminal might obey.</summary>
    public static string Line(string text)
    {
        var start = text.Trim().EnumerateRunes().Take(MostCharacters + 1).ToList();
        var line = string.Concat(start.Take(MostCharacters).Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()));
        return start.Count > MostCharacters ? line + "…" : line;
    }
}
