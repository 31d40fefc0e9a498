using PuppeteerSharp;

namespace Clinimetrics.Cli.Tests;

/// <summary>
/// A test that runs only when CLINIMETRICS_BROWSER names a Chromium or Chrome program, as it does in CI.
/// </summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Browser.Program is null ? "Set CLINIMETRICS_BROWSER to the path of Chromium to run it." : null;
}

/// <summary>A local page in a headless browser that is offline.</summary>
internal sealed class Browser(IBrowser browser, IPage page) : IAsyncDisposable
{
    public static string? Program { get; } =
        Environment.GetEnvironmentVariable("CLINIMETRICS_BROWSER") is { Length: > 0 } path ? path : null;

    public IPage Page => page;

    /// <summary>Script errors, and requests for anything but local files.</summary>
    public List<string> Problems { get; } = [];

    public static async Task<Browser> Open(string file, int width = 1280)
    {
        string[] quiet =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        var browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Program,
                Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
                Timeout = 120_000,
            }
        );
        var opened = new Browser(browser, await browser.NewPageAsync());
        opened.Page.DefaultTimeout = opened.Page.DefaultNavigationTimeout = 120_000;
        opened.Page.PageError += (_, error) => opened.Problems.Add(error.Message);
        opened.Page.Request += (_, sent) =>
        {
            if (sent.Request.Url.Split(':')[0] is not ("file" or "data" or "blob"))
            {
                opened.Problems.Add($"It asked for {sent.Request.Url}");
            }
        };
        await opened.Page.SetOfflineModeAsync(true);
        await opened.Page.SetViewportAsync(new() { Width = width, Height = 900 });
        await opened.Page.GoToAsync(new Uri(file).AbsoluteUri);
        return opened;
    }

    public Task<int> Count(string selector) =>
        page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    public ValueTask DisposeAsync() => browser.DisposeAsync();
}
