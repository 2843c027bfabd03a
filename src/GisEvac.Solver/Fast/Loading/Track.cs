using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>One person's load on a cell of the <see cref="Ledger"/>: the cell is <paramref name="Origin"/> + the stage's time.</summary>
internal readonly record struct Claim(int Origin, float Load);

/// <summary>
/// A stretch of a route that is passed without waiting. Its time is the step in which someone who had never waited would have
/// started the route, so the times of a traveller's stages are equal until there is a wait.
/// </summary>
/// <param name="Position">The route's arc with which it starts.</param>
/// <param name="Queue">Where people wait to enter it. The first stage has none.</param>
/// <param name="LastTime">The last before a closure.</param>
internal sealed record Stage(int Position, Claim[] Claims, Claim Queue, int LastTime);

/// <summary>A route as the loader sees it.</summary>
internal sealed class Track(Route route, Stage[] stages, int horizonSteps)
{
    public Route Route { get; } = route;

    public Stage[] Stages { get; } = stages;

    /// <summary>Stage times are below this, so that the route ends within the horizon.</summary>
    public int Times { get; } = Math.Max(0, horizonSteps - route.Steps);

    /// <summary>Its claims on the rows of this length that start at these origins.</summary>
    public (int Stage, int Origin)[] ClaimsIn(IReadOnlyList<int> origins, int length) =>
        [.. Stages.SelectMany((stage, i) => stage.Claims
            .Where(claim => origins.Any(origin => claim.Origin >= origin && claim.Origin < origin + length))
            .Select(claim => (i, claim.Origin)))];
}
