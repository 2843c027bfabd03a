using System.Numerics.Tensors;
using GisEvac.Solver.Graphs;

namespace GisEvac.Solver.Fast.Loading;

/// <summary>
/// Keeps the ledger's row for a returning fleet: for each step, the largest share that is away at any time in a round trip from then.
/// </summary>
internal sealed class BusesAway(ReturningFleet fleet, Memory<float> row)
{
    private readonly int trip = Math.Min(fleet.RoundTripSteps, row.Length);
    private readonly double[] away = new double[2 * row.Length];

    public void Send(int step, double buses)
    {
        TensorPrimitives.Add(away.AsSpan(step, trip), buses / fleet.Buses, away.AsSpan(step, trip));

        // Each round trip that changed holds the end of one block of that length and the start of the next.
        var cells = row.Span;
        for (var pivot = step; pivot <= step + trip; pivot += trip)
        {
            var most = 0.0;
            for (var start = pivot - 1; start >= Math.Max(0, Math.Max(step + 1, pivot) - trip); start--)
            {
                most = Math.Max(most, away[start]);
                if (start < cells.Length)
                {
                    cells[start] = (float)most;
                }
            }

            most = 0;
            for (var start = pivot - trip + 1; start < Math.Min(pivot, cells.Length); start++)
            {
                most = Math.Max(most, away[start + trip - 1]);
                if (start >= 0)
                {
                    cells[start] = Math.Max(cells[start], (float)most);
                }
            }
        }
    }
}
