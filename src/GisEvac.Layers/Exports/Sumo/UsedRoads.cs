using GisEvac.Layers.Results;
using GisEvac.Model;
using GisEvac.Model.Geography;
using GisEvac.Model.Networks;

namespace GisEvac.Layers.Exports.Sumo;

/// <summary>One lane's way through a junction. SUMO counts lanes from 0 at the kerb.</summary>
internal sealed record LaneLink(Movement Movement, int FromLane, int ToLane);

/// <summary>The movements that a plan uses at one junction, the busiest first.</summary>
internal sealed record UsedJunction(JunctionConflicts Conflicts, IReadOnlyList<LaneLink> Lanes)
{
    public Id<Junction> Id => Conflicts.Junction;

    public IReadOnlyList<Movement> Movements => Conflicts.Movements;

    /// <summary>SUMO lets two streams merge by turns, but only if neither has another rival.</summary>
    public bool CanZip => Movements.Where(a => Movements.Any(b => a.Id != b.Id && a.To == b.To)).ToList() is { Count: > 0 } merging
        && merging.TrueForAll(a => Movements.Count(b => Conflicts.Conflict(a, b)) == 1);
}

/// <summary>The part of the road network that a plan's routes need, and which lane leads to which.</summary>
internal sealed class UsedRoads
{
    private const double LookAlongMetres = 10;

    private readonly DrivingSide side;
    private readonly Dictionary<Id<Movement>, double> turning;

    public UsedRoads(Network network, PlanFlows flows)
    {
        side = network.DrivingSide;
        Links = flows.Roads.ToDictionary(road => road.Link.Id, road => road.Link);
        Vehicles = flows.Roads.ToDictionary(road => road.Link.Id, road => road.Cars.Total + road.Buses.Total);
        turning = flows.Movements.ToDictionary(turn => turn.Movement.Id, turn => turn.Cars.Total + turn.Buses.Total);
        var used = flows.Movements.Select(turn => turn.Movement).OrderByDescending(movement => turning[movement.Id])
            .ToLookup(movement => Links[movement.From].To);
        Junctions = [.. JunctionConflicts.AllOf(network).Where(all => used.Contains(all.Junction)).Select(all => new UsedJunction(
            all.Only([.. used[all.Junction]]),
            [.. used[all.Junction].GroupBy(movement => movement.To).SelectMany(into => Into([.. into]))]))];
    }

    public IReadOnlyDictionary<Id<VehicleLink>, VehicleLink> Links { get; }

    public IReadOnlyDictionary<Id<VehicleLink>, double> Vehicles { get; }

    public IReadOnlyList<UsedJunction> Junctions { get; }

    private IEnumerable<LaneLink> Into(List<Movement> movements)
    {
        var lanes = Links[movements[0].To].Lanes;
        if (movements.Count == 1 || movements.TrueForAll(movement => movement.Signal is not null))
        {
            var across = side == DrivingSide.Right ? Turn.Left : Turn.Right;
            return movements.SelectMany(movement =>
                Pair(movement, fromKerb: movement.Turn != across && movement.Turn != Turn.UTurn, lanes));
        }

        // With no signal to part them, the streams keep to their own sides, and two neighbours share at most one lane.
        var ordered = movements.OrderBy(TurnFromKerb).ToList();
        var widths = ordered.ConvertAll(movement => Math.Min(lanes, movement.Lanes.Count));
        while (widths.Sum() > lanes + ordered.Count - 1)
        {
            widths[Enumerable.Range(0, widths.Count).Where(i => widths[i] > 1).MinBy(i => turning[ordered[i].Id] / (widths[i] - 1))]--;
        }

        var (links, first, spare) = (new List<LaneLink>(), 0, lanes - widths.Sum());
        foreach (var (i, movement) in ordered.Index())
        {
            var width = widths[i] + (movement == movements[0] ? Math.Max(0, spare) : 0);
            links.AddRange(Pair(movement, fromKerb: true, width).Select(link => link with { ToLane = first + link.ToLane }));
            first += width - (spare + i < 0 ? 1 : 0);
        }

        return links;
    }

    // Lanes pair off from one side, and the last fans out over any that are left.
    private IEnumerable<LaneLink> Pair(Movement movement, bool fromKerb, int targets)
    {
        var count = movement.Lanes.Count;
        var first = side == DrivingSide.Right ? Links[movement.From].Lanes - movement.Lanes.Last : movement.Lanes.First - 1;
        return Enumerable.Range(0, targets).Select(i => fromKerb
            ? new LaneLink(movement, first + Math.Min(i, count - 1), i)
            : new LaneLink(movement, first + Math.Max(0, count - 1 - i), targets - 1 - i));
    }

    // In radians: least for the sharpest turn to the kerb side.
    private double TurnFromKerb(Movement movement)
    {
        var (from, to) = (Links[movement.From].Shape, Links[movement.To].Shape);
        var before = from[^1].MetresFrom(Polyline.PointAt(from, LookAlongMetres, fromEnd: true));
        var after = Polyline.PointAt(to, LookAlongMetres).MetresFrom(to[0]);
        var left = Math.IEEERemainder(Math.Atan2(after.North, after.East) - Math.Atan2(before.North, before.East), Math.Tau);
        return movement.Turn == Turn.UTurn ? Math.PI : side == DrivingSide.Right ? left : -left;
    }
}
