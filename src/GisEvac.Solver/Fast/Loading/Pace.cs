using GisEvac.Solver.Graphs;
using GisEvac.Solver.Routing;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>When a guide wants people to start on one route, with its periods stretched.</summary>
internal sealed class Pace
{
    private readonly (double From, double To, double People)[] spells;

    public Pace(Guide guide, Route route, IEnumerable<Column> columns)
    {
        spells = [.. columns.Select(column => (Stretched(column, 0), Stretched(column, column.Length), column.People)).Order()];
        People = spells.Sum(spell => spell.People);

        double Stretched(Column column, int steps)
        {
            var lead = route.IsWalk ? column.Offsets[^1] + route.Sink.AccessSteps : 0;
            return guide.Stretched(route.Sink.Resource, column.Start + steps + lead) - lead;
        }
    }

    public double People { get; }

    /// <summary>How many should have started by the end of a step.</summary>
    public double DueBy(int step)
    {
        var due = 0.0;
        foreach (var (from, to, people) in spells)
        {
            due += people * Math.Clamp((step + 1 - from) / (to - from), 0, 1);
        }

        return due;
    }

    /// <summary>The step in which the person with so many before them is due.</summary>
    public int StepOf(double before)
    {
        foreach (var (from, to, people) in spells)
        {
            if (before < people)
            {
                return (int)(from + ((to - from) * before / people));
            }

            before -= people;
        }

        return (int)spells[^1].To;
    }
}
