namespace GisEvac.Solver.Fast.Loading;

/// <summary>The last sweep: each party that queues on the road sets off as late as still gets it out in the same step.</summary>
internal static class QueueTrimming
{
    public static void Run(Ledger ledger)
    {
        var queueing = ledger.Parties.Where(party => party.RideTimes[^1] > party.Departure).OrderByDescending(party => party.Out).ToList();
        foreach (var party in queueing)
        {
            var people = party.People;
            ledger.Remove(party, people);
            var (walk, ride) = (party.WalkTimes, LatestTimes(ledger, party.Ride, party.RideTimes, people));
            var delay = ride[0] - party.Departure;

            // The walk moves with the ride if it can; failing that they wait at the sink, and failing that nothing changes.
            Party[] options =
            [
                new(party.Via, party.Walk, Array.ConvertAll(walk, time => time + delay), party.Ride, ride),
                new(party.Via, party.Walk, walk, party.Ride, ride),
            ];
            ledger.Add(
                Array.Find(options, option => ledger.RoomWith(option) >= people * (1 - 1e-5)) ?? new Party(party.Via, party.Walk, walk, party.Ride, party.RideTimes),
                people);
        }

        ledger.Keep();
    }

    private static int[] LatestTimes(Ledger ledger, Track track, int[] times, double people)
    {
        int[] latest = [.. times];
        for (var stage = times.Length - 2; stage >= 0; stage--)
        {
            var claims = track.Stages[stage].Claims;
            latest[stage] = Math.Min(latest[stage + 1], track.Stages[stage].LastTime);
            while (latest[stage] > times[stage] && !Fits(claims, latest[stage]))
            {
                latest[stage]--;
            }
        }

        return latest;

        bool Fits(Claim[] claims, int time)
        {
            foreach (var (origin, load) in claims)
            {
                if (ledger.Taken[origin + time] + (people * load) > 1 + 1e-6)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
