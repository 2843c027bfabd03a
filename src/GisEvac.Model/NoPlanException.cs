namespace GisEvac.Model;

/// <summary>The input is sound but nobody can be got out. The message says who is stuck and why.</summary>
internal sealed class NoPlanException(string message) : Exception(message);
