using GisEvac.Model.Plans;
using GisEvac.Model.Problems;

namespace GisEvac.Solver.Graphs;

/// <summary>Something that becomes available over time, and keeps until it is used.</summary>
internal interface ISupply
{
    double ReadyBy(int step);
}

/// <summary>Buses that return. Counting each as ready for one more load every round trip allows all legal plans, and some others.</summary>
internal sealed class ReturningFleet : ISupply
{
    public ReturningFleet(Problem problem, int roundTripSteps, ResourceList resources)
    {
        (Buses, RoundTripSteps) = (problem.Buses, roundTripSteps);
        Resource = resources.Add(BottleneckKind.Fleet, this);
    }

    public int Buses { get; }

    public int RoundTripSteps { get; }

    public Resource Resource { get; }

    public double ReadyBy(int step) => step < Resource.Earliest ? 0 : Buses * (1.0 + ((step - Resource.Earliest) / RoundTripSteps));
}
