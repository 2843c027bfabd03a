using GisEvac.Model.Networks;
using GisEvac.Model.Problems;

namespace GisEvac.Model.Scenarios;

/// <summary>A scenario applied to its network.</summary>
/// <param name="Scenario">With every default filled in.</param>
/// <param name="Warnings">What follows from the two together. The network's own warnings are not among them.</param>
internal sealed record Setup(Scenario Scenario, Problem Problem, IReadOnlyList<Warning> Warnings)
{
    /// <summary>The scenario must have passed <see cref="Scenario.RequireSound"/>.</summary>
    public static Setup Of(Scenario scenario, Network network)
    {
        network = network with { Connections = ConnectionChoice.Apply(scenario, network.Connections) };
        if (scenario.Phasing == Phasing.Conventional)
        {
            network = ConventionalPhasing.Of(network);
        }

        var reach = new Reach(network);
        var people = scenario.People ?? throw new ArgumentException("The scenario has no crowd.", nameof(scenario));
        var problem = new Problem
        {
            Network = network,
            People = people,
            Buses = scenario.Buses,
            Control = scenario.Control,
            Phasing = scenario.Phasing,
            Objective = scenario.ObjectiveOrDefault,
            WindowSeconds = scenario.WindowSeconds,
            StepSeconds = scenario.StepSeconds,
            Values = scenario.Values,
        };
        var walkOut = scenario.WalkOut ?? (int)Math.Ceiling(new Seating(problem, reach).WithoutSeat - 1e-6);
        problem = problem with { WalkOut = walkOut };
        var filled = scenario with { WalkOut = walkOut, Objective = problem.Objective, IntervalSeconds = scenario.IntervalOrDefault };
        return new Setup(filled, problem, [.. SetupWarnings.Of(problem, reach)]);
    }
}
