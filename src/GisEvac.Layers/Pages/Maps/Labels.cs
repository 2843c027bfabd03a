using System.Numerics;

namespace GisEvac.Layers.Pages.Maps;

/// <summary>Writes keys and names on a printed map so that none hides another. The first to ask gets the best spot.</summary>
internal sealed class Labels(Vector2 size, Func<Vector2, Vector2> toPaper)
{
    private const float LetterWidth = 5.4f;

    private readonly List<(Vector2 At, Vector2 Half)> taken = [];

    public void Reserve(Vector2 at, Vector2 half) => taken.Add((at, half));

    public Html Keys(IReadOnlyList<Place> places)
    {
        foreach (var place in places)
        {
            Reserve(toPaper(place.At), new Vector2(2));
        }

        var keys = places.Select(place =>
        {
            var half = place.Kind == PlaceKind.Bottleneck ? new Vector2(9) : new Vector2(3.5f + (3.1f * place.Key.Length), 7);
            var spot = toPaper(place.At);
            var at = Round(spot, half).FirstOrDefault(candidate => IsFree(candidate, half), spot);
            Reserve(at, half + Vector2.One);
            return (Place: place, Spot: spot, At: at, Half: half);
        }).ToList();
        var leaders = Html.Each(keys, key => $"M{key.Spot.X} {key.Spot.Y}L{key.At.X} {key.At.Y}");
        var spots = Html.Each(keys, key => $"M{key.Spot.X} {key.Spot.Y}h0");
        var boxes = Html.Each(keys, key => $"""
            <g class="{key.Place.Style}"><title>{key.Place.Name}</title><rect x="{key.At.X - key.Half.X}" y="{key.At.Y - key.Half.Y}"
            width="{2 * key.Half.X}" height="{2 * key.Half.Y}" rx="{(key.Place.Kind is PlaceKind.Bottleneck or PlaceKind.Signal ? 9 : 2)}"/>
            <text x="{key.At.X}" y="{key.At.Y + 3.5}">{key.Place.Key}</text></g>
            """);
        return $"""
            <path class="leader" d="{leaders}"/><path class="spot-rim" d="{spots}"/><path class="spot" d="{spots}"/>
            <g class="keys">{boxes}</g>
            """;
    }

    public Html Venue(string? name)
    {
        var (spot, half) = (toPaper(Vector2.Zero), new Vector2(Width(name ?? "") * 0.6f, 7));
        var at = Round(spot, new Vector2(0)).Prepend(spot).FirstOrDefault(candidate => IsFree(candidate, half), spot);
        Reserve(at, half);
        return $"""<text class="halo venue-name" x="{at.X}" y="{at.Y + 4}">{name}</text>""";
    }

    /// <summary>Each street once, beside a stretch of it that is about as long as its name.</summary>
    public Html Streets(IEnumerable<NameSpot> spots, int most)
    {
        var (written, streets) = (new HashSet<string>(), spots.ToLookup(spot => spot.Name, spot => toPaper(spot.At)));
        var slack = 8 + Vector2.Distance(toPaper(Vector2.Zero), toPaper(new Vector2(StreetNames.SpacingMetres, 0)));
        return Html.Each(spots.Where(spot => written.Count < most && !written.Contains(spot.Name)), spot =>
        {
            var (sin, cos) = MathF.SinCos((float)double.DegreesToRadians(spot.Degrees));
            var (at, half) = (toPaper(spot.At) + (9 * new Vector2(sin, -cos)), new Vector2(5));
            var reach = (int)(Width(spot.Name) / 16) + 1;
            var beads = Enumerable.Range(-reach, (2 * reach) + 1).Select(i => at + (8 * i * new Vector2(cos, sin))).ToList();
            bool IsBeside(Vector2 bead) => streets[spot.Name].Any(other => Vector2.Distance(other, bead) < slack);
            if (!beads.TrueForAll(bead => IsFree(bead, half)) || !IsBeside(beads[reach / 2]) || !IsBeside(beads[^(1 + (reach / 2))]))
            {
                return Html.None;
            }

            taken.AddRange(beads.Select(bead => (bead, half)));
            written.Add(spot.Name);
            return $"""
                <text class="halo street-name" transform="translate({at.X} {at.Y})rotate({spot.Degrees:0})" y="3">{spot.Name}</text>
                """;
        });
    }

    // Chinese, Japanese and Korean letters are about twice as wide as Latin ones.
    private static float Width(string text) => text.Sum(letter => letter >= '\u2E80' ? 2 : 1) * LetterWidth;

    private static IEnumerable<Vector2> Round(Vector2 spot, Vector2 half) =>
        from ring in Enumerable.Range(0, 8)
        from turn in Enumerable.Range(0, 12)
        let angle = (turn - 2) * MathF.PI / 6
        select spot + (new Vector2(MathF.Cos(angle), MathF.Sin(angle)) * (half + new Vector2(7 + (9 * ring))));

    private bool IsFree(Vector2 at, Vector2 half) =>
        at.X >= half.X && at.Y >= half.Y && at.X <= size.X - half.X && at.Y <= size.Y - half.Y
        && !taken.Exists(box => Math.Abs(box.At.X - at.X) < box.Half.X + half.X && Math.Abs(box.At.Y - at.Y) < box.Half.Y + half.Y);
}
