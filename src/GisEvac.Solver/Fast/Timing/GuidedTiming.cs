using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast.Timing;

/// <summary>Turns the flows that a guide sends through each signal into legal greens.</summary>
internal sealed class GuidedTiming(Guide guide)
{
    // In less time than this a flow is a single platoon, which says little of the share that it needs.
    private const int ShortestPeriodSeconds = 60;

    private readonly PeriodLoads loads = new(guide.Grid, guide.Columns);
    private readonly int stepSeconds = guide.Grid.Network.Problem.StepSeconds;

    /// <summary>Splits for the most that each stream needs in any period.</summary>
    public GreenSplitter Splitter(Controller controller) => SplitterFor(controller, Enumerable.Range(0, guide.Grid.Count));

    public SignalTiming Of(Controller controller)
    {
        var busy = controller.Resources.FindAll(resource => loads.Of(resource) is not null);
        if (guide.Grid.Control == Control.Pretimed || busy.Count == 0)
        {
            return new SignalTiming(controller.Signal.Id, 0, [Greens(controller, Splitter(controller), 0)]);
        }

        var cycles = new List<IReadOnlyList<int>>();
        var periods = Enumerable.Range(0, guide.Grid.Count).Where(period => busy.Exists(resource => loads.Of(resource)![period] > 0));
        var seconds = 0;
        foreach (var period in periods)
        {
            var greens = Greens(controller, SplitterFor(controller, [period]), period);
            var end = busy.Where(resource => loads.Of(resource)![period] > 0)
                .Max(resource => guide.Stretched(resource, guide.Grid.Of(resource.Index)[period + 1])) * stepSeconds;
            for (var cycle = controller.CycleSeconds(greens); cycles.Count == 0 || seconds + (cycle / 2) < end; seconds += cycle)
            {
                cycles.Add(greens);
            }
        }

        return new SignalTiming(controller.Signal.Id, 0, cycles);
    }

    private int[] Greens(Controller controller, GreenSplitter splitter, int period) =>
        splitter.Best(CycleRange.Of(controller, guide.Grid.Control), guide.Timings.GetValueOrDefault((controller, period)));

    private GreenSplitter SplitterFor(Controller controller, IEnumerable<int> periods) => new(controller, controller.Resources
        .Where(resource => loads.Of(resource) is not null)
        .Select(resource => new Demand(resource.Stream!, periods.Max(period => ShareNeeded(resource, period))))
        .Where(demand => demand.Share > 0));

    private double ShareNeeded(Resource resource, int period)
    {
        var starts = guide.Grid.Of(resource.Index);
        var steps = guide.Stretched(resource, starts[period + 1]) - guide.Stretched(resource, starts[period]);
        var shortest = Math.Min((double)ShortestPeriodSeconds / stepSeconds, guide.Grid.Window(resource) / (2.0 * guide.Grid.Count));
        return loads.Of(resource)![period] / Math.Max(1, Math.Max(steps, shortest));
    }
}
