using System.CommandLine;

namespace GisEvac.Cli.Commands;

internal static class CommonOptions
{
    public static Option<string> AddOutput(this Command command, string standard) => command.Added(new Option<string>("--output", "-o")
    {
        Description = "The folder to write. Only an untouched output of the same command is replaced.",
        HelpName = "FOLDER",
        DefaultValueFactory = _ => standard,
    });

    public static Option<bool> AddJson(this Command command) =>
        command.Added(new Option<bool>("--json") { Description = "Print the result as JSON, for programs." });

    private static Option<T> Added<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }
}
