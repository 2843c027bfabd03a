using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using GisEvac.Model.Plans;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// The parties sent so far, and how much of each resource and queue they take in each step. Parties are only ever added where there
/// is room, so it is a legal plan at all times. Changes since a mark can be taken back.
/// </summary>
internal sealed class Ledger
{
    /// <summary>A cell this full counts as full, or the last slivers would breed tiny parties.</summary>
    public const float Full = 0.999f;

    public const double Nobody = 2e-5;

    private const float Rounding = 1e-5f;

    private readonly FlowNetwork network;
    private readonly List<Party>[] parties;
    private readonly Roster[] rosters;
    private readonly double[] sentVia;
    private readonly double[] quotaUsed = new double[Enum.GetValues<Mode>().Length];
    private readonly double[] outIn;
    private readonly List<(Party Party, double Change)> journal = [];
    private readonly BusesAway? buses;
    private double sent;
    private double worth;

    public Ledger(FlowNetwork network, Layout layout)
    {
        (this.network, Layout) = (network, layout);
        Taken = new float[layout.Cells];
        buses = layout.FleetRow is { } row ? new BusesAway(network.Fleet!, Taken.AsMemory(row, layout.HorizonSteps)) : null;
        parties = [.. Enumerable.Range(0, network.SinkCount).Select(_ => new List<Party>())];
        rosters = [.. network.Cohorts.Select(cohort => new Roster(cohort, network.SinkCount))];
        (sentVia, outIn) = (new double[network.SinkCount], new double[layout.HorizonSteps]);
        foreach (var (resource, origin) in layout.Timed.Where(row => row.Resource.Station is not null))
        {
            for (var step = 0; step < layout.HorizonSteps; step++)
            {
                Taken[origin + step] = 1 - (float)network.OpenSteps(resource, step, step + 1);
            }
        }
    }

    public Layout Layout { get; }

    /// <summary>The share of each cell that is used or closed.</summary>
    public float[] Taken { get; }

    /// <summary>Counts the changes made, as a measure of effort that does not depend on the clock.</summary>
    public long Work { get; private set; }

    /// <summary>The step in which the last party gets out.</summary>
    public int LastOut => Array.FindLastIndex(outIn, people => people > Nobody / 2);

    public Score Score => Score.Of(network, outIn, LastOut + 1, sent, worth);

    public IEnumerable<Party> Parties => parties.SelectMany(ofSink => ofSink).Where(party => party.People > 0);

    // The bits of positive floats sort as the floats do, and the search for integers is vectorised.
    public static int FirstFull(ReadOnlySpan<float> cells) =>
        MemoryMarshal.Cast<float, int>(cells).IndexOfAnyInRange(BitConverter.SingleToInt32Bits(Full), int.MaxValue);

    public static int LastFull(ReadOnlySpan<float> cells) =>
        MemoryMarshal.Cast<float, int>(cells).LastIndexOfAnyInRange(BitConverter.SingleToInt32Bits(Full), int.MaxValue);

    public IEnumerable<Party> PartiesVia(Sink sink) => parties[sink.Index].Where(party => party.People > 0);

    public Roster RosterOf(Cohort cohort) => rosters[cohort.Index];

    public double SeatsLeft(Sink sink) => sink.Seats - sentVia[sink.Index];

    /// <summary>In people who go through this sink.</summary>
    public double QuotaLeft(Sink sink) =>
        sink.QuotaLoad == 0 ? double.PositiveInfinity : (network.Quota(sink.Mode) - quotaUsed[(int)sink.Mode]) / sink.QuotaLoad;

    public double MayStillSend(Cohort cohort, Sink sink) => Math.Min(RosterOf(cohort).Unsent, Math.Min(SeatsLeft(sink), QuotaLeft(sink)));

    /// <summary>How many more could travel with this party.</summary>
    public double RoomWith(Party party)
    {
        var room = Math.Min(RoomOn(party.Walk, party.WalkTimes), RoomOn(party.Ride, party.RideTimes));
        return Math.Min(room, Math.Min(RoomToWait(party), RosterOf(party.Cohort).ReadyFor(party.WalkTimes[0])));
    }

    public double RoomToWait(Party party) =>
        party.Ready == party.Departure ? double.PositiveInfinity : (1 - TensorPrimitives.Max<float>(WaitOf(party))) * party.Sink.Holding;

    /// <summary>For a party with no room to wait, a later step from which there may be.</summary>
    public int FirstStepToWait(Party party) =>
        LastFull(WaitOf(party)) is >= 0 and var full ? party.Ready + full + 1 : party.Departure;

    /// <summary>Takes room for a walk that has no ride yet, or gives it back. It cannot be undone, so it must not be left.</summary>
    public void Hold(Track walk, int[] times, double people)
    {
        RosterOf(walk.Route.Walkers!).Start(times[0], people);
        Take(walk, times, (float)people);
    }

    public void Add(Party party, double people)
    {
        parties[party.Sink.Index].Add(party);
        Change(party, people);
    }

    public void AddHeld(Party party, double people)
    {
        parties[party.Sink.Index].Add(party);
        ChangeHeld(party, people);
    }

    public void Remove(Party party, double people) => Change(party, party.People - people < Nobody ? -party.People : -people);

    /// <summary>Makes the changes so far final.</summary>
    public void Keep()
    {
        var emptied = new bool[parties.Length];
        journal.ForEach(entry => emptied[entry.Party.Sink.Index] |= entry.Party.People == 0);
        for (var sink = 0; sink < parties.Length; sink++)
        {
            if (emptied[sink])
            {
                parties[sink].RemoveAll(party => party.People == 0);
            }
        }

        journal.Clear();
    }

    /// <summary>Takes back the changes since <see cref="Keep"/>.</summary>
    public void Undo()
    {
        for (var i = journal.Count - 1; i >= 0; i--)
        {
            var (party, change) = journal[i];
            Change(party, party.People - change < Nobody / 2 ? -party.People : -change);
        }

        Keep();
    }

    public bool Overfills((int Stage, int Origin)[] claims, int[] times)
    {
        foreach (var (stage, origin) in claims)
        {
            if (Taken[origin + times[stage]] > 1 + Rounding)
            {
                return true;
            }
        }

        return false;
    }

    public List<Party> OutAfter(int step)
    {
        var late = new List<Party>();
        Array.ForEach(parties, ofSink => late.AddRange(ofSink.FindAll(party => party.Out > step && party.People > 0)));
        return late;
    }

    private Span<float> WaitOf(Party party) => Taken.AsSpan(party.Via.Waiting + party.Ready, party.Departure - party.Ready);

    private void Change(Party party, double people)
    {
        Hold(party.Walk, party.WalkTimes, people);
        ChangeHeld(party, people);
    }

    private void ChangeHeld(Party party, double people)
    {
        journal.Add((party, people));
        Work++;
        var sink = party.Sink;
        party.People += people;
        sent += people;
        RosterOf(party.Cohort).Send(sink, people);
        worth += people * sink.Worth;
        sentVia[sink.Index] += people;
        quotaUsed[(int)sink.Mode] += people * sink.QuotaLoad;
        outIn[party.Out] += people;
        Take(party.Ride, party.RideTimes, (float)people);
        if (sink.Mode == Mode.Bus)
        {
            buses?.Send(party.Departure, people * sink.QuotaLoad);
        }

        if (party.Ready < party.Departure)
        {
            TensorPrimitives.Add(WaitOf(party), (float)(people / sink.Holding), WaitOf(party));
        }
    }

    public double RoomOn(Track track, int[] times)
    {
        var room = float.PositiveInfinity;
        for (var i = 0; i < times.Length; i++)
        {
            var stage = track.Stages[i];
            if (times[i] > stage.LastTime)
            {
                return 0;
            }

            foreach (var (origin, load) in stage.Claims)
            {
                room = float.MinNative(room, (1 - Taken[origin + times[i]]) / load);
            }

            if (i > 0 && times[i] > times[i - 1])
            {
                var fullest = TensorPrimitives.Max<float>(Taken.AsSpan(stage.Queue.Origin + times[i - 1], times[i] - times[i - 1]));
                room = float.MinNative(room, (1 - fullest) / stage.Queue.Load);
            }
        }

        return room;
    }

    private void Take(Track track, int[] times, float people)
    {
        for (var i = 0; i < times.Length; i++)
        {
            var stage = track.Stages[i];
            foreach (var (origin, load) in stage.Claims)
            {
                Taken[origin + times[i]] += people * load;
            }

            if (i > 0 && times[i] > times[i - 1])
            {
                var queue = Taken.AsSpan(stage.Queue.Origin + times[i - 1], times[i] - times[i - 1]);
                TensorPrimitives.Add(queue, people * stage.Queue.Load, queue);
            }
        }
    }
}
