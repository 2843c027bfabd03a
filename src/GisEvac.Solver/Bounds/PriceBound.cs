using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Bounds;

/// <summary>
/// The Lagrangian bound. Let everyone pay tolls in place of keeping to capacities. A legal plan pays no more than all capacity is
/// worth, so its reward is at most that worth plus the most that people could earn net of tolls. This holds for any prices at all;
/// the linear programs only choose good ones.
/// </summary>
internal sealed class PriceBound(FlowNetwork network, TimedRouteFinder finder)
{
    // Covers the single-precision loads and the label search's precision along the longest route.
    private const double RoundingAllowance = 1e-5;

    /// <summary>The most evacuees, or vehicles, that any plan gets out by the prices' deadline.</summary>
    public double MostOut(Prices prices, double reward) => MostReward(prices, reward) / reward;

    /// <summary>The same without prices, which needs no search.</summary>
    public double MostOutFreely(int steps) => MostProfit(1, sink => [(sink.Earliest, Math.Min(steps - sink.ToExit, sink.LastStep + 1), 0)]);

    /// <summary>True if no plan gets everyone who can go out by the prices' deadline.</summary>
    public bool ProvesTooShort(Prices prices, double reward) => MostReward(prices, reward) < reward * network.Evacuable * (1 - 1e-11);

    private static List<Place> Best(IEnumerable<Place> places, double people)
    {
        var best = new List<Place>();
        foreach (var place in places.Where(place => place.Profit > 0).OrderByDescending(place => place.Profit).TakeWhile(_ => people > 0))
        {
            best.Add(place with { People = Math.Min(people, place.People) });
            people -= place.People;
        }

        return best;
    }

    private double MostReward(Prices prices, double reward)
    {
        finder.Search(prices);
        return (CapacityWorth(prices) * (1 + RoundingAllowance)) + MostProfit(reward, finder.Spells);
    }

    // Sinks keep their own limits step by step in MostProfit, which is tighter than pricing them by the period.
    private double CapacityWorth(Prices prices)
    {
        var sinks = network.Sinks.Select(sink => sink.Resource).ToHashSet();
        var plain = prices.Priced
            .Where(entry => entry.Resource.Stream is null && !sinks.Contains(entry.Resource))
            .Sum(entry => entry.PerPeriod
                .Select((price, period) => entry.Resource.SupplyOf is null ? price : entry.PerPeriod[period..].Max()) // People keep.
                .Select((price, period) => price * prices.Grid.OpenSteps(entry.Resource, period))
                .Sum());
        var signalled = prices.Priced
            .Where(entry => entry.Resource.Stream is not null)
            .GroupBy(entry => entry.Resource.Stream!.Controller)
            .Sum(signal =>
            {
                var streams = signal.Select(entry => new PricedStream(entry.Resource, entry.PerPeriod, prices.Grid)).ToList();
                var dynamic = DynamicGreenWorth.Most(signal.Key, streams);
                var pretimed = PretimedGreenWorth.Most(signal.Key, streams);
                Trace.Log($"      signal {signal.Key.Signal.Id} streams {streams.Count} dyn {dynamic:F0} pre {pretimed:F0}", 3);
                return prices.Grid.Control == Control.Dynamic ? dynamic : Math.Min(dynamic, pretimed);
            });
        Trace.Log($"   worth plain {plain:F0} signals {signalled:F0}", 2);
        return plain + signalled;
    }

    /// <summary>The best use of the seats, the fleet and the walk-out allowance by a crowd that pays tolls.</summary>
    private double MostProfit(double reward, Func<Sink, IEnumerable<(int From, int To, double Cost)>> spellsAt)
    {
        var byMode = network.Sinks
            .SelectMany(sink => Best(spellsAt(sink).Select(spell => PlaceAt(sink, spell.From, spell.To, (reward * sink.Worth) - spell.Cost)), sink.Seats))
            .ToLookup(place => place.Sink.Mode);
        List<Place> others = [.. byMode[Mode.Car], .. byMode[Mode.Rail], .. Best(byMode[Mode.Walk], network.Quota(Mode.Walk))];
        var (buses, fleet) = (byMode[Mode.Bus].ToList(), network.Quota(Mode.Bus));
        var loads = buses.Select(place => place.Sink.QuotaLoad).Distinct().ToList();
        if (loads.Count <= 1)
        {
            return Best([.. others, .. Best(buses, fleet / loads.FirstOrDefault(1))], network.Problem.People).Sum(place => place.Profit * place.People);
        }

        // Buses of several sizes: any price on a bus gives a bound, and halving finds the best.
        var (low, high, least) = (0.0, buses.Max(place => place.Profit / place.Sink.QuotaLoad), double.PositiveInfinity);
        for (var i = 0; i < 50; i++)
        {
            var price = (low + high) / 2;
            var charged = buses.Select(place => place with { Profit = place.Profit - (price * place.Sink.QuotaLoad) });
            var taken = Best([.. others, .. charged], network.Problem.People);
            least = Math.Min(least, (price * fleet) + taken.Sum(place => place.Profit * place.People));
            (low, high) = taken.Where(place => place.Sink.Mode == Mode.Bus).Sum(place => place.People * place.Sink.QuotaLoad) > fleet
                ? (price, high)
                : (low, price);
        }

        return least;
    }

    private Place PlaceAt(Sink sink, int from, int to, double profit) => new(sink, profit, sink.PeoplePerStep * network.OpenSteps(sink.Resource, from, to));

    private readonly record struct Place(Sink Sink, double Profit, double People);
}
