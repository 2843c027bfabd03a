using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// Makes up parties that leave one sink in a given step. The ride is the earliest that has room and the walk the latest, so
/// people wait at the venue or the sink rather than in the street. It serves for one sweep through time.
/// </summary>
internal sealed class Dispatcher(SinkTracks via, Ledger ledger)
{
    // The sink was full in the step before this, so nobody can wait there from any earlier.
    private int earliestReady;

    public SinkTracks Via { get; } = via;

    public Sink Sink => Via.Sink;

    public TrackSearch[] Walks { get; } = [.. via.Walks.Select(track => new TrackSearch(track, ledger.Taken, false))];

    public TrackSearch[] Rides { get; } = [.. via.Rides.Select(track => new TrackSearch(track, ledger.Taken, true))];

    public bool IsOpen(int step) => step >= Sink.Earliest && step < ledger.Layout.HorizonSteps && ledger.Taken[Via.Departures + step] < Ledger.Full;

    /// <summary>A party for a ride just found, ready by the given step; null if this walk has no room.</summary>
    public Party? Meet(TrackSearch ride, int departure, TrackSearch walk, int readyBy)
    {
        var lead = walk.Track.Route.Lead;
        if (!walk.Find(readyBy - lead, (Sink.Holding > 0 ? Math.Min(earliestReady, departure) : departure) - lead))
        {
            return null;
        }

        if (ledger.RosterOf(walk.Track.Route.Walkers!).ReadyFor(walk.StartTime) < Roster.Few)
        {
            return null;
        }

        for (var step = departure - 1; step >= walk.EndTime + lead; step--)
        {
            if (ledger.Taken[Via.Waiting + step] >= Ledger.Full)
            {
                earliestReady = step + 1;
                return null;
            }
        }

        return new Party(Via, walk.Track, walk.Found, ride.Track, ride.Found);
    }
}
