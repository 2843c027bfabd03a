using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast;

/// <summary>
/// The walkways whose one direction is settled: equation (10). Only whole routes from the venue settle them, so both ends of a
/// settled walkway can still be reached, and with them everything that could be before.
/// </summary>
internal sealed class Directions(WalkGraph walks)
{
    public bool[] Barred { get; } = new bool[walks.WayCount];

    public bool Allows(Route route) => !route.IsWalk || !Array.Exists(route.Links, way => Barred[way]);

    /// <summary>Settles the route's walkways in its favour, unless one is settled against it.</summary>
    public bool TryAdopt(Route route)
    {
        if (!Allows(route) || route.DoublesBack)
        {
            return false;
        }

        foreach (var way in route.IsWalk ? route.Links : [])
        {
            Barred[way ^ 1] = true;
        }

        return true;
    }
}
