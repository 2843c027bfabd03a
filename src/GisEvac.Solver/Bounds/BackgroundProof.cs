using GisEvac.Model.Plans;

namespace GisEvac.Solver.Bounds;

/// <summary>
/// Tightens a bound on the other core. The bounds come in the same order in every run, and <see cref="Proves"/> waits for its
/// answer, so nothing that the solver decides depends on which thread is ahead.
/// </summary>
internal sealed class BackgroundProof : IDisposable
{
    private readonly List<double> bounds;
    private readonly List<int> stageEnds = [];
    private readonly CancellationTokenSource stop;
    private readonly Task work;
    private bool finished;

    public BackgroundProof(Prover prover, Hint hint, CancellationToken outerStop)
    {
        bounds = [prover.Bound];
        stop = CancellationTokenSource.CreateLinkedTokenSource(outerStop);
        work = Task.Factory.StartNew(
            () => Run(prover, hint), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public double Latest
    {
        get
        {
            lock (bounds)
            {
                return bounds[^1];
            }
        }
    }

    /// <summary>The first bound that puts the value within the gap, or null if none of so many stages does.</summary>
    public double? Proves(double value, double gap, int stages)
    {
        lock (bounds)
        {
            for (var next = 0; (next < bounds.Count || !finished) && (stageEnds.Count < stages || next < stageEnds[stages - 1]);)
            {
                if (next == bounds.Count)
                {
                    Monitor.Wait(bounds);
                }
                else if (Solution.GapBetween(value, bounds[next++]) <= gap)
                {
                    return bounds[next - 1];
                }
            }

            return null;
        }
    }

    public void Dispose()
    {
        stop.Cancel();
        work.GetAwaiter().GetResult();
        stop.Dispose();
    }

    private void Run(Prover prover, Hint hint)
    {
        try
        {
            prover.Tighten(hint, bound => Publish(() => bounds.Add(bound)), () => Publish(() => stageEnds.Add(bounds.Count)), stop.Token);
        }
        finally
        {
            Publish(() => finished = true);
        }
    }

    private void Publish(Action change)
    {
        lock (bounds)
        {
            change();
            Monitor.PulseAll(bounds);
        }
    }
}
