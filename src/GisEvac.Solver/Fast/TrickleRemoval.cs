using GisEvac.Solver.Fast.Loading;

namespace GisEvac.Solver.Fast;

/// <summary>Closes the routes that carry next to nobody, wherever the others can take their people: a plan must be carried out.</summary>
internal static class TrickleRemoval
{
    private const double TrickleOfSink = 0.15;
    private const double TrickleOfCrowd = 0.001;
    private const int MostStandIns = 6;

    public static void Run(Draft draft, Func<Score, bool> isAcceptable)
    {
        var ledger = draft.Ledger;
        var carried = ledger.Parties
            .SelectMany(party => new[] { (Track: party.Walk, party.People), (Track: party.Ride, party.People) })
            .AggregateBy(leg => leg.Track, 0.0, (people, leg) => people + leg.People)
            .ToDictionary();
        var few = TrickleOfCrowd * ledger.Parties.Sum(party => party.People);
        var open = draft.Sinks.Where(via => PeopleVia(via) > 0).ToDictionary(via => via.Sink, via => Carrying(via, 0));
        foreach (var via in open.Values.OrderBy(PeopleVia).ToList())
        {
            var main = Carrying(via, Math.Min(TrickleOfSink * PeopleVia(via), 10 * few));
            if (PeopleVia(via) < few && TryWithout(ledger.PartiesVia(via.Sink), [.. Alike(via).Take(MostStandIns)]))
            {
                open.Remove(via.Sink);
            }
            else if (main.Walks.Length + main.Rides.Length < via.Walks.Length + via.Rides.Length && TryWithout(Trickling(main), [main]))
            {
                open[via.Sink] = main;
            }
        }

        bool TryWithout(IEnumerable<Party> parties, List<SinkTracks> others)
        {
            draft.Remove(parties);
            GapFilling.Run(ledger, others, []);
            return draft.KeepIf(isAcceptable);
        }

        IEnumerable<SinkTracks> Alike(SinkTracks via) => open.Values
            .Where(other => other.Sink != via.Sink && ledger.SeatsLeft(other.Sink) > Ledger.Nobody)
            .OrderBy(other => (other.Sink.Mode != via.Sink.Mode, other.Sink.Earliest + other.Sink.ToExit));

        IEnumerable<Party> Trickling(SinkTracks main) =>
            ledger.PartiesVia(main.Sink).Where(party => !main.Walks.Contains(party.Walk) || !main.Rides.Contains(party.Ride));

        double PeopleVia(SinkTracks via) => via.Rides.Sum(carried.GetValueOrDefault);

        SinkTracks Carrying(SinkTracks via, double least) => via with
        {
            Walks = Array.FindAll(via.Walks, track => carried.GetValueOrDefault(track) > least),
            Rides = Array.FindAll(via.Rides, track => carried.GetValueOrDefault(track) > least),
        };
    }
}
