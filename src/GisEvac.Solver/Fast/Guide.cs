using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast;

/// <summary>How many should take each route in each period. It is an estimate for the loader to follow, not yet a plan.</summary>
internal sealed class Guide
{
    private readonly double effortCost;

    public Guide(PeriodProgram program)
    {
        (Grid, Goal, Prices, Stretch) = (program.Grid, program.Goal, program.Prices, program.Stretch);
        (Achieved, effortCost) = (program.Achieved, program.EffortCost);
        RowsPerPeriod = program.RowCount / Grid.Count;
        Timings = program.Timings();
        Directions = new Directions(Grid.Network.Walks);
        var byVolume = program.Columns
            .Where(column => column.People > 0)
            .GroupBy(column => column.Route)
            .OrderByDescending(route => route.Sum(column => column.People));
        var agreeing = byVolume.ToLookup(route => Directions.TryAdopt(route.Key));
        Columns = [.. agreeing[true].SelectMany(route => route)
            .Select(column =>
                new Column(column.Route, column.Period, column.Start, column.Length, column.Offsets) { People = column.People })];
        Contrary = [.. agreeing[false].Select(route => route.Key)];
        Routes = [.. agreeing[true].Select(route => route.Key)];
    }

    public PeriodGrid Grid { get; }

    public Goal Goal { get; }

    public Prices Prices { get; }

    /// <summary>The steps that it needs beyond the grid's deadline; every sink's periods are to be drawn out in proportion.</summary>
    public double Stretch { get; }

    public double Achieved { get; }

    public int RowsPerPeriod { get; }

    public IReadOnlyDictionary<(Controller Signal, int Period), IdealTiming> Timings { get; }

    public Directions Directions { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The busiest first.</summary>
    public IReadOnlyList<Route> Routes { get; }

    /// <summary>Walks left out because they run against a busier one.</summary>
    public IReadOnlyList<Route> Contrary { get; }

    public int Steps => Grid.Steps + (int)Math.Ceiling(Stretch);

    /// <summary>What one more person on a route costs the others, and in detour.</summary>
    public double CostOf(Route route) => (effortCost * route.Effort) + TollOf(route);

    public double TollOf(Route route) => route.Uses.Sum(TollOf);

    public double TollOf(RouteUse use) => use.Load * Prices.Of(use.Resource)?.Average() ?? 0;

    /// <summary>A step of a resource's periods, after stretching.</summary>
    public double Stretched(Resource resource, int step) =>
        resource.Earliest + ((step - resource.Earliest) * (1 + (Stretch / Math.Max(1, Grid.Window(resource)))));
}
