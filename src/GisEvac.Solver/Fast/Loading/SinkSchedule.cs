using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>What a guide asks of one sink: people by period on each of its walks and rides, with the periods stretched.</summary>
internal sealed class SinkSchedule
{
    private readonly double[] arrived;
    private readonly double[] departed;
    private readonly Dictionary<Cohort, double>? allotted;

    public SinkSchedule(Guide guide, SinkTracks via, ILookup<Route, Routing.Column> columns)
    {
        Starts = [.. guide.Grid.Of(via.Sink).Select(step => (int)Math.Round(guide.Stretched(via.Sink.Resource, step)))];
        (Walks, Rides) = (ByPeriod(via.Walks), ByPeriod(via.Rides));
        (arrived, departed) = (RunningTotals(Walks), RunningTotals(Rides));
        allotted = guide.Grid.Network.Cohorts.Count == 1 ? null : via.Walks
            .GroupBy(track => track.Route.Walkers!, track => columns[track.Route].Sum(column => column.People))
            .ToDictionary(cohort => cohort.Key, cohort => cohort.Sum());

        double[][] ByPeriod(Track[] tracks) => [.. Enumerable.Range(0, guide.Grid.Count).Select(period =>
            Array.ConvertAll(tracks, track => columns[track.Route].Where(column => column.Period == period).Sum(column => column.People)))];
    }

    public int[] Starts { get; }

    /// <summary>By period, then by track.</summary>
    public double[][] Walks { get; }

    public double[][] Rides { get; }

    public double People => departed[^1];

    /// <summary>Groups that keep to their allotments cannot take the seats that another has no choice but to use.</summary>
    public double AllottedTo(Cohort cohort) => allotted?.GetValueOrDefault(cohort) ?? double.PositiveInfinity;

    /// <summary>The period in which the person with so many before them should arrive.</summary>
    public int ArrivalPeriod(double people) => PeriodOf(arrived, people);

    /// <summary>The steps for which that person should wait at the sink.</summary>
    public int Lead(double people) => Math.Max(0, (int)(StepOf(departed, people) - StepOf(arrived, people)));

    private static double[] RunningTotals(double[][] byPeriod) => [.. Enumerable.Range(0, byPeriod.Length + 1).Select(j => byPeriod[..j].Sum(row => row.Sum()))];

    private static int PeriodOf(double[] totals, double people)
    {
        var period = 0;
        while (period + 2 < totals.Length && totals[period + 1] <= people && totals[period + 1] < totals[^1])
        {
            period++;
        }

        return period;
    }

    private double StepOf(double[] totals, double people)
    {
        var period = PeriodOf(totals, people);
        var share = (people - totals[period]) / Math.Max(Ledger.Nobody, totals[period + 1] - totals[period]);
        return Starts[period] + (Math.Min(1, share) * (Starts[period + 1] - Starts[period]));
    }
}
