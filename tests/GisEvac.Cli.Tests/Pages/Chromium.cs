using System.Collections.Concurrent;
using GisEvac.TestKit;
using PuppeteerSharp;

namespace GisEvac.Cli.Tests.Pages;

/// <summary>The system's Chromium, started when a test first needs it. It is offline and can resolve no address.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Program = "chromium";

    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.CloseAsync() ?? Task.CompletedTask;

    internal async Task<Tab> Open(string path, int width = 1100, int height = 800)
    {
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Needs.PathOf(Program),
            Args = ["--no-sandbox", "--disable-gpu", "--host-resolver-rules=\"MAP * ~NOTFOUND\""],
            Timeout = Tab.PatienceMilliseconds,
        });
        var tab = new Tab(await browser.NewPageAsync());
        await tab.Page.SetOfflineModeAsync(true);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = height });
        await tab.Page.GoToAsync(new Uri(path).AbsoluteUri);
        return tab;
    }
}

/// <summary>An open page. Closing it fails the test if it logged anything or asked for anything that is not on the disk.</summary>
internal sealed class Tab : IAsyncDisposable
{
    public const int PatienceMilliseconds = 120_000;

    private readonly ConcurrentQueue<string> complaints = new();

    public Tab(IPage page)
    {
        Page = page;
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceMilliseconds;
        page.Console += (_, logged) => complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, asked) =>
        {
            if (asked.Request.Url.Split(':')[0] is not ("file" or "data"))
            {
                complaints.Enqueue($"Asked for {asked.Request.Url}");
            }
        };
    }

    public IPage Page { get; }

    public Task<T> Ask<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    /// <summary>The text of each match as it is shown, with single spaces.</summary>
    public Task<string[]> Texts(string selector) => Page.EvaluateFunctionAsync<string[]>(
        @"s => [...document.querySelectorAll(s)].map(e => (e.innerText ?? e.textContent).replace(/\s+/g, ' ').trim())", selector);

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    public Task SlideTo(int seconds) => Page.EvaluateFunctionAsync(
        "s => Object.assign(document.getElementById('time'), { value: s }).dispatchEvent(new Event('input'))", seconds);

    /// <summary>How many pixels of the plan's canvas have this colour, such as <c>00805e</c>.</summary>
    public Task<int> Pixels(string colour) => Page.EvaluateFunctionAsync<int>(
        """
        hex => {
          const canvas = document.querySelector('.leaflet-overlay-pane canvas');
          const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
          pen.drawImage(canvas, 0, 0);
          const pixels = new Uint32Array(pen.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
          const wanted = parseInt('ff' + hex.match(/../g).reverse().join(''), 16);
          return pixels.reduce((count, pixel) => count + (pixel === wanted), 0);
        }
        """,
        colour);

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(complaints);
    }
}
