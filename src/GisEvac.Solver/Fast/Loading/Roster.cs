using System.Numerics.Tensors;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>How many of one cohort have been sent, and where, and how many are ready and still waiting.</summary>
internal sealed class Roster(Cohort cohort, int sinkCount)
{
    /// <summary>Fewer who are ready count as none, or the last slivers would breed tiny parties.</summary>
    public const double Few = 1e-3;

    // For each step before all are ready.
    private readonly double[] waiting =
        [.. Enumerable.Range(0, cohort.LastStep > cohort.FirstStep ? cohort.LastStep : 0).Select(cohort.ReadyBy)];
    private readonly double[] sentVia = new double[sinkCount];

    public double Unsent { get; private set; } = cohort.Group.People;

    public double SentVia(Sink sink) => sentVia[sink.Index];

    /// <summary>How many more the departure curve lets start in this step.</summary>
    public double ReadyFor(int step) =>
        step < waiting.Length ? TensorPrimitives.Min<double>(waiting.AsSpan(step)) : double.PositiveInfinity;

    /// <summary>The first step from this one in which some are ready.</summary>
    public int FirstReady(int from) => Bisection.FirstFalse(Math.Max(from, cohort.FirstStep), waiting.Length, step => ReadyFor(step) < Few);

    public void Send(Sink sink, double people)
    {
        Unsent -= people;
        sentVia[sink.Index] += people;
    }

    public void Start(int step, double people)
    {
        if (step < waiting.Length)
        {
            TensorPrimitives.Subtract(waiting.AsSpan(step), people, waiting.AsSpan(step));
        }
    }
}
