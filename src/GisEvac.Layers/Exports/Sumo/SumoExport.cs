using System.Xml.Linq;
using GisEvac.Layers.Results;
using GisEvac.Model.Plans;
using GisEvac.Model.Problems;
using static GisEvac.Layers.Exports.Sumo.SumoXml;
using static GisEvac.Layers.Qgis.Xml;

namespace GisEvac.Layers.Exports.Sumo;

/// <summary>A plan's cars and buses as input for netconvert and sumo. Every file's name starts with <paramref name="name"/>.</summary>
internal sealed class SumoExport(string name, Problem problem, Plan plan)
{
    private const int MinuteSeconds = 60;

    // With teleporting off, a gridlock would otherwise run for ever.
    private const int EndFactor = 3;
    private const int EndMarginSeconds = 1800;

    public IReadOnlyList<Trip> Trips { get; } = Sumo.Trips.Of(problem, plan);

    /// <summary>There must be at least one trip.</summary>
    public void Write(string folder)
    {
        var outcome = new Outcome(problem, plan);
        var flows = new PlanFlows(problem, plan, outcome.Steps, (MinuteSeconds + problem.StepSeconds - 1) / problem.StepSeconds * problem.StepSeconds);
        var (roads, lights, drivers) = (new UsedRoads(problem.Network, flows), new Lights(problem, plan, flows), new Drivers(problem.Values));
        var network = new PlainNetwork(roads, [.. roads.Junctions.Select(lights.At).OfType<LightProgram>()]);
        Save("nod.xml", "nodes", network.Nodes());
        Save("edg.xml", "edges", network.Edges());
        Save("con.xml", "connections", network.Connections());
        Save("tll.xml", "tlLogics", network.Programs());
        Save("rou.xml", "routes", drivers.Types().Concat(Routes(roads)).Concat(Trips.Select(Vehicle)));
        Save("netccfg", "configuration", Options(
            ("node-files", $"{name}.nod.xml"),
            ("edge-files", $"{name}.edg.xml"),
            ("connection-files", $"{name}.con.xml"),
            ("tllogic-files", $"{name}.tll.xml"),
            ("output-file", $"{name}.net.xml"),
            ("lefthand", problem.Network.DrivingSide == Model.Networks.DrivingSide.Left),
            ("no-turnarounds", true),
            ("xml-validation", "never")));
        Save("sumocfg", "configuration", Options(
            ("net-file", $"{name}.net.xml"),
            ("route-files", $"{name}.rou.xml"),
            ("tripinfo-output", $"{name}.tripinfo.xml"),
            ("step-length", drivers.StepSeconds),
            ("end", (EndFactor * outcome.LastOutSeconds) + EndMarginSeconds),
            ("time-to-teleport", -1),
            ("collision.action", "warn"),
            ("duration-log.statistics", true),
            ("no-step-log", true),
            ("xml-validation", "never")));

        void Save(string extension, string root, IEnumerable<XElement> content) =>
            SumoXml.Save(Path.Combine(folder, $"{name}.{extension}"), root, problem.Network.Attribution, content);
    }

    private static IEnumerable<XElement> Options(params (string Name, object Value)[] options) =>
        options.Select(option => Element(option.Name, ("value", option.Value)));

    private static XElement Vehicle(Trip trip) => Element(
        "vehicle",
        ("id", $"{Name(trip.From.Id)}#{trip.Number}"),
        ("type", Drivers.TypeOf(trip.From.Kind)),
        ("route", $"r{trip.Route + 1}"),
        ("depart", trip.DepartSeconds),
        ("departLane", "best"),
        ("departSpeed", "max"));

    private IEnumerable<XElement> Routes(UsedRoads roads) => Trips.Select(trip => trip.Route).Distinct().Order().Select(route => Element(
        "route",
        ("id", $"r{route + 1}"),
        ("edges", string.Join(' ', plan.Rides[route].Links.SelectMany(link => PlainNetwork.EdgesOf(roads.Links[link]))))));
}
