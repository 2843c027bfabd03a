namespace GisEvac.Benchmarks;

/// <summary>Nothing could be measured: a program is missing or failed.</summary>
internal sealed class BenchmarkException(string message, Exception? cause = null) : Exception(message, cause);
