using Microsoft.Playwright;

namespace Liaison.EndToEnd;

/// <summary>Chromium with the network off. A test class shares one, which starts when first used.</summary>
public sealed class Reader : IAsyncLifetime
{
    /// <summary>In milliseconds: long enough for a machine that is busy with the other tests.</summary>
    private const int Patience = 90_000;

    /// <summary>What Chromium says of a file that was still loading when its page was left.</summary>
    private const string Cancelled = "net::ERR_ABORTED";

    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>Script errors, and requests that failed, on the page last opened.</summary>
    public List<string> Faults { get; private set; } = [];

    public Task InitializeAsync() => Task.CompletedTask;

    /// <summary>Opens a page of the book, or any file by its full path.</summary>
    public async Task<IPage> Open(string name, int width = 1280, int height = 720, ColorScheme scheme = ColorScheme.Light)
    {
        var path = Path.Combine(FreshClone.Course.Book, name);
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Needs.Find("chromium"),
                Args = ["--disable-background-networking", "--disable-component-update", "--enable-unsafe-swiftshader"],
            }
        );
        await Task.WhenAll(browser.Contexts.Select(context => context.CloseAsync()).ToArray());
        var faults = Faults = [];
        var page = await browser.NewPageAsync(
            new()
            {
                Offline = true,
                ColorScheme = scheme,
                ViewportSize = new() { Width = width, Height = height },
            }
        );
        page.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);
        page.PageError += (_, message) => faults.Add(message);
        page.RequestFailed += (_, request) =>
        {
            if (request.Failure != Cancelled)
            {
                faults.Add($"{request.Failure} {request.Url.Split('/')[^1]}");
            }
        };
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        await page.EvaluateAsync("document.fonts.ready");
        return page;
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}
