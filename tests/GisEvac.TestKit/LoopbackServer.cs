using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace GisEvac.TestKit;

/// <summary>An HTTP server on this machine that gives prepared answers in turn, byte for byte, and then falls silent.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public LoopbackServer(params byte[][] answers)
    {
        listener.Start();
        _ = Task.Run(() => Serve(answers));
    }

    public Uri Endpoint => new($"http://{listener.LocalEndpoint}/api/interpreter");

    /// <summary>Each with its headers and its decoded body.</summary>
    public List<string> Requests { get; } = [];

    public static byte[] Answer(int status, string body, params string[] headers) => Answer(status, Encoding.UTF8.GetBytes(body), headers);

    public static byte[] Answer(int status, byte[] body, params string[] headers)
    {
        string[] lines = [$"HTTP/1.1 {status} Status", $"Content-Length: {body.Length}", "Connection: close", .. headers, "", ""];
        return [.. Encoding.ASCII.GetBytes(string.Join("\r\n", lines)), .. body];
    }

    public void Dispose() => listener.Dispose();

    private async Task Serve(byte[][] answers)
    {
        foreach (var answer in answers)
        {
            using var client = await listener.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            var head = new List<string>();
            while (await reader.ReadLineAsync() is { Length: > 0 } line)
            {
                head.Add(line);
            }

            var length = head.Single(line => line.StartsWith("Content-Length:", StringComparison.Ordinal)).Split(':')[1];
            var body = new char[int.Parse(length, CultureInfo.InvariantCulture)];
            await reader.ReadBlockAsync(body);
            Requests.Add(string.Join('\n', [.. head, WebUtility.UrlDecode(new string(body))]));
            await reader.BaseStream.WriteAsync(answer);
        }
    }
}
