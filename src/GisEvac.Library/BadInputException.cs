namespace GisEvac.Library;

/// <summary>Input must be mended, or output cannot be written. The message names the file, the place and the mend.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
