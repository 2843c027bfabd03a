using System.Runtime.InteropServices;
using System.Text;
using GisEvac.Model;
using GisEvac.Model.Scenarios;

namespace GisEvac.Layers.Output;

/// <summary>A file that another program writes into an output folder because the recipe, a file of ours, tells it to.</summary>
internal sealed record ByProduct(string Name, string Recipe);

/// <summary>
/// A folder that appears whole or not at all. It is filled under another name beside its place and then swapped in, and it only ever
/// replaces an untouched output of the same command.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly string shown;
    private readonly string target;
    private readonly string command;
    private readonly IReadOnlyList<ByProduct> byProducts;
    private readonly FileStream turn;

    private OutputFolder(string shown, string target, string command, IReadOnlyList<ByProduct> byProducts)
    {
        (this.shown, this.target, this.command, this.byProducts) = (shown, target, command, byProducts);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        try
        {
            turn = new FileStream(Beside("lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (File.Exists(Beside("lock")))
        {
            throw new InputException($"Another gisevac is writing to {shown}. Wait for it, or choose another folder.", error);
        }
    }

    private string Draft => Beside("new");

    private string Previous => Beside("old");

    /// <summary>Call it before any long work, so that a folder that cannot be used is refused at once.</summary>
    /// <param name="inputs">What the command reads; the folder may hold none of it.</param>
    /// <param name="byProducts">Files that are replaced along with ours.</param>
    public static OutputFolder Claim(
        string path, string command, IEnumerable<string> inputs, IReadOnlyList<ByProduct>? byProducts = null) => Guarded(path, () =>
    {
        var target = RealPath(path.Length > 0 ? path : throw new InputException("The output folder has no name."));
        if (Holds(target, RealPath(".")))
        {
            throw new InputException(
                $"{path} is or holds the current folder, which cannot be replaced. Name a new folder, such as -o out.");
        }

        if (inputs.FirstOrDefault(input => Holds(target, RealPath(input))) is { } held)
        {
            throw new InputException($"{path} holds the input {held}, which would be lost. Choose another output folder.");
        }

        var folder = new OutputFolder(path, target, command, byProducts ?? []);
        try
        {
            folder.TidyUp();
            folder.RequireReplaceable();
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    });

    /// <param name="fill">Writes everything into the folder that it is given.</param>
    public void Write(Action<string> fill) => Guarded(shown, () =>
    {
        try
        {
            Directory.CreateDirectory(Draft);
            fill(Draft);
            Manifest.Write(Draft, command);
            RequireReplaceable();
            SwapIn();
            return this;
        }
        finally
        {
            TidyUp();
        }
    });

    public void Dispose() => turn.Dispose();

    private static OutputFolder Guarded(string path, Func<OutputFolder> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be written, and is left as it was: {error.Message}", error);
        }
    }

    private static bool Holds(string folder, string path) =>
        Path.GetRelativePath(folder, path) is var relative && relative.Split(Path.DirectorySeparatorChar)[0] != ".."
            && !Path.IsPathRooted(relative);

    private static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    // Linux can exchange two folders in one step. Elsewhere it takes two, and TidyUp undoes a kill between them.
    private static bool TryExchange(string a, string b)
    {
        const int RelativeToCurrentFolder = -100;
        const uint Exchange = 2;
        try
        {
            return OperatingSystem.IsLinux()
                && Rename(RelativeToCurrentFolder, Native(a), RelativeToCurrentFolder, Native(b), Exchange) == 0;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }

        static byte[] Native(string path) => Encoding.UTF8.GetBytes(path + '\0');
    }

    [DllImport("libc", EntryPoint = "renameat2")]
    private static extern int Rename(int fromFolder, byte[] from, int toFolder, byte[] to, uint flags);

    private string Beside(string role) => Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetFileName(target)}.gisevac-{role}");

    private void RequireReplaceable()
    {
        if (File.Exists(target))
        {
            throw new InputException($"{shown} is a file. The output is a folder: choose another name.");
        }

        if (!Directory.Exists(target) || Manifest.IsEmpty(target))
        {
            return;
        }

        var manifest = Manifest.Read(target);
        if (manifest?.Command != command)
        {
            throw new InputException($"{shown} is not empty and is not an output of `gisevac {command}`. Choose another folder.");
        }

        var replaced = byProducts.Where(file => manifest.Files.ContainsKey(file.Recipe) && File.Exists(Path.Combine(target, file.Name)));
        if (manifest.Foreign(target).Except(replaced.Select(file => file.Name)).Take(4).ToList() is { Count: > 0 } foreign)
        {
            throw new InputException(
                $"{shown} holds files that you changed or added ({Wording.Some(foreign)}), "
                + "which would be lost. Move them, or choose another folder.");
        }
    }

    private void SwapIn()
    {
        if (Directory.Exists(target))
        {
            if (TryExchange(Draft, target))
            {
                return;
            }

            Directory.Move(target, Previous);
        }

        Directory.Move(Draft, target);
    }

    private void TidyUp()
    {
        if (Directory.Exists(Previous) && !Path.Exists(target))
        {
            Directory.Move(Previous, target);
        }

        foreach (var leftOver in new[] { Draft, Previous }.Where(Directory.Exists))
        {
            Directory.Delete(leftOver, recursive: true);
        }
    }
}
