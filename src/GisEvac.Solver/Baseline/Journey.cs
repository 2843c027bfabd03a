using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Baseline;

/// <summary>From a gate to safety. The ride from a walk exit has no length.</summary>
internal sealed record Journey(Route Walk, Route Ride)
{
    public Sink Sink => Walk.Sink;
}

/// <summary>The next people of a cohort to be ready, and the journey that they choose.</summary>
internal readonly record struct Batch(Journey Journey, long Millionths);

/// <summary>People are counted in millionths, as plans store them, so that no rounding is left in a queue.</summary>
internal static class Millionths
{
    public const long Person = 1_000_000;
    public const long Unlimited = long.MaxValue / 4;

    public static long Of(double people) => (long)Math.Min(Unlimited, (people * Person) + 1e-3);

    public static double ToPeople(long millionths) => (double)millionths / Person;
}
