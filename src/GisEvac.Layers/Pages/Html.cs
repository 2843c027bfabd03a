using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace GisEvac.Layers.Pages;

/// <summary>Markup, written as an interpolated string. Whatever stands in a hole is escaped, unless it is itself markup.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (8 * formattedCount));

    public static Html None => new(0, 0);

    public bool IsEmpty => markup.Length == 0;

    /// <summary>Only for our own files and for what an encoder has made safe.</summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public static Html If(bool condition, Html html) => condition ? html : None;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> write)
    {
        var all = None;
        foreach (var item in items)
        {
            all.AppendFormatted(write(item));
        }

        return all;
    }

    public static Html List(IEnumerable<string> items) =>
        Each(items, item => $"<li>{item}</li>") is { IsEmpty: false } list ? $"<ul>{list}</ul>" : None;

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html html) => markup.Append(html.markup);

    public void AppendFormatted(string? text) => markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(double number, string format = "0.#") =>
        markup.Append(number.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => markup.ToString();
}
