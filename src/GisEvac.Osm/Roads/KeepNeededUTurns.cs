using GisEvac.Osm.Tagging;

namespace GisEvac.Osm.Roads;

/// <summary>Drops every U-turn but those without which a connection could not get out, or a one-way road would end in nothing.</summary>
internal static class KeepNeededUTurns
{
    public static void Run(List<Course> courses, List<Course> exits, IReadOnlyCollection<(Course Course, Modes Mode)> departures)
    {
        var needed = new HashSet<Passage>();
        foreach (var mode in new[] { Modes.Car, Modes.Bus })
        {
            var onward = WaysTo(exits, mode);
            foreach (var (start, _) in departures.Where(departure => departure.Mode == mode))
            {
                var step = onward.GetValueOrDefault(start);
                while (step is not null && needed.Add(step))
                {
                    step = onward[step.To];
                }
            }
        }

        foreach (var course in courses)
        {
            if (!course.Arc.Road.IsOneWay || course.Arc.To.Vertex.IsOnBoundary || course.Out.Exists(passage => !passage.IsUTurn))
            {
                foreach (var passage in course.Out.FindAll(passage => passage.IsUTurn && !needed.Contains(passage)))
                {
                    course.Out.Remove(passage);
                    passage.To.In.Remove(passage);
                }
            }
        }
    }

    /// <summary>For each course that leads to an exit, the next passage on the way with fewest U-turns; null at the exit itself.</summary>
    public static Dictionary<Course, Passage?> WaysTo(List<Course> exits, Modes mode)
    {
        var onward = new Dictionary<Course, Passage?>();
        var queue = new PriorityQueue<(Course Course, Passage? Step), (int UTurns, double Metres)>();
        queue.EnqueueRange(exits.Where(exit => exit.Arc.Modes.HasFlag(mode)).Select(exit => (exit, (Passage?)null)), default);
        while (queue.TryDequeue(out var at, out var cost))
        {
            if (onward.TryAdd(at.Course, at.Step))
            {
                foreach (var step in at.Course.In.Where(step => step.Modes.HasFlag(mode)))
                {
                    queue.Enqueue((step.From, step), (cost.UTurns + (step.IsUTurn ? 1 : 0), cost.Metres + step.From.Arc.Line.Length));
                }
            }
        }

        return onward;
    }
}
