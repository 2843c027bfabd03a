using System.Numerics;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// Finds times with room for the stages of one track: the earliest after a start, or the latest before an end. Times that lead
/// nowhere are marked and never tried again, which is right for as long as the ledger only fills. One search serves one direction.
/// </summary>
internal sealed class TrackSearch(Track track, float[] taken, bool forward)
{
    private readonly int words = (track.Times / 64) + 1;
    private readonly int[] times = new int[track.Stages.Length];
    private ulong[]? dead;

    public Track Track { get; } = track;

    /// <summary>The times that the latest successful search found.</summary>
    public int[] Found => [.. times];

    public int StartTime => times[0];

    public int EndTime => times[^1];

    /// <summary>
    /// Searches from the first stage on (backward: from the last), which must go between <paramref name="from"/> and <paramref
    /// name="limit"/>.
    /// </summary>
    public bool Find(int from, int limit)
    {
        if (dead is null)
        {
            dead = new ulong[words * times.Length];
            for (var stage = 0; stage < times.Length && Track.Stages[stage].LastTime < Track.Times - 1; stage++)
            {
                MarkDead(stage, Math.Max(0, Track.Stages[stage].LastTime + 1), Track.Times - 1);
            }
        }

        var (onward, first, last) = forward ? (1, 0, times.Length - 1) : (-1, times.Length - 1, 0);
        var end = forward ? Track.Times - 1 : Track.Route.IsWalk ? Track.Route.FirstStart : Track.Route.Sink.Earliest;
        (from, limit) = forward ? (from, Math.Min(limit, end)) : (Math.Min(from, Track.Times - 1), Math.Max(limit, end));
        for (var stage = first; ;)
        {
            var time = NextOpen(stage, from, stage == first ? limit : end);
            if (stage == first && time < 0)
            {
                return false;
            }

            var before = stage - onward;
            if (stage != first && (time < 0 ? end : HopelessUntil(before, stage, time)) is >= 0 and var hopeless)
            {
                MarkDead(before, Math.Min(times[before], hopeless), Math.Max(times[before], hopeless));
                (stage, from) = (before, hopeless + onward);
                continue;
            }

            times[stage] = time;
            if (stage == last)
            {
                return true;
            }

            (stage, from) = (stage + onward, time);
        }
    }

    /// <summary>Drops the waits that only make a backward search end when it was asked to.</summary>
    public void Hasten()
    {
        for (var stage = times.Length - 1; stage > 0; stage--)
        {
            if (times[stage - 1] == times[stage])
            {
                continue;
            }

            for (var later = stage; later < times.Length; later++)
            {
                if (!HasRoom(Track.Stages[later].Claims, times[stage - 1]))
                {
                    return;
                }
            }

            times.AsSpan(stage).Fill(times[stage - 1]);
        }
    }

    /// <summary>If a full queue parts the two stages, the farthest time of the stage before that it rules out; else -1.</summary>
    private int HopelessUntil(int before, int stage, int time)
    {
        if (time == times[before])
        {
            return -1;
        }

        var (queue, first) = (Track.Stages[Math.Max(before, stage)].Queue.Origin, Math.Min(time, times[before]));
        var waited = taken.AsSpan(queue + first, Math.Abs(time - times[before]));
        var full = forward ? Ledger.LastFull(waited) : Ledger.FirstFull(waited);
        return full < 0 ? -1 : first + full + (forward ? 0 : 1);
    }

    private int NextOpen(int stage, int time, int limit)
    {
        var marks = dead.AsSpan(stage * words, words);
        var claims = Track.Stages[stage].Claims;
        while (forward ? time <= limit : time >= limit)
        {
            var (word, bit) = (marks[time >> 6], time & 63);
            var marked = forward ? BitOperations.TrailingZeroCount(~(word >> bit)) : BitOperations.LeadingZeroCount(~(word << (63 - bit)));
            if (marked > 0)
            {
                time += forward ? marked : -marked;
            }
            else if (HasRoom(claims, time))
            {
                return time;
            }
            else
            {
                marks[time >> 6] |= 1UL << bit;
                time += forward ? 1 : -1;
            }
        }

        return -1;
    }

    private bool HasRoom(Claim[] claims, int time)
    {
        foreach (var claim in claims)
        {
            if (taken[claim.Origin + time] >= Ledger.Full)
            {
                return false;
            }
        }

        return true;
    }

    private void MarkDead(int stage, int first, int last)
    {
        for (var word = first >> 6; word <= last >> 6; word++)
        {
            var fromFirst = word == first >> 6 ? ulong.MaxValue << (first & 63) : ulong.MaxValue;
            var toLast = word == last >> 6 ? ulong.MaxValue >> (63 - (last & 63)) : ulong.MaxValue;
            dead![(stage * words) + word] |= fromFirst & toLast;
        }
    }
}
