using GisEvac.Model;
using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using static GisEvac.Solver.Exact.Place;

namespace GisEvac.Solver.Exact;

/// <summary>Section 4.3, and the gates.</summary>
internal sealed class WalkerConstraints(Problem problem, IntegerProgram program, Flows flows, Greens greens)
{
    private readonly ILookup<Id<WalkLink>, WalkwayEnd> directions =
        flows.Arcs.Select(arc => arc.To).OfType<WalkwayEnd>().Distinct().ToLookup(end => end.Leg.Link);

    private readonly Dictionary<Id<WalkLink>, Sum> isForward = [];

    public void Add()
    {
        var gates = problem.Network.Gates.ToDictionary(gate => gate.Id);
        foreach (var arc in flows.Leaving[Place.Venue])
        {
            foreach (var t in flows.StepsOf([arc]))
            {
                program.Require("gate", flows[arc, t] <= PerStep(gates[arc.Gate!.Value].CapacityPph));
            }
        }

        // The paper has a flow for each pair of walkways. None has a limit of its own, so one balance at the corner does the same.
        foreach (var corner in flows.Arcs.Select(arc => arc.To).OfType<Corner>().Distinct())
        {
            flows.Conserve("eq5", corner, corner.Node.Text, storagePeople: 0);
        }

        foreach (var link in problem.Network.WalkLinks.Where(IsUsed))
        {
            AddLink(link);
        }

        program.Require("walk_out", flows.Total(flows.Entering[Safety].Where(arc => arc.From is WalkwayEnd)) <= problem.WalkOut);
    }

    public bool IsUsed(WalkLink link) => directions.Contains(link.Id);

    public Sum SecondsNeeded(WalkLink link, int t) => 3600 / link.CapacityPph * flows[Entrances(link), t];

    /// <summary>Holds the walkways that a plan uses to its directions.</summary>
    public IEnumerable<Inequality> DecisionsOf(Plan plan) =>
        from leg in plan.Walks.SelectMany(walk => walk.Legs).Distinct()
        where isForward.ContainsKey(leg.Link)
        select isForward[leg.Link].Is(leg.Forward ? 1 : 0);

    private void AddLink(WalkLink link)
    {
        // (10): one variable says which of the two directions is open.
        var hasChoice = directions[link.Id].Count() > 1;
        var forward = hasChoice ? isForward[link.Id] = program.Binary($"forward_{link.Id}", 0) : 0;
        var capacity = PerStep(link.CapacityPph);
        foreach (var end in directions[link.Id])
        {
            // (5), within the storage of (6).
            flows.Conserve("eq5", end, $"{link.Id}_{(end.Leg.Forward ? "forward" : "back")}", link.StoragePeople);
            var isOpen = !hasChoice ? 1 : end.Leg.Forward ? forward : 1 - forward;
            for (var t = 0; t < flows.Horizon; t++)
            {
                // (7) and (11) on the way in, (8) on the way out.
                program.Require("eq7", flows[flows.Entering[end], t] <= capacity * isOpen);
                program.Require("eq8", flows[flows.Leaving[end], t] <= capacity);
            }
        }

        // (7) at a signal, with the same WALK for every copy of the roads (34).
        foreach (var t in flows.StepsOf(Entrances(link)).Where(_ => link.Signal is not null))
        {
            program.Require("eq7", SecondsNeeded(link, t) <= greens.Seconds(link, t));
        }
    }

    private IEnumerable<Arc> Entrances(WalkLink link) => directions[link.Id].SelectMany(end => flows.Entering[end]);

    private double PerStep(double perHour) => perHour * problem.StepSeconds / 3600;
}
