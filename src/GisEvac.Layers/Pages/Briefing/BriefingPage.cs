using GisEvac.Layers.Pages.Maps;

namespace GisEvac.Layers.Pages.Briefing;

/// <summary>briefing.html: a plan for printing. It has no script.</summary>
internal static class BriefingPage
{
    private const int MapHeight = 620;

    public static Page Of(Scene scene, IReadOnlyList<SignalSheet> signals)
    {
        var (results, tables, routes) = (scene.Results, new PlaceTables(scene), new RouteTables(scene));
        Html Map(string title, IReadOnlyList<Stroke> strokes, string counted, params PlaceKind[] kinds) => strokes.Count == 0
            ? Html.None
            : $"""
                <p>Arrows give the direction. The wider a line, the more {counted} use it, up to {strokes.Max(line => line.Total):N0}.
                Its colour is the load at its busiest time.</p>
                {new PrintedMap(scene, strokes, [.. scene.Places.All.Where(place => kinds.Contains(place.Kind))], MapHeight).ToHtml(title)}
                """;
        var walking = Map(
            "Map of the walking routes", scene.Walks, "people",
            PlaceKind.Gate, PlaceKind.Parking, PlaceKind.Bus, PlaceKind.Rail, PlaceKind.WalkExit, PlaceKind.Officer);
        var driving = Map(
            "Map of the driving routes", scene.Roads, "vehicles",
            PlaceKind.Parking, PlaceKind.Bus, PlaceKind.RoadExit, PlaceKind.Signal, PlaceKind.Officer);
        List<Section> sections =
        [
            new("walking", "Walking", $"{walking}{routes.Walks()}", StartsPage: true),
            new("driving", "Driving", $"{driving}{routes.Drives()}", StartsPage: true),
            new("curve", "Clearance curve", ClearanceCurve.Of(results).Chart.ToHtml(), StartsPage: true),
            new("places", "Gates, car parks, stops and exits", tables.Places()),
            new("officers", "Officer posts", tables.Officers()),
            new("signals", "Signal timings", TimingSheets.Of(signals, results), StartsPage: true),
            new("assumptions", "Assumptions and guesses", Assumptions.Of(results), StartsPage: true),
        ];
        sections.RemoveAll(section => section.Body.IsEmpty);
        Html body = $"""
            <nav aria-label="Contents">{Html.Each(sections, section => $"<a href=\"#{section.Id}\">{section.Title}</a>")}
            <a href="{PlanPages.MapName}">Animated map</a></nav>
            <main>{PrintedMap.Backdrop(scene)}{FirstPage.Of(scene)}
            {Html.Each(sections, section => section.ToHtml())}</main>
            """;
        return new Page($"{Headlines.Title(results)}: briefing", body) { Styles = ["briefing.css"] };
    }

    private sealed record Section(string Id, string Title, Html Body, bool StartsPage = false)
    {
        public Html ToHtml() => $"""<section id="{Id}" class="{(StartsPage ? "sheet" : "")}"><h2>{Title}</h2>{Body}</section>""";
    }
}
