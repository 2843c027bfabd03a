using CsCheck;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Model.Tests.Checking;

namespace GisEvac.Model.Tests.Plans;

public class PlanTests
{
    // Ring 1 takes 3 + 1 + 4 + 2 s and ring 2 takes 5 + 1 s, so barrier 2 starts 10 s into the cycle.
    [Fact]
    public void Rings_start_together_and_the_last_cycle_repeats()
    {
        var signal = Crossing.Streets().Signal("X")
            .Phase("", 1, 9, 1).Phase("", 1, 9, 2).Phase("", 1, 9, 1, ring: 2).Phase("", 1, 9, 3, barrier: 2).Build().Signals[0];
        var timing = new SignalTiming(signal.Id, -2, [[3, 4, 5, 2], [1, 1, 9, 1]]);
        Assert.Equal([15, 14], timing.Cycles.Select(greens => SignalTiming.CycleSeconds(signal, greens)));
        Assert.Equal(
            [(-2, 1), (2, 6), (-2, 3), (8, 10), (13, 14), (15, 16), (13, 22), (23, 24), (27, 28), (29, 30), (27, 36), (37, 38)],
            timing.Greens(signal, 28).Select(green => (green.StartSeconds, green.EndSeconds)));
    }

    [Fact]
    public void Equal_neighbours_make_one_run() =>
        Assert.Equal([new(11, 2, 0.5), new(13, 1, 2), new(15, 1, 2)], FlowSeries.Of([0, 0.5, 0.5, 2, 0, 2, 0], start: 10).Runs);

    [Fact]
    public void Rounding_never_lets_the_running_total_drift() =>
        Gen.OneOf(Gen.Const(0.0), Gen.Const(1.0 / 3), Gen.Double[0, 5], Gen.Double[0, 1e-6]).Array[0, 500].Sample(flows =>
        {
            var (stored, drift) = (new double[flows.Length], 0.0);
            FlowSeries.Of(flows).AddTo(stored);
            return flows.Zip(stored).All(pair => Math.Abs(drift += pair.First - pair.Second) <= 1.01e-5);
        }, seed: "0000000000a1", threads: 1);

    // One person is out at the end of each of steps 10 to 13.
    [Fact]
    public void The_outcome_counts_people_out_at_the_end_of_their_step()
    {
        var outcome = new Outcome(Crossing.Problem, Crossing.Plan);
        Assert.Equal((4, 2, 0), (outcome.Evacuated, outcome.Cars, outcome.Buses));
        Assert.Equal((14, 12, 14), (outcome.ClearanceSeconds, outcome.SecondsUntil(0.5), outcome.SecondsUntil(0.9)));
        Assert.Equal([14, 11 + 12 + 13 + 14, 4, 2],
            Enum.GetValues<Objective>()
                .Select(goal => new Outcome(Crossing.Problem with { Objective = goal }, Crossing.Plan).ObjectiveValue));
    }

    [Fact]
    public void A_plan_that_leaves_people_behind_has_no_clearance_time()
    {
        var outcome = new Outcome(Crossing.Problem with { People = 5 }, Crossing.Plan);
        Assert.Equal((null, null, 14), (outcome.ClearanceSeconds, outcome.SecondsUntil(0.9), outcome.LastOutSeconds));
    }
}
