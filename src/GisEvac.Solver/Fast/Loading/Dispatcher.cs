using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// Makes up parties that get out through one sink by a given step. Ride and walk are as late as there is room for, so people wait at
/// the venue rather than in the street. It serves for one sweep through time.
/// </summary>
internal sealed class Dispatcher(SinkTracks via, Ledger ledger)
{
    public SinkTracks Via { get; } = via;

    public Sink Sink => Via.Sink;

    public TrackSearch[] Walks { get; } = [.. via.Walks.Select(track => new TrackSearch(track, ledger.Taken, false))];

    public TrackSearch[] Rides { get; } = [.. via.Rides.Select(track => new TrackSearch(track, ledger.Taken, false))];

    public static bool FindRide(TrackSearch ride, int arrival)
    {
        var time = arrival - ride.Track.Route.Steps;
        if (!ride.Find(time, time))
        {
            return false;
        }

        ride.Hasten();
        return true;
    }

    /// <summary>A party for a ride just found; null if this walk has no room.</summary>
    public Party? Meet(TrackSearch ride, TrackSearch walk)
    {
        var (lead, departure) = (walk.Track.Route.Lead, ride.StartTime);
        if (!walk.Find(departure - lead, Sink.Holding > 0 ? 0 : departure - lead)
            || ledger.RosterOf(walk.Track.Route.Walkers!).ReadyFor(walk.StartTime) < Roster.Few)
        {
            return null;
        }

        var ready = walk.EndTime + lead;
        return Ledger.FirstFull(ledger.Taken.AsSpan(Via.Waiting + ready, departure - ready)) >= 0
            ? null
            : new Party(Via, walk.Track, walk.Found, ride.Track, ride.Found);
    }
}
