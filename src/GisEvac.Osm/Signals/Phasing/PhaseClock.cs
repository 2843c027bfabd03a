using GisEvac.Model.Networks;
using GisEvac.Model.Problems;

namespace GisEvac.Osm.Signals.Phasing;

/// <summary>The times that a phase needs.</summary>
internal sealed class PhaseClock(Streams streams, double junctionWidthMetres, PlanningValues values)
{
    private const double ReactionSeconds = 1;
    private const double BrakingMps2 = 3.05;
    private const double VehicleMetres = 6.1;
    private const int ShortestYellowSeconds = 3;
    private const int LongestYellowSeconds = 6;

    // The formula would give a crawling service road, at a wide junction, a quarter of a minute.
    private const int LongestAllRedSeconds = 6;

    private readonly Dictionary<Movement, int> clearances = streams.Movements.ToDictionary(
        movement => movement,
        movement => RoundUp(ClearanceSeconds(streams.FindLink(movement.From).SpeedKmh / 3.6, junctionWidthMetres)),
        Streams.ByIdentity);

    /// <summary>Yellow and all-red for the movement that needs most. Walkers alone get the shortest yellow as a buffer.</summary>
    public int ClearanceSeconds(List<Movement> movements)
    {
        var seconds = ShortestYellowSeconds;
        foreach (var movement in movements)
        {
            seconds = Math.Max(seconds, clearances[movement]);
        }

        return seconds;
    }

    /// <summary>Long enough for WALK, and for the last who set off to get across by the end of the clearance.</summary>
    public int MinGreenSeconds(List<Movement> movements, List<WalkLink> crosswalks)
    {
        if (crosswalks.Count == 0)
        {
            return values.MinGreenSeconds;
        }

        var crossingSeconds = RoundUp(crosswalks.Max(crosswalk => crosswalk.LengthMetres) / values.CrossingSpeedMps);
        return Math.Max(values.MinGreenSeconds, values.MinWalkSeconds + Math.Max(0, crossingSeconds - ClearanceSeconds(movements)));
    }

    public int ShortestSeconds(Stage stage) =>
        stage.IsEmpty ? 0
        : stage.Greens().Sum(green => MinGreenSeconds(green.Movements, green.Crosswalks) + ClearanceSeconds(green.Movements));

    public int ShortestSeconds(List<Barrier> barriers) => barriers.Sum(barrier => barrier.Rings.Max(ring => ring.Sum(ShortestSeconds)));

    private static int RoundUp(double seconds) => (int)Math.Ceiling(seconds - 1e-9);

    private static double ClearanceSeconds(double speedMps, double widthMetres)
    {
        var yellow = Math.Clamp(ReactionSeconds + (speedMps / (2 * BrakingMps2)), ShortestYellowSeconds, LongestYellowSeconds);
        return yellow + Math.Min((widthMetres + VehicleMetres) / speedMps, LongestAllRedSeconds);
    }
}
