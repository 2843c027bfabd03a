using GisEvac.Model.Networks;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Model.Checking;

/// <summary>
/// Follows each route through the network and books its people on what it passes. A route that cannot be followed books none.
/// </summary>
internal sealed class RouteReplay(Problem problem, ViolationLog log)
{
    private readonly Traffic traffic = new();
    private readonly Dictionary<Id<Group>, Group> groups = problem.Crowd.ToDictionary(group => group.Id);
    private readonly Dictionary<Id<Gate>, Gate> gates = problem.Network.Gates.ToDictionary(gate => gate.Id);
    private readonly Dictionary<Id<WalkLink>, WalkLink> walkways = problem.Network.WalkLinks.ToDictionary(link => link.Id);
    private readonly Dictionary<Id<VehicleLink>, VehicleLink> roads = problem.Network.VehicleLinks.ToDictionary(link => link.Id);
    private readonly Dictionary<Id<Connection>, Connection> connections = problem.Network.Connections.ToDictionary(site => site.Id);
    private readonly Dictionary<Id<Exit>, WalkExit> walkExits = problem.Network.WalkExits.ToDictionary(exit => exit.Id);
    private readonly Dictionary<Id<Exit>, RoadExit> roadExits = problem.Network.RoadExits.ToDictionary(exit => exit.Id);
    private readonly Dictionary<(Id<VehicleLink>, Id<VehicleLink>), Movement> movements =
        problem.Network.Movements.ToDictionary(movement => (movement.From, movement.To));

    public Traffic Replay(Plan plan)
    {
        foreach (var (index, walk) in plan.Walks.Index())
        {
            var name = $"walk {index + 1}";
            var steps = walk.Legs.Select(leg => problem.TravelSteps(walkways[leg.Link], groups[walk.Group].SpeedFactor));
            if (Follow(name, Fault(walk), walk.Releases, steps) is { } passages)
            {
                Book(name, walk, passages);
            }
        }

        foreach (var (index, ride) in plan.Rides.Index())
        {
            var name = $"ride {index + 1}";
            if (Follow(name, Fault(ride), ride.Releases, ride.Links.Select(link => problem.TravelSteps(roads[link]))) is { } passages)
            {
                Book(name, ride, passages);
            }
        }

        return traffic;
    }

    private Passages? Follow(string name, string? fault, IReadOnlyList<Release> releases, IEnumerable<int> travelSteps)
    {
        if (fault is not null)
        {
            log.Add(Rule.Route, name, $"The route of {name} {fault}.");
            return null;
        }

        return Passages.Of(name, releases, [.. travelSteps], problem.StepSeconds, log) is { IsEmpty: false } passages ? passages : null;
    }

    private string? Fault(WalkRoute walk)
    {
        if (!groups.ContainsKey(walk.Group))
        {
            return $"is for group {walk.Group}, which is not in the scenario";
        }

        if (!gates.TryGetValue(walk.Gate, out var gate))
        {
            return $"starts at gate {walk.Gate}, which is not in the network";
        }

        var node = gate.WalkNode;
        foreach (var leg in walk.Legs)
        {
            if (!walkways.TryGetValue(leg.Link, out var link))
            {
                return $"uses walkway {leg.Link}, which is not in the network";
            }

            if (node != (leg.Forward ? link.From : link.To))
            {
                return $"jumps from {node} onto walkway {link.Id}";
            }

            node = leg.Forward ? link.To : link.From;
        }

        return (walk.Connection, walk.Exit) switch
        {
            ({ } id, null) => Fault(id) ?? (connections[id].WalkNode == node ? null : $"ends at {node}, which is not at connection {id}"),
            (null, { } id) => walkExits.TryGetValue(id, out var exit) && walk.Legs is [.., var last]
                && (last.Link, node) == (exit.Link, exit.Node)
                ? null
                : $"does not end at a walk exit {id}",
            _ => "must end at either a connection or an exit",
        };
    }

    private string? Fault(Id<Connection> id) => connections.GetValueOrDefault(id) switch
    {
        null => $"uses connection {id}, which is not in the network",
        { InUse: false } => $"uses connection {id}, which is not in use",
        var site when (long)problem.AccessSteps(site) * problem.StepSeconds > Passages.LongestSeconds =>
            $"uses connection {id}, whose access takes more than 30 days",
        _ => null,
    };

    private string? Fault(RideRoute ride)
    {
        if (Fault(ride.Connection) is { } fault)
        {
            return fault;
        }

        var connection = connections[ride.Connection];
        if (connection.Kind == ConnectionKind.Rail)
        {
            return ride is { Links: [], Exit: null } ? null : $"takes a train from {connection.Id} onto the road";
        }

        if (ride.Links.Count == 0 || !connection.Joins.Contains(ride.Links[0]))
        {
            return $"does not start on a road that {connection.Id} joins";
        }

        var (byBus, vehicles) = connection.Kind == ConnectionKind.Bus ? (true, "buses") : (false, "cars");
        for (var i = 0; i < ride.Links.Count; i++)
        {
            if (!roads.TryGetValue(ride.Links[i], out var road))
            {
                return $"uses road {ride.Links[i]}, which is not in the network";
            }

            if (!(byBus ? road.AllowsBuses : road.AllowsCars))
            {
                return $"uses road {road.Id}, which is closed to {vehicles}";
            }

            if (i > 0
                && !(movements.TryGetValue((ride.Links[i - 1], road.Id), out var turn) && (byBus ? turn.AllowsBuses : turn.AllowsCars)))
            {
                return $"goes from {ride.Links[i - 1]} to {road.Id}, where there is no movement for {vehicles}";
            }
        }

        return ride.Exit is { } id && roadExits.GetValueOrDefault(id)?.Link == ride.Links[^1]
            ? null
            : "does not end at the road exit it names";
    }

    private void Book(string name, WalkRoute walk, Passages passages)
    {
        var connection = walk.Connection is { } id ? connections[id] : null;
        if (CrowdRules.Forbidden(groups[walk.Group], walk, walk.Legs.Select(leg => walkways[leg.Link]), connection) is { } forbidden)
        {
            log.Add(Rule.Group, name, $"Group {walk.Group} may not {forbidden}, as it does on {name}.");
        }

        passages.AddTo(traffic.SettingOff.At(walk.Group), 0);
        passages.AddTo(traffic.Gates.At(walk.Gate), 0);
        foreach (var (i, leg) in walk.Legs.Index())
        {
            traffic.Directions.Add((leg.Link, leg.Forward));
            passages.AddTo(traffic.WalkwayInflow.At(leg.Link), i);
            passages.AddTo(traffic.WalkwayOutflow.At(leg.Link), i + 1);
            CheckClosure(problem.Closures.Walkways, leg.Link, passages.End(i + 1), name, "are on walkway");
        }

        passages.AddQueuesTo(i => traffic.WalkwayQueue.At(walk.Legs[i].Link));
        if (connection is not null)
        {
            passages.AddTo(traffic.Waiting.At(connection.Id), ^1, delaySteps: problem.AccessSteps(connection));
        }
        else
        {
            traffic.WalkedOut += walk.Releases[0].People.Total;
            CheckEnd(name, walk.Exit, passages.End(^1));
        }
    }

    private void Book(string name, RideRoute ride, Passages passages)
    {
        var connection = connections[ride.Connection];
        var carsPerPerson = problem.CarEquivalents(connection.Kind) / connection.PeoplePerVehicle;
        passages.AddTo(traffic.Departures.At(connection.Id), 0);
        passages.AddTo(traffic.Waiting.At(connection.Id), 0, -1);
        CheckClosure(problem.Closures.Connections, connection.Id, passages.End(0), name, "leave");
        foreach (var (i, link) in ride.Links.Index())
        {
            passages.AddTo(traffic.RoadInflow.At(link), i, carsPerPerson);
            CheckClosure(problem.Closures.Roads, link, passages.End(i + 1), name, "are on road");
            if (i > 0)
            {
                passages.AddTo(traffic.Movements.At(movements[(ride.Links[i - 1], link)].Id), i, carsPerPerson);
            }
        }

        passages.AddQueuesTo(i => traffic.RoadQueue.At(ride.Links[i]), carsPerPerson);
        CheckEnd(name, ride.Exit, passages.End(^1));
    }

    private void CheckEnd(string name, Id<Exit>? exit, int end)
    {
        if (end > problem.WindowSteps)
        {
            var seconds = end * problem.StepSeconds;
            log.Add(Rule.Window, name, $"The last of {name} are out at {seconds} s, after the window of {problem.WindowSeconds} s.",
                seconds - problem.StepSeconds);
        }

        if (exit is { } id)
        {
            CheckClosure(problem.Closures.Exits, id, end, name, "reach exit");
        }
    }

    private void CheckClosure<T>(IReadOnlyDictionary<Id<T>, int> closures, Id<T> feature, int end, string name, string what)
    {
        if (closures.TryGetValue(feature, out var closes) && end > closes / problem.StepSeconds)
        {
            var seconds = (end - 1) * problem.StepSeconds;
            log.Add(
                Rule.Closure, feature.Text, $"At {seconds} s, the last of {name} {what} {feature}, which closes at {closes} s.", seconds);
        }
    }
}
