using GisEvac.Solver.Fast.Loading;

namespace GisEvac.Solver.Fast;

/// <summary>Closes the routes that carry next to nobody, wherever the others can take their people: a plan must be carried out.</summary>
internal static class TrickleRemoval
{
    private const double TrickleShare = 0.1;
    private const double TrickleOfCrowd = 0.001;

    public static void Run(Draft draft, Func<Score, bool> isAcceptable)
    {
        var ledger = draft.Ledger;
        var crowd = ledger.Parties.Sum(party => party.People);
        var open = draft.Sinks.ToDictionary(via => via.Sink, via => Carrying(via, 0));
        foreach (var via in draft.Sinks.OrderBy(via => ledger.PartiesVia(via.Sink).Sum(party => party.People)))
        {
            var people = ledger.PartiesVia(via.Sink).Sum(party => party.People);
            var main = Carrying(via, Math.Min(TrickleShare * people, 10 * TrickleOfCrowd * crowd));
            if (people > 0 && people < TrickleOfCrowd * crowd
                && draft.Try(ledger.PartiesVia(via.Sink), [.. open.Values.Where(other => other.Sink != via.Sink && other.Walks.Length > 0)], false, null, isAcceptable))
            {
                open.Remove(via.Sink);
            }
            else if (Trickling(main).Any() && draft.Try(Trickling(main), [main], false, null, isAcceptable))
            {
                open[via.Sink] = main;
            }
        }

        IEnumerable<Party> Trickling(SinkTracks main) =>
            ledger.PartiesVia(main.Sink).Where(party => !main.Walks.Contains(party.Walk) || !main.Rides.Contains(party.Ride));

        SinkTracks Carrying(SinkTracks via, double least)
        {
            var parties = ledger.PartiesVia(via.Sink).ToList();
            return via with
            {
                Walks = Array.FindAll(via.Walks, track => parties.Sum(party => party.Walk == track ? party.People : 0) > least),
                Rides = Array.FindAll(via.Rides, track => parties.Sum(party => party.Ride == track ? party.People : 0) > least),
            };
        }
    }
}
