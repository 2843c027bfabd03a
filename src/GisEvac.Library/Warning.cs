namespace GisEvac.Library;

/// <summary>Something guessed, left out or doubtful that the planner should know of.</summary>
public sealed class Warning
{
    private Warning(Model.Warning warning) => (Code, Message) = (warning.Code, warning.Message);

    /// <summary>Its kind, in snake case, such as <c>not_out_in_window</c>. Later releases may add kinds.</summary>
    public string Code { get; }

    /// <summary>A whole sentence, for people.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    internal static IReadOnlyList<Warning> AllOf(IEnumerable<Model.Warning> warnings) => [.. warnings.Select(one => new Warning(one))];
}
