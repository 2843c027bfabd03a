namespace GisEvac.Library;

/// <summary>The input is sound, but no plan is possible. The message says who is stuck and why.</summary>
public sealed class NoPlanException : Exception
{
    internal NoPlanException(string message, Exception cause)
        : base(message, cause)
    {
    }
}
