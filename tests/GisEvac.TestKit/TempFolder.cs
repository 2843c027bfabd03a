namespace GisEvac.TestKit;

/// <summary>An empty folder that is deleted after use.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("gisevac-").FullName;

    public string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>Returns the file's path.</summary>
    public string Write(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public string Write(string name, string content) => Write(name, System.Text.Encoding.UTF8.GetBytes(content));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
