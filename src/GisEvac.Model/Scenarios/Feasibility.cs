using GisEvac.Model.Problems;

namespace GisEvac.Model.Scenarios;

/// <summary>Refuses, before any search, a scenario that can have no plan or only an endless one.</summary>
internal static class Feasibility
{
    public static void Require(Setup setup)
    {
        var (problem, reach) = (setup.Problem, new Reach(setup.Problem.Network));
        var evacuable = reach.Evacuable(problem);
        if (evacuable <= 0 && problem.Groups.Count + setup.Closed.Count > 0)
        {
            var reasons = setup.Warnings.Where(warning => warning.Code == Stranding.Code).Select(warning => warning.Message).ToList();
            throw new NoPlanException($"Nobody can get out:{Wording.Lines(reasons)}");
        }

        // Everyone passes a gate, and then boards or takes the last walkway out.
        var lastWalkways = problem.Network.WalkExits.Select(exit => exit.Link).ToHashSet();
        var perHour = Math.Min(
            problem.Network.Gates.Sum(gate => gate.CapacityPph),
            reach.Usable.Sum(site => site.CapacityVph * site.PeoplePerVehicle)
                + problem.Network.WalkLinks.Where(way => lastWalkways.Contains(way.Id)).Sum(way => way.CapacityPph));
        if (problem.WindowSeconds is null && evacuable > 0 && evacuable / perHour * 3600 > Limits.HorizonSeconds)
        {
            throw new InputException(
                $"At most {perHour:N0} people an hour can leave, so {evacuable:N0} would take longer than the limit of "
                + $"{Limits.HorizonSeconds / 86_400} days. Check the size of the crowd, or give a --window.");
        }
    }
}
