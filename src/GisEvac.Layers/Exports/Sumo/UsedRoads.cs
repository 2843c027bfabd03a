using GisEvac.Layers.Results;
using GisEvac.Model;
using GisEvac.Model.Networks;

namespace GisEvac.Layers.Exports.Sumo;

/// <summary>One lane's way through a junction. SUMO counts lanes from 0 at the kerb.</summary>
internal sealed record LaneLink(Movement Movement, int FromLane, int ToLane);

/// <summary>The movements that a plan uses at one junction, the busiest first.</summary>
internal sealed record UsedJunction(JunctionConflicts Conflicts, IReadOnlyList<LaneLink> Lanes)
{
    public Id<Junction> Id => Conflicts.Junction;

    public IReadOnlyList<Movement> Movements => Conflicts.Movements;

    public bool HasMerge => Movements.DistinctBy(movement => movement.To).Count() < Movements.Count;
}

/// <summary>The part of the road network that a plan's routes need.</summary>
internal sealed class UsedRoads
{
    private readonly DrivingSide side;

    public UsedRoads(Network network, PlanFlows flows)
    {
        side = network.DrivingSide;
        Links = flows.Roads.ToDictionary(road => road.Link.Id, road => road.Link);
        Vehicles = flows.Roads.ToDictionary(road => road.Link.Id, road => road.Cars.Total + road.Buses.Total);
        var used = flows.Movements.OrderByDescending(turn => turn.Cars.Total + turn.Buses.Total).Select(turn => turn.Movement)
            .ToLookup(movement => Links[movement.From].To);
        Junctions = [.. JunctionConflicts.AllOf(network).Where(all => used.Contains(all.Junction))
            .Select(all => new UsedJunction(all.Only([.. used[all.Junction]]), [.. used[all.Junction].SelectMany(LanesOf)]))];
    }

    public IReadOnlyDictionary<Id<VehicleLink>, VehicleLink> Links { get; }

    public IReadOnlyDictionary<Id<VehicleLink>, double> Vehicles { get; }

    public IReadOnlyList<UsedJunction> Junctions { get; }

    // Lanes pair off from the side to which the movement turns. The last fans out over any lanes that are left.
    private IEnumerable<LaneLink> LanesOf(Movement movement)
    {
        var (from, to) = (Links[movement.From], Links[movement.To]);
        var (sources, targets) = (FromKerb(from, movement.Lanes), Enumerable.Range(0, to.Lanes).ToList());
        if (movement.Turn == Turn.UTurn || movement.Turn == (side == DrivingSide.Right ? Turn.Left : Turn.Right))
        {
            sources.Reverse();
            targets.Reverse();
        }

        return targets.Select((target, i) => new LaneLink(movement, sources[Math.Min(i, sources.Count - 1)], target));
    }

    private List<int> FromKerb(VehicleLink link, LaneRange lanes) =>
        [.. Enumerable.Range(side == DrivingSide.Right ? link.Lanes - lanes.Last : lanes.First - 1, lanes.Count)];
}
