namespace GisEvac.TestKit;

/// <summary>Finds the project's files, and the real maps that lie beside the checkout.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static string Shared(string relative) => PathOf(Path.Combine("..", "shared", relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "GisEvac.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new DirectoryNotFoundException("The tests run only inside a checkout.");
    }
}
