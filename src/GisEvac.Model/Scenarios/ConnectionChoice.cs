using GisEvac.Model.Networks;

namespace GisEvac.Model.Scenarios;

/// <summary>Opens the private car parks and gives stations their trains, as a scenario asks.</summary>
internal static class ConnectionChoice
{
    private const int MostListed = 12;

    public static IReadOnlyList<Connection> Apply(Scenario scenario, IReadOnlyList<Connection> connections)
    {
        var stations = connections.Where(connection => connection.Kind == ConnectionKind.Rail).ToList();
        var served = new Dictionary<Id<Connection>, TrainService>();
        foreach (var service in scenario.Trains)
        {
            var station = Find(service.Station, stations);
            if (!served.TryAdd(station.Id, service))
            {
                throw new InputException($"The scenario's trains name the station {Describe(station)} twice. Keep one entry.");
            }
        }

        return [.. connections.Select(connection => connection switch
        {
            _ when served.TryGetValue(connection.Id, out var service) => WithTrains(connection, service),
            { Kind: ConnectionKind.Parking, IsPrivate: true } when scenario.UsePrivateCarParks => connection with { InUse = true },
            _ => connection,
        })];
    }

    // A train leaves all at once, so the platform has to hold its load.
    private static Connection WithTrains(Connection station, TrainService service) => station with
    {
        InUse = true,
        PeoplePerVehicle = service.PeoplePerTrain,
        CapacityVph = 3600 / service.HeadwaySeconds,
        HoldingPeople = Math.Max(station.HoldingPeople, service.PeoplePerTrain),
    };

    private static Connection Find(string wanted, List<Connection> stations)
    {
        var found = stations.FindAll(station => station.Id.Text == wanted);
        if (found.Count == 0)
        {
            found = stations.FindAll(station => string.Equals(station.Name, wanted, StringComparison.OrdinalIgnoreCase)
                || (OsmId.TryParse(wanted, out var id) && station.OsmIds.Contains(id)));
        }

        return found.Count switch
        {
            1 => found[0],
            0 when stations.Count == 0 =>
                throw new InputException($"The scenario gives trains to \"{wanted}\", but the zone has no station."),
            0 => throw new InputException($"The scenario gives trains to \"{wanted}\", which is not among the stations: {List(stations)}."),
            _ => throw new InputException($"Several stations are called \"{wanted}\". Give the id of one: {List(found)}."),
        };
    }

    private static string List(List<Connection> stations) =>
        string.Join(", ", stations.Take(MostListed).Select(Describe))
        + (stations.Count > MostListed ? $" and {stations.Count - MostListed} more in the connections layer" : "");

    private static string Describe(Connection station) => station.Name is null ? station.Id.Text : $"{station.Name} ({station.Id})";
}
