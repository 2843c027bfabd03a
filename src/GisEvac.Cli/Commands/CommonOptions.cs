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

    public static Option<string> AddModelFile(this Command command) => command.Added(new Option<string>("--write-model")
    {
        Description = "Also write the paper's integer program, for CPLEX, Gurobi or another solver.",
        HelpName = "FILE.mps",
        Validators =
        {
            result =>
            {
                if (result.Tokens is [{ Value: var path }] && !path.EndsWith(".mps", StringComparison.OrdinalIgnoreCase))
                {
                    result.AddError($"--write-model needs a file name that ends in .mps, not {path}.");
                }
            },
        },
    });

    private static Option<T> Added<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }
}
