using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Routing;

/// <summary>A price of at least zero for a whole step of each resource in each period. Most resources have none.</summary>
internal sealed class Prices(PeriodGrid grid, IReadOnlyList<(Resource Resource, double[] PerPeriod)> priced)
{
    private readonly Dictionary<int, double[]> byIndex = priced.ToDictionary(entry => entry.Resource.Index, entry => entry.PerPeriod);

    public PeriodGrid Grid { get; } = grid;

    public IReadOnlyList<(Resource Resource, double[] PerPeriod)> Priced { get; } = priced;

    public double[]? Of(int resource) => byIndex.GetValueOrDefault(resource);

    /// <summary>The same prices, with the periods stretched to another deadline.</summary>
    public Prices Until(int steps) => new(new PeriodGrid(Grid.Network, Grid.Control, steps, Grid.Count), Priced);

    /// <summary>For each arc, what a person or a car equivalent pays to enter it; null where that is always nothing.</summary>
    public Toll?[] TollsIn(ArcGraph graph)
    {
        var isPriced = new bool[Grid.Network.Resources.Count];
        foreach (var (resource, _) in Priced)
        {
            isPriced[resource.Index] = true;
        }

        var tolls = new Toll?[graph.Arcs.Length];
        for (var arc = 0; arc < tolls.Length && Priced.Count > 0; arc++)
        {
            foreach (var use in graph.UsesOf(arc))
            {
                if (isPriced[use.Resource])
                {
                    tolls[arc] = Toll.Of(Grid.Of(use.Resource), byIndex[use.Resource], use.Load).Plus(tolls[arc]);
                }
            }
        }

        return tolls;
    }
}

/// <summary>A price that changes in time: <c>Costs[i]</c> holds from <c>Changes[i - 1]</c> up to <c>Changes[i]</c>.</summary>
internal sealed record Toll(int[] Changes, double[] Costs)
{
    public static Toll Of(int[] periods, double[] prices, double load)
    {
        var filled = Enumerable.Range(0, prices.Length).Where(j => periods[j + 1] > periods[j]).DefaultIfEmpty().ToList();
        return new Toll([.. filled.Skip(1).Select(j => periods[j])], [.. filled.Select(j => prices[j] * load)]);
    }

    public int PieceAt(int step)
    {
        var piece = 0;
        while (piece < Changes.Length && Changes[piece] <= step)
        {
            piece++;
        }

        return piece;
    }

    public double At(int step) => Costs[PieceAt(step)];

    public Toll Plus(Toll? other)
    {
        if (other is null)
        {
            return this;
        }

        int[] changes = [.. Changes.Union(other.Changes).Order()];
        return new Toll(changes, [.. changes.Prepend(int.MinValue).Select(step => At(step) + other.At(step))]);
    }
}
