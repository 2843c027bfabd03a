using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Bounds;

/// <summary>What each second of green for one stream is worth.</summary>
internal sealed class PricedStream
{
    public PricedStream(Resource resource, double[] prices, PeriodGrid grid)
    {
        var stepSeconds = grid.Network.Problem.StepSeconds;
        var periods = grid.Of(resource.Index);
        Stream = resource.Stream!;
        Spells = [.. Enumerable.Range(0, grid.Count)
            .Where(period => periods[period + 1] > periods[period])
            .Select(period => (periods[period] * stepSeconds, periods[period + 1] * stepSeconds, prices[period] / stepSeconds))];
    }

    public SignalStream Stream { get; }

    /// <summary>In time order and without gaps, in seconds.</summary>
    public (int From, int To, double Price)[] Spells { get; }

    /// <summary>If it were always green.</summary>
    public double Worth => WorthBefore(int.MaxValue / 2);

    public double WorthBefore(int second)
    {
        var worth = 0.0;
        foreach (var (from, to, price) in Spells)
        {
            worth += price * Math.Clamp(second - from, 0, to - from);
        }

        return worth;
    }
}
