using System.Buffers;
using System.Globalization;

namespace GisEvac.Osm.Tagging;

/// <summary>Reads the numbers in tag values. Each method gives null for a value that it does not understand.</summary>
internal static class TagValues
{
    private const double KmhPerMph = 1.609344;
    private const double MetresPerFoot = 0.3048;

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,");

    /// <summary>Of several speeds, the lowest.</summary>
    public static double? SpeedKmh(string value) => Lowest(value, OneSpeed) is >= 1 and <= 200 and var speed ? speed : null;

    /// <summary>Of several widths, the narrowest.</summary>
    public static double? WidthMetres(string value) => Lowest(value, OneWidth) is >= 0.2 and <= 200 and var width ? width : null;

    /// <summary>Of several counts, the lowest. A lane and a half is one lane.</summary>
    public static double? LaneCount(string value) => Lowest(value, Number) is >= 0 and <= 20 and var lanes ? Math.Floor(lanes) : null;

    private static double? Lowest(string value, Func<string, double?> parse)
    {
        double? lowest = null;
        foreach (var part in value.Split(';', StringSplitOptions.TrimEntries))
        {
            if (parse(part.ToLowerInvariant()) is not { } number)
            {
                return null;
            }

            lowest = Math.Min(number, lowest ?? number);
        }

        return lowest;
    }

    private static double? OneSpeed(string value) => WithUnit(value) switch
    {
        ({ } number, "" or "km/h" or "kmh" or "kph") => number,
        ({ } number, "mph") => number * KmhPerMph,
        ({ } number, "knots") => number * 1.852,
        (null, "walk") => 7,
        (null, "none") => 130,
        _ => value.Split(':', 2) is [{ Length: 2 or 5 or 6 } country, var kind] ? ImpliedSpeed(country, kind) : null,
    };

    // Such as DE:urban. Countries differ by 10 km/h or so outside towns, which matters little within an evacuation zone.
    private static double? ImpliedSpeed(string country, string kind)
    {
        var inMiles = country is "gb" or "uk" or "us";
        return kind switch
        {
            "urban" or "nsl_restricted" => inMiles ? 30 * KmhPerMph : country is "ru" or "by" or "kz" ? 60 : 50,
            "rural" or "nsl_single" => inMiles ? 60 * KmhPerMph : country is "de" or "at" ? 100 : 90,
            "motorway" or "nsl_dual" => inMiles ? 70 * KmhPerMph : 130,
            "trunk" or "expressway" => 100,
            "living_street" or "walk" => country is "de" or "at" ? 7 : 20,
            "bicycle_road" => 30,
            _ when kind.StartsWith("zone", StringComparison.Ordinal) => Number(kind[4..].TrimStart(':')) * (inMiles ? KmhPerMph : 1),
            _ => null,
        };
    }

    private static double? OneWidth(string value) => WithUnit(value) switch
    {
        ({ } number, "" or "m" or "metre" or "metres" or "meter" or "meters") => number,
        ({ } number, "cm") => number / 100,
        ({ } number, "ft" or "feet" or "foot" or "'") => number * MetresPerFoot,
        ({ } number, "in" or "\"") => number * MetresPerFoot / 12,
        ({ } feet, ['\'', .. var inches, '"']) => (feet + (Number(inches.Trim()) / 12)) * MetresPerFoot,
        _ => null,
    };

    private static (double? Number, string Unit) WithUnit(string value)
    {
        var end = value.AsSpan().IndexOfAnyExcept(NumberCharacters);
        return end < 0 ? (Number(value), "") : (Number(value[..end]), value[end..].Trim());
    }

    private static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
