using GisEvac.Layers.Results;
using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Layers.Exports.Sumo;

/// <summary>What a junction shows in each second: one of SUMO's letters for each lane link.</summary>
/// <param name="RepeatFrom">The second at which it goes on after the last.</param>
internal sealed record LightProgram(UsedJunction Junction, IReadOnlyList<string> States, int RepeatFrom);

/// <summary>Turns signal timings and officer posts into one program for each junction that has either.</summary>
internal sealed class Lights(Problem problem, Plan plan, PlanFlows flows)
{
    private const int YellowSeconds = 3;

    private readonly Dictionary<Id<Signal>, Signal> signals = problem.Network.Signals.ToDictionary(signal => signal.Id);
    private readonly Dictionary<Id<Signal>, SignalTiming> timings = plan.Timings.ToDictionary(timing => timing.Signal);
    private readonly Dictionary<Id<Junction>, OfficerPost> posts = OfficerPost.AllOf(problem, flows).ToDictionary(post => post.Junction);

    /// <summary>Null where there is neither a signal nor an officer.</summary>
    public LightProgram? At(UsedJunction junction)
    {
        var timed = junction.Movements.Select(movement => movement.Signal).OfType<Id<Signal>>().Distinct().Select(id => timings[id]).ToList();
        var post = posts.GetValueOrDefault(junction.Id);
        if (timed.Count == 0 && post is null)
        {
            return null;
        }

        var period = timed.Select(timing => SignalTiming.CycleSeconds(signals[timing.Signal], timing.Cycles[^1])).Aggregate(1, CommonPeriod);
        var settled = timed.Select(SettledAt).Append(post is null ? 0 : post.EndSeconds + flows.IntervalSeconds).Max();

        // One period more, since a yellow at the start follows a green at the end.
        var seconds = settled + (2 * period);
        var open = junction.Movements.Select(movement => Open(movement, post, seconds)).ToList();
        var states = Enumerable.Range(0, settled + period).Select(second => State(junction, open, second < YellowSeconds && settled == 0
            ? second + period
            : second));
        return new LightProgram(junction, [.. states], settled);
    }

    private static int CommonPeriod(int a, int b) => a / (int)System.Numerics.BigInteger.GreatestCommonDivisor(a, b) * b;

    // Of streams that have green together and conflict, the busier has right of way.
    private static string State(UsedJunction junction, List<bool[]> open, int second)
    {
        var movements = junction.Movements;
        var letters = movements.Index().ToDictionary(turn => turn.Item.Id, turn =>
            !open[turn.Index][second] ? (open[turn.Index].AsSpan(Math.Max(0, second - YellowSeconds)..second).Contains(true) ? 'y' : 'r')
            : Enumerable.Range(0, turn.Index).Any(i => open[i][second] && junction.Conflicts.Conflict(movements[i], turn.Item)) ? 'g'
            : 'G');
        return string.Concat(junction.Lanes.Select(lane => letters[lane.Movement.Id]));
    }

    private static void Set(bool[] open, int start, int end, bool value)
    {
        (start, end) = (Math.Clamp(start, 0, open.Length), Math.Clamp(end, 0, open.Length));
        open.AsSpan(start..end).Fill(value);
    }

    // When only the last cycle is left, yellows included.
    private int SettledAt(SignalTiming timing) => timing.Cycles.Count == 1 ? 0
        : timing.StartSeconds + timing.Cycles.Sum(greens => SignalTiming.CycleSeconds(signals[timing.Signal], greens));

    private bool[] Open(Movement movement, OfficerPost? post, int seconds)
    {
        var open = new bool[seconds];
        if (movement.Signal is { } id)
        {
            var longest = timings[id].Cycles.Max(greens => SignalTiming.CycleSeconds(signals[id], greens));
            var greens = timings[id].Greens(signals[id], seconds + longest).FindAll(green => green.Phase.Movements.Contains(movement.Id));
            var starts = greens.Select(green => (green.Phase.Ring, green.StartSeconds)).ToHashSet();
            foreach (var green in greens)
            {
                var cleared = green.EndSeconds + green.Phase.ClearanceSeconds;
                Set(open, green.StartSeconds, starts.Contains((green.Phase.Ring, cleared)) ? cleared : green.EndSeconds, true);
            }
        }
        else
        {
            Array.Fill(open, true);
        }

        if (post is not null && post.Movements.Contains(movement.Id))
        {
            HoldForWalkers(open, movement, post);
        }

        return open;
    }

    // Once a minute the officer stops the traffic, for as long as that minute's walkers need on the busiest crosswalk in its way.
    private void HoldForWalkers(bool[] open, Movement movement, OfficerPost post)
    {
        var crossing = flows.Walkways
            .Where(walk => post.Crosswalks.Contains(walk.Link.Id) && JunctionConflicts.Conflict(movement, walk.Link)).ToList();
        for (var start = post.StartSeconds; start < post.EndSeconds; start += flows.IntervalSeconds)
        {
            var needed = crossing.Select(walk => walk.People[start / flows.IntervalSeconds] * 3600 / walk.Link.CapacityPph);
            Set(open, start, start + (int)Math.Round(needed.DefaultIfEmpty().Max()), false);
        }
    }
}
