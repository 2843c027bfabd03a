using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// The resources that the loader must watch. One is left out when everyone who uses it also uses a tighter one a fixed time away,
/// as along a run of sidewalks; that removes nine in ten.
/// </summary>
internal static class NeededResources
{
    public static IEnumerable<int> Of(FlowNetwork network, IReadOnlyList<Route> routes, Dictionary<Route, int[]> stageStarts)
    {
        var users = new Dictionary<int, List<User>>();
        foreach (var route in routes)
        {
            foreach (var use in route.Uses.Where(
                use => network.Resources[use.Resource] is { Scope: Scope.Always or Scope.StepsOnly, Supply: not Cohort }))
            {
                if (!users.TryGetValue(use.Resource, out var own))
                {
                    users[use.Resource] = own = [];
                }

                own.Add(new User((route.Index, StageOf(stageStarts[route], use.Position)), route.Offsets[use.Position], use.Load));
            }
        }

        var needed = new List<int>();
        var neededOn = new Dictionary<(int, int), List<List<User>>>();

        // Whatever can stand for a resource has at least its users and loads, and so comes before it.
        foreach (var (resource, own) in users.OrderByDescending(entry => entry.Value.Count).ThenByDescending(entry => entry.Value[0].Load))
        {
            var replaceable = network.Resources[resource] is { Stream: null, Station: null, Supply: null };
            if (replaceable && neededOn.TryGetValue(own[0].Stage, out var rivals) && rivals.Exists(rival => StandsFor(rival, own)))
            {
                continue;
            }

            needed.Add(resource);
            foreach (var user in network.Resources[resource] is { Station: null, Supply: null } ? own : [])
            {
                neededOn.TryAdd(user.Stage, []);
                neededOn[user.Stage].Add(own);
            }
        }

        return needed;
    }

    public static int StageOf(int[] starts, int position) =>
        Array.BinarySearch(starts, position) is var found && found >= 0 ? found : ~found - 1;

    // Both lists are in the order of the routes.
    private static bool StandsFor(List<User> tighter, List<User> looser)
    {
        var (at, delay) = (0, (int?)null);
        foreach (var user in looser)
        {
            while (at < tighter.Count && tighter[at].Stage != user.Stage)
            {
                at++;
            }

            if (at == tighter.Count || tighter[at].Load < user.Load
                || tighter[at].Offset - user.Offset != (delay ??= tighter[at].Offset - user.Offset))
            {
                return false;
            }

            at++;
        }

        return true;
    }

    private readonly record struct User((int Route, int Stage) Stage, int Offset, float Load);
}
