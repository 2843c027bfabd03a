namespace GisEvac.Solver.Fast.Loading;

/// <summary>The last sweep: each party that queues sets off as late as still gets it out in the same step.</summary>
internal static class QueueTrimming
{
    public static void Run(Ledger ledger)
    {
        var queueing = ledger.Parties
            .Where(party => party.RideTimes[^1] > party.Departure || party.Departure > party.WalkTimes[0] + party.Walk.Route.Lead)
            .OrderByDescending(party => party.Out)
            .ToList();
        foreach (var party in queueing)
        {
            var people = party.People;
            ledger.Remove(party, people);
            var ride = LatestTimes(ledger, party.Ride, party.RideTimes, party.RideTimes[^1], people);
            var (walk, lead) = (party.WalkTimes, party.Walk.Route.Lead);

            // A later time has room to pass but perhaps not to wait for, so each choice is tried whole.
            var trimmed = new Party(party.Via, party.Walk, LatestTimes(ledger, party.Walk, walk, ride[0] - lead, people), party.Ride, ride);
            if (ledger.RoomWith(trimmed) < people * (1 - 1e-5))
            {
                trimmed = new Party(party.Via, party.Walk, walk, party.Ride, party.RideTimes);
            }

            ledger.Add(trimmed, people);
        }

        ledger.Keep();
    }

    private static int[] LatestTimes(Ledger ledger, Track track, int[] times, int end, double people)
    {
        var latest = new int[times.Length];
        for (var stage = times.Length - 1; stage >= 0; stage--)
        {
            var time = Math.Min(end, track.Stages[stage].LastTime);
            while (time > times[stage] && !Fits(ledger.Taken, track.Stages[stage].Claims, time, (float)people))
            {
                time--;
            }

            latest[stage] = end = time;
        }

        return latest;
    }

    private static bool Fits(float[] taken, Claim[] claims, int time, float people)
    {
        foreach (var (origin, load) in claims)
        {
            if (taken[origin + time] + (people * load) > 1 + 1e-6)
            {
                return false;
            }
        }

        return true;
    }
}
