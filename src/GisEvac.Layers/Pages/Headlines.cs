using GisEvac.Layers.Results;
using GisEvac.Layers.Text;
using GisEvac.Model.Scenarios;

namespace GisEvac.Layers.Pages;

/// <summary>What every page of a plan says first. Each figure is marked with its key in summary.json.</summary>
internal static class Headlines
{
    // Warnings that change what the headline figures mean.
    private static readonly string[] Grave =
        ["not_out_in_window", Stranding.Code, "times_to_map_edge", "map_smaller_than_zone", "interrupted"];

    public static string Title(PlanResults results) => results.Network.Venue?.Name is { } name ? $"Evacuation of {name}" : "Evacuation";

    public static Html Figures(PlanResults results)
    {
        var (outcome, people) = (results.Outcome, results.Problem.People);
        var evacuated = outcome.ClearanceSeconds is null ? Math.Min(people - 1, outcome.Evacuated) : people;
        static Html Time(string key, string label, int? seconds) =>
            $"""<div><dt>{label}</dt><dd data-figure="{key}">{(seconds is { } s ? Wording.Duration(s) : "not reached")}</dd></div>""";
        return $"""
            <dl class="figures">
            {Time("clearance_s", "Everyone out in", outcome.ClearanceSeconds)}{Time("t90_s", "90% out in", outcome.SecondsUntil(0.9))}
            <div><dt>People out</dt>
            <dd><span data-figure="evacuated">{evacuated:N0}</span>
            <small>of <span data-figure="people">{people:N0}</span></small></dd></div>
            </dl>
            """;
    }

    public static Html Modes(PlanResults results)
    {
        var modes = results.ModesUsed();
        var bar = Html.Each(modes, mode => $"""<i class="{Words.Of(mode)}" style="flex-grow:{results.EvacuatedBy(mode):0}"></i>""");
        var list = Html.Each(modes, mode => $"""
            <li class="{Words.Of(mode)}"><b data-figure="evacuated_by_mode.{Words.Of(mode)}">{results.EvacuatedBy(mode):N0}</b>
            {PlanWording.How(mode)} <small>{PlanWording.Whence(results, mode)}</small></li>
            """);
        return $"""<div class="shares" aria-hidden="true">{bar}</div><ul class="modes">{list}</ul>""";
    }

    public static Html Alerts(PlanResults results) => Html.Each(
        WarningDigest.Of(results.Warnings.Where(warning => Grave.Contains(warning.Code)), most: 2),
        warning => $"""<p class="alert">{warning.Message}</p>""");

    public static Html Caution(PlanResults results) => $"""
        <p class="caution"><b>An optimised plan is a best case:</b> everyone sets off when told and keeps to the plan, and nothing goes
        wrong. Expect a real evacuation to take longer.
        {Html.If(results.Signals.Count > 0, $"<b>A traffic engineer must check inferred signal phasing before use.</b>")}</p>
        """;
}
