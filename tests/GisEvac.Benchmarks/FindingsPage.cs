using System.CommandLine;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Model.Scenarios;
using GisEvac.Solver;
using GisEvac.TestKit;

namespace GisEvac.Benchmarks;

/// <summary>Writes docs/findings.md: whether section 5.3 of the paper holds on the sample district.</summary>
internal static class FindingsPage
{
    private static readonly int[] Windows = [900, 1800, 3600];
    private static readonly Scenario HalfHour = SampleDistrict.Scenario with { WindowSeconds = 1800, WalkOut = 0 };

    public static Command Command()
    {
        var command = new Command("findings", "Tries the paper's findings on the sample district, and writes docs/findings.md.");
        command.SetAction(_ => File.WriteAllText(Checkout.PathOf("docs/findings.md"), Page().ReplaceLineEndings("\n")));
        return command;
    }

    private static string Page()
    {
        var pretimed = Array.ConvertAll(Windows, window => Trial.Of(HalfHour with { WindowSeconds = window }));
        var dynamic = Array.ConvertAll(Windows, window => Trial.Of(HalfHour with { WindowSeconds = window, Control = Control.Dynamic }));
        var gains = pretimed.Zip(dynamic, (fixedTime, varied) => (varied.Outcome.Evacuated / fixedTime.Outcome.Evacuated) - 1).ToList();
        var controlRows =
            Windows.Select((window, i) => $"| {window:N0} s | {pretimed[i].People} | {dynamic[i].People} | {gains[i]:0.0%} |");
        var whole = Trial.Of(SampleDistrict.Scenario with { Control = Control.Dynamic, Objective = Objective.TotalTime });
        var greens = SampleDistrict.WalkersGreens(whole.Problem, whole.Solution.Plan);
        var (early, late) = (greens[..(greens.Count / 2)].Average(), greens[(greens.Count / 2)..].Average());
        var (split, conventional) = (pretimed[1], Trial.Of(HalfHour with { Phasing = Phasing.Conventional }));
        var vehicles = Trial.Of(HalfHour with { Objective = Objective.Vehicles });
        var (byPeople, byVehicles) = (split.Outcome, vehicles.Outcome);
        return $"""
            # The paper's findings

            Zhang & Chang (2014, section 5.3) draw conclusions from one stadium. This page tries them on the made-up
            [sample district](../osm-samples/README.md): 20,000 people, 60 buses, nobody walking out within a window,
            the fast solver at its default settings.
            This command writes it:

            ```sh
            dotnet run --project tests/GisEvac.Benchmarks -- findings
            ```

            The plans are not proved optimal. Where two differ by less than their gaps,
            the tables compare the plans found and not the best possible.

            ## Dynamic against pre-timed control

            | window | out, pre-timed | out, dynamic | gain |
            | --- | --- | --- | --- |
            {string.Join('\n', controlRows)}

            - Dynamic control gets more people out: {Verdict(gains.TrueForAll(gain => gain > 0))}.
            - It gains most early: {Verdict(gains[0] >= gains.Max())}.
            - The walkers' green shrinks as the crowd reaches the cars: {Verdict(late < 0.9 * early)}, judged by a fall of a tenth.
              In a whole evacuation for the least total time,
              the busiest crosswalk gets {early:0} s a cycle in the first half and {late:0} s
              in the second: {string.Join(", ", greens)}.

            ## Split against conventional phasing

            | phasing | out in 1,800 s | greatest sum of a turn's and its crosswalk's flow ÷ capacity |
            | --- | --- | --- |
            | split | {split.People} | {split.Peak:0.00} |
            | conventional | {conventional.People} | {conventional.Peak:0.00} |

            The sum passes 1 under conventional phasing and never under split phasing:
            {Verdict(conventional.Peak > 1.001 && split.Peak < 1.001)}.

            ## Counting evacuees against counting vehicles

            | most of | people | cars | buses | buses among vehicles |
            | --- | --- | --- | --- | --- |
            | evacuees | {Mix(byPeople.Evacuated, byPeople.Cars, byPeople.Buses)} |
            | vehicles | {Mix(byVehicles.Evacuated, byVehicles.Cars, byVehicles.Buses)} |
            | evacuees, in the paper's Table 2 | {Mix((2017 * 2) + (60 * 20), 2017, 60)} |
            | vehicles, in the paper's Table 2 | {Mix((2384 * 2) + (5 * 20), 2384, 5)} |

            - Counting evacuees gives more people: {Verdict(byPeople.Evacuated > byVehicles.Evacuated)}.
            - It gives fewer vehicles: {Verdict(byPeople.Cars + byPeople.Buses < byVehicles.Cars + byVehicles.Buses)}.
            - It gives a larger share of buses: {Verdict(byPeople.Buses / byPeople.Cars > byVehicles.Buses / byVehicles.Cars)}.

            ## The paper's own numbers

            Appendix A's example, 10 buses of 50 and 500 cars of 2, comes out exactly from both solvers (`AppendixATests`).

            The flows of Table 2 and Figure 7 and the timings of Table 1 cannot be reproduced. They come from the network of Figure 5, whose
            lengths and capacities are not in the text, and the rows of Table 1(b) add to 264 s where it states a cycle of 139 s.

            """;
    }

    private static string Verdict(bool holds) => holds ? "**holds**" : "**does not hold**";

    private static string Mix(double people, double cars, double buses) =>
        $"{people:N0} | {cars:N0} | {buses:0.#} | {buses / (cars + buses):0.0%}";

    private sealed record Trial(Problem Problem, Solution Solution)
    {
        public Outcome Outcome { get; } = new(Problem, Solution.Plan);

        public string People => $"{Outcome.Evacuated:N0} (gap {Solution.Gap:0%})";

        public double Peak => SampleDistrict.PeakOfTurnAndCrosswalk(Problem, Solution.Plan);

        public static Trial Of(Scenario scenario)
        {
            var problem = SampleDistrict.ProblemOf(scenario);
            return new Trial(problem, Planner.Solve(problem, scenario.Solving, null, CancellationToken.None));
        }
    }
}
