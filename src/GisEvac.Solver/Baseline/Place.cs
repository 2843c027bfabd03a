namespace GisEvac.Solver.Baseline;

/// <summary>
/// A link or a connection, with its room for a queue. All who are on it count, since any of them may have to stop. Part of the room is
/// split among its journeys, so that none can shut another out and no ring of queues can lock.
/// </summary>
/// <param name="fullFlow">How much is on it at full flow.</param>
internal sealed class Place(double storage, double fullFlow)
{
    private const double ReservedShare = 0.3;

    private int journeys;
    private double ownRoom;
    private double commonRoom = storage * (1 - ReservedShare);

    /// <summary>True if it cannot hold its full flow. Those sure to pass straight through then take no room.</summary>
    public bool IsTight { get; } = storage * (1 - ReservedShare) < fullFlow;

    public void AddJourney() => ownRoom = storage * ReservedShare / ++journeys;

    /// <summary>For more of the journey whose queue this is.</summary>
    public long RoomFor(Stage stage) =>
        commonRoom + Math.Max(0, ownRoom - Taken(stage)) is > 1e-9 and var room ? Millionths.Of(room / stage.Size) : 0;

    /// <param name="people">Negative for those who leave.</param>
    public void Admit(Stage stage, long people)
    {
        commonRoom += Math.Max(0, Taken(stage) - ownRoom);
        stage.Present += people;
        commonRoom -= Math.Max(0, Taken(stage) - ownRoom);
    }

    private static double Taken(Stage stage) => stage.Present * (stage.Size * 1e-6);
}
