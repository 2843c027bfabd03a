using GisEvac.Layers.Results;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Model.Scenarios;

namespace GisEvac.Cli.Reports;

/// <summary>A plan in a screenful: how long, how many by which mode, where it jams, what to do, and what was guessed.</summary>
internal static class PlanReport
{
    private const int MostBottlenecks = 5;

    public static IEnumerable<string> Lines(PlanResults results, string folder) =>
    [
        .. Headline(results),
        .. Section(
            "People out", Enum.GetValues<Mode>().Where(mode => results.EvacuatedBy(mode) >= 0.5).Select(mode => ByMode(results, mode))),
        .. Section(
            $"Worst bottlenecks, and the estimated gain from {Bottleneck.Relief * 100:0}% more of each",
            results.Solution.Bottlenecks.Take(MostBottlenecks)
                .Select((place, i) => $"{i + 1}. {Describe(place, results.Problem.Objective)}")),
        .. Section("To carry it out", Actions(results)),
        .. Section("Guessed", results.Guesses()),
        "",
        Optimality(results),
        $"It is a best case: everyone follows the plan. Layers and summary are in {folder}.",
        $"Map data {results.Network.Attribution}",
    ];

    private static List<string> Section(string title, IEnumerable<string> lines) =>
        lines.Select(line => $"  {line}").ToList() is { Count: > 0 } body ? ["", title, .. body] : [];

    private static IEnumerable<string> Headline(PlanResults results)
    {
        var (outcome, people) = (results.Outcome, results.Problem.People);
        var venue = results.Network.Venue?.Name is { } name ? $"{name}: " : "";
        var (whole, lastOut) = (Math.Min(people - 1, Math.Round(outcome.Evacuated)), Wording.Duration(outcome.LastOutSeconds));
        yield return outcome.ClearanceSeconds is not null
            ? $"{venue}{(people == 1 ? "the one person is" : $"all {people:N0} people are")} out in {lastOut}."
            : $"{venue}{whole:N0} of {people:N0} people are out in {lastOut}. {people - whole:N0} ARE NOT OUT.";
        yield return outcome.SecondsUntil(0.9) is { } t90 ? $"90% are out in {Wording.Duration(t90)}." : "90% is not reached.";
        if (results.TimesAreToMapEdge)
        {
            yield return "These times are to the edge of the map, which ends inside the zone.";
        }
    }

    private static string ByMode(PlanResults results, Mode mode)
    {
        var places = results.Flows.Connections.Count(flow => Outcome.ModeOf(flow.Site.Kind) == mode);
        var (how, detail) = mode switch
        {
            Mode.Car => ("by car", $"in {Wording.Count(results.Outcome.Cars, "car")} from {Wording.Count(places, "car park")}"),
            Mode.Bus => ("by bus", $"in {results.Outcome.Buses:#,0.#} busloads from {Wording.Count(places, "stop")}"),
            Mode.Rail => ("by train", $"from {Wording.Count(places, "station")}"),
            _ => ("on foot", $"through {Wording.Count(results.Flows.Exits.Count(exit => exit.Mode == mode), "exit")}"),
        };
        return $"{how,-9}{results.EvacuatedBy(mode),8:N0}  {detail}";
    }

    private static string Describe(Bottleneck place, Objective objective)
    {
        var what = place.Kind switch
        {
            BottleneckKind.Fleet => "",
            BottleneckKind.ParkingExit => " (car park exit)",
            BottleneckKind.ParkedCars => " (cars parked)",
            BottleneckKind.BusStop => " (bus stop)",
            var kind => $" ({kind.ToString().ToLowerInvariant()})",
        };
        var gain = place.Gain < 0.5 ? $"{PersonTime(place.SavedPersonSeconds)} less waiting" : objective switch
        {
            Objective.Clearance => $"{Wording.Duration(place.Gain)} sooner",
            Objective.TotalTime => $"{PersonTime(place.Gain)} less",
            _ => $"{Amount(place.Gain, objective)} more",
        };
        return $"{place.Name}{what}: {gain}";
    }

    private static IEnumerable<string> Actions(PlanResults results)
    {
        if (results.Signals.Count > 0)
        {
            yield return results.Problem.Control == Control.Pretimed
                ? $"Set the timings of {Wording.Count(results.Signals.Count, "signal")} (layer signal_plans)."
                : $"Run {Wording.Count(results.Signals.Count, "signal")} cycle by cycle (layer signal_timings).";
        }

        if (results.OfficerPosts.Count > 0)
        {
            yield return $"Post officers at {Wording.Count(results.OfficerPosts.Count, "crossing")} with no signal (layer officer_posts).";
        }

        var walks = results.Flows.Routes.Count(route => route.Mode == Mode.Walk);
        yield return $"Guide people along {walks:N0} walking and {results.Flows.Routes.Count - walks:N0} driving routes (layer routes).";
    }

    private static string Optimality(PlanResults results)
    {
        var (solution, objective) = (results.Solution, results.Problem.Objective);
        var limit = objective is Objective.Clearance or Objective.TotalTime ? "takes less than" : "gets out more than";
        var stop = solution.Stopped == StopReason.TimeLimit ? " A longer --time-limit may narrow this." : "";
        return solution.Gap == 0
            ? "No plan can do better."
            : $"The plan is within {Math.Ceiling(solution.Gap * 1000) / 10:0.#}% of the best possible: "
                + $"none {limit} {Amount(solution.Bound, objective)}.{stop}";
    }

    private static string Amount(double value, Objective objective) => objective switch
    {
        Objective.Clearance => Wording.Duration(value),
        Objective.TotalTime => PersonTime(value),
        Objective.Evacuees => Wording.Count(value, "person", "people"),
        _ => Wording.Count(value, "vehicle"),
    };

    private static string PersonTime(double seconds) =>
        seconds < 36_000 ? Wording.Count(seconds / 60, "person-minute") : Wording.Count(seconds / 3600, "person-hour");
}
