using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>People who make a whole journey together, with the time of each stage of their walk and their ride.</summary>
internal sealed class Party(SinkTracks via, Track walk, int[] walkTimes, Track ride, int[] rideTimes)
{
    public SinkTracks Via { get; } = via;

    public Track Walk { get; } = walk;

    public int[] WalkTimes { get; } = walkTimes;

    public Track Ride { get; } = ride;

    public int[] RideTimes { get; } = rideTimes;

    /// <summary>Changed only by the <see cref="Ledger"/>.</summary>
    public double People { get; set; }

    public Sink Sink => Via.Sink;

    public Cohort Cohort => Walk.Route.Walkers!;

    public int Ready => WalkTimes[^1] + Walk.Route.Steps + Sink.AccessSteps;

    public int Departure => RideTimes[0];

    /// <summary>The step in which they reach safety.</summary>
    public int Out { get; } = rideTimes[^1] + ride.Route.Steps;
}
