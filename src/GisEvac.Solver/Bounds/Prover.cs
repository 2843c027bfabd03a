using GisEvac.Model.Problems;
using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Bounds;

/// <summary>What a plan is known to rest on, as a start for the search for good prices.</summary>
internal sealed record Hint(IReadOnlyList<Route> Routes, Prices Prices, int Steps);

/// <summary>Proves a bound on the objective, and tightens it on request.</summary>
internal sealed class Prover
{
    private const int MostSteps = 1 << 26;
    private const int CurvePoints = 300;
    private const int RoundsPerBound = 4;

    private readonly FlowNetwork network;
    private readonly Control control;
    private readonly TimedRouteFinder finder;
    private readonly PriceBound bound;

    // At most this many are out within so many steps.
    private readonly SortedDictionary<int, double> mostOut = [];

    /// <summary>Starts from the bound without prices: free roads and walkways, and only the sinks' rates and seats.</summary>
    public Prover(FlowNetwork network, Control control)
    {
        (this.network, this.control, finder) = (network, control, new TimedRouteFinder(network));
        bound = new PriceBound(network, finder);
        if (!network.MustClear)
        {
            Record(network.Problem.WindowSteps!.Value, bound.MostOutFreely(network.Problem.WindowSteps.Value));
            return;
        }

        FewestSteps = FirstUnproved(0, MostSteps, steps => bound.MostOutFreely(steps) < network.Evacuable * (1 - 1e-11));
        foreach (var steps in network.Problem.Objective == Objective.TotalTime ? Spread(network.QuickestSteps, FewestSteps, CurvePoints) : [])
        {
            Record(steps, bound.MostOutFreely(steps));
        }
    }

    /// <summary>No plan gets everyone who can go out in fewer steps.</summary>
    public int FewestSteps { get; private set; }

    public double Bound => network.Problem.Objective switch
    {
        Objective.Clearance => FewestSteps * network.Problem.StepSeconds,
        Objective.TotalTime => LeastPersonSteps() * network.Problem.StepSeconds,
        _ => mostOut[network.Problem.WindowSteps!.Value],
    };

    /// <param name="isEnough">Told each new bound; true ends the work.</param>
    public void Tighten(Hint hint, int periods, Func<double, bool> isEnough, CancellationToken stop)
    {
        var goal = new Goal(false, 0.01) { SpareGreenSeconds = double.Parse(Environment.GetEnvironmentVariable("SPARE") ?? "25", System.Globalization.CultureInfo.InvariantCulture) };
        if (!network.MustClear)
        {
            Search(goal, hint.Steps, prices => Record(hint.Steps, bound.MostOut(prices, goal.Reward)));
            return;
        }

        var stretching = goal with { Stretches = true };
        Search(stretching, (int)(hint.Steps * 0.96), prices =>
        {
            bool TooShort(int steps) => !stop.IsCancellationRequested && bound.ProvesTooShort(prices.Until(steps), stretching.Reward);
            FewestSteps = TooShort(FewestSteps) ? FirstUnproved(FewestSteps + 1, (int)(1.1 * hint.Steps) + 2, TooShort) : FewestSteps;
        });

        // Total time is the area above the curve of people out, so every point of that curve needs its own ceiling.
        var points = network.Problem.Objective == Objective.TotalTime ? Spread(network.QuickestSteps, hint.Steps, 4).Prepend(network.QuickestSteps) : [];
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            Prices? last = null;
            Search(goal, (from + to + 1) / 2, prices => last = prices);
            foreach (var steps in Spread(from, to, 15).TakeWhile(_ => last is not null && !stop.IsCancellationRequested))
            {
                Record(steps, bound.MostOut(last!.Until(steps), goal.Reward));
            }
        }

        void Search(Goal aim, int steps, Action<Prices> prove)
        {
            if (isEnough(Bound) || stop.IsCancellationRequested)
            {
                return;
            }

            using var program = new PeriodProgram(new PeriodGrid(network, control, Math.Max(steps, network.QuickestSteps + 1), periods), aim);
            program.Limit(hint.Prices.Priced.Select(entry => entry.Resource));
            foreach (var column in hint.Routes.SelectMany(route => finder.Unhindered(route, program.Grid)))
            {
                program.Add(column);
            }

            var rounds = 0;
            var generation = new ColumnGeneration(program, finder) { Tolerance = 0.0002, IsEnough = () => ++rounds % RoundsPerBound == 0 && Proves() };
            if (generation.Run(stop))
            {
                Proves();
            }

            bool Proves()
            {
                prove(program.Prices);
                finder.Search(program.Prices);
                Trace.Log($"bound {Bound:F1} lp {program.Achieved:F1} {program.Size}");
                return isEnough(Bound);
            }
        }
    }

    private static IEnumerable<int> Spread(int after, int last, int count) =>
        Enumerable.Range(1, count).Select(i => after + (int)((long)(last - after) * i / count)).Distinct();

    /// <summary>Too short a time stays too short when it is shortened, so every proof on the way holds.</summary>
    private static int FirstUnproved(int low, int high, Func<int, bool> isTooShort)
    {
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = isTooShort(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Record(int steps, double most) => mostOut[steps] = Math.Min(most, mostOut.GetValueOrDefault(steps, double.PositiveInfinity));

    // Each step adds one for everyone who is not yet out when it starts, and no more are out by then than by any later time.
    private double LeastPersonSteps()
    {
        var (sum, ceiling, later) = (0.0, network.Evacuable, int.MaxValue);
        foreach (var (steps, most) in mostOut.Reverse().Append(new(network.QuickestSteps, 0)))
        {
            sum += (network.Evacuable - ceiling) * (later - steps);
            (ceiling, later) = (Math.Min(ceiling, most), steps);
        }

        return (sum + (network.Evacuable * (network.QuickestSteps + 1))) * (1 - 1e-9);
    }
}
