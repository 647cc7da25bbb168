using System.Collections.Concurrent;
using PuppeteerSharp;

namespace SurfaceModes.Tests;

/// <summary>
/// A test that needs a browser. scripts/check-browser installs one and names it; otherwise it is skipped.
/// </summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Program is null ? "Run scripts/check-browser." : null;
}

/// <summary>One page in a real browser. When it closes, it must have logged nothing and fetched nothing.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private readonly IBrowser browser;
    private readonly ConcurrentQueue<string> complaints = new();

    private Browser(IBrowser browser, IPage page)
    {
        this.browser = browser;
        Tab = page;
    }

    public static string? Program => Environment.GetEnvironmentVariable("SURFMODES_BROWSER");

    public IPage Tab { get; }

    public static async Task<Browser> Open(string path, string fragment = "")
    {
        // Chromium has no sandbox for root, and the page is our own.
        var launched = await Puppeteer.LaunchAsync(new() { ExecutablePath = Program, Args = ["--no-sandbox"] });
        var opened = new Browser(launched, await launched.NewPageAsync());
        string address = new Uri(path).AbsoluteUri;
        opened.Tab.Console += (_, logged) => opened.complaints.Enqueue(logged.Message.Text);
        opened.Tab.PageError += (_, error) => opened.complaints.Enqueue(error.Message);
        opened.Tab.Request += (_, sent) =>
        {
            if (
                !sent.Request.Url.StartsWith(address, StringComparison.Ordinal)
                && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal)
            )
            {
                opened.complaints.Enqueue("A request for " + sent.Request.Url);
            }
        };
        await opened.Resize(1240);
        await opened.Tab.GoToAsync(address + fragment);
        return opened;
    }

    public Task Resize(int width) => Tab.SetViewportAsync(new() { Width = width, Height = 900 });

    /// <param name="media">"screen" or "print". Puppeteer's own calls set only one of the two at a time.</param>
    public Task Darken(string media)
    {
        object[] features = [new { name = "prefers-color-scheme", value = "dark" }];
        return Tab.Client.SendAsync("Emulation.setEmulatedMedia", new { media, features });
    }

    public Task<T> Ask<T>(string expression) => Tab.EvaluateExpressionAsync<T>(expression);

    /// <summary>All the text that can be seen.</summary>
    public Task<string> Text() => Ask<string>("document.body.innerText");

    /// <summary>The names of the cases that can be seen, of those that a selector picks.</summary>
    public Task<string[]> Visible(string selector = ".case") =>
        Ask<string[]>(
            $"[...document.querySelectorAll('{selector}')].filter(e => e.checkVisibility()).map(e => e.dataset.name)"
        );

    public Task Photograph(string name) => Tab.ScreenshotAsync(PathOf(name + ".png"), new() { FullPage = true });

    public Task Print(string name) => Tab.PdfAsync(PathOf(name + ".pdf"));

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        Assert.Empty(complaints);
    }

    private static string PathOf(string name) =>
        Path.Combine(Directory.CreateDirectory(Repository.PathTo("artifacts", "screenshots")).FullName, name);
}
