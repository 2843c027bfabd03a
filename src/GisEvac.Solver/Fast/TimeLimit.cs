namespace GisEvac.Solver.Fast;

/// <summary>The time for a search, which cancelling cuts short.</summary>
internal sealed class TimeLimit(double seconds, CancellationToken cancel) : IDisposable
{
    private const double LongestSeconds = 1e6;
    private const double ShareForFirstGuide = 0.6;

    private readonly CancellationTokenSource whole = After(seconds, cancel);
    private readonly CancellationTokenSource first = After(ShareForFirstGuide * seconds, cancel);

    /// <summary>Unlike <see cref="Stop"/>, it does not wait for a first plan.</summary>
    public CancellationToken Cancel => cancel;

    public CancellationToken Stop => whole.Token;

    /// <summary>Comes early enough to make a plan of whatever routes have been found.</summary>
    public CancellationToken StopFirstGuide => first.Token;

    public void Dispose()
    {
        whole.Dispose();
        first.Dispose();
    }

    private static CancellationTokenSource After(double seconds, CancellationToken cancel)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        source.CancelAfter(TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds)));
        return source;
    }
}
