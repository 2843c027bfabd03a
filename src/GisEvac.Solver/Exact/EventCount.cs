namespace GisEvac.Solver.Exact;

/// <summary>
/// How often something that happens once a cycle has happened by each second. This is the paper's <c>u</c> or <c>v</c> added up over
/// the cycles, so a phase's <c>w</c> is its starts less its ends: (30) and (31).
/// </summary>
internal sealed class EventCount(string name, Func<int, Sum> count)
{
    public string Name => name;

    public Sum this[int second] => count(second);

    /// <summary>Zero before the second <paramref name="first"/>.</summary>
    public static EventCount From(int first, string name, Sum[] counts) => new(name, t => t < first ? 0 : counts[t - first]);

    /// <summary>(25) and (26) for a known cycle: one more for each cycle after the given one, and one less for each before it.</summary>
    public static EventCount Repeating(string name, Sum[] cycle) => new(name, t =>
    {
        var whole = (int)Math.Floor((double)t / cycle.Length);
        return cycle[t - (whole * cycle.Length)] + whole;
    });

    /// <summary>1 if it happens in this very second.</summary>
    public Sum At(int second) => this[second] - this[second - 1];

    public EventCount Later(int seconds) => new(name, t => count(t - seconds));
}
