using System.Text;
using System.Text.RegularExpressions;

namespace GisEvac.Osm.Reading.Forms;

internal static partial class TextEncodings
{
    /// <summary>The bytes outrank an XML declaration, which editors and shells leave as it was when they change the encoding.</summary>
    public static Encoding Of(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [> 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => Declared(Encoding.Latin1.GetString(head)) ?? Encoding.UTF8,
    };

    private static Encoding? Declared(string start)
    {
        var name = Declaration().Match(start).Groups[1].Value;
        return name.Length == 0 || name.StartsWith("utf", StringComparison.OrdinalIgnoreCase) ? null
            : name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex Declaration();
}
