using Microsoft.Playwright;

namespace Liaison.EndToEnd;

/// <summary>How a page is visited.</summary>
public sealed record Visit(int Width = 1280, int Height = 720, ColorScheme Scheme = ColorScheme.Light)
{
    /// <summary>From a web server on this machine, rather than from the disk.</summary>
    public bool IsServed { get; init; }

    public bool IsPhone { get; init; }

    public bool PrefersStill { get; init; }

    public bool HasScripts { get; init; } = true;

    /// <summary>A script that runs before the page's own.</summary>
    public string? Before { get; init; }
}

/// <summary>Chromium with the network off. A test class shares one, which starts when first used.</summary>
public sealed class Reader : IAsyncLifetime
{
    /// <summary>In milliseconds: long enough for a machine that is busy with the other tests.</summary>
    private const int Patience = 90_000;

    /// <summary>What Chromium says of a file that was still loading when its page was left.</summary>
    private const string Cancelled = "net::ERR_ABORTED";

    private IPlaywright? playwright;
    private IBrowser? browser;
    private Site? site;

    /// <summary>Script errors, and requests that failed or left the book, on the page last opened.</summary>
    public List<string> Faults { get; private set; } = [];

    /// <summary>The names of the files that it has asked for.</summary>
    public List<string> Fetched { get; private set; } = [];

    public Task InitializeAsync() => Task.CompletedTask;

    /// <summary>Opens a page of the book, or any file by its full path.</summary>
    public async Task<IPage> Open(string name, Visit? visit = null)
    {
        visit ??= new();
        var home = visit.IsServed ? (site ??= new(FreshClone.Course.Book)).Address : null;
        var address = home is null ? new Uri(Path.Combine(FreshClone.Course.Book, name)).AbsoluteUri : home + name;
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
        var fetched = Fetched = [];
        var page = await browser.NewPageAsync(
            new()
            {
                Offline = !visit.IsServed,
                ColorScheme = visit.Scheme,
                IsMobile = visit.IsPhone,
                HasTouch = visit.IsPhone,
                JavaScriptEnabled = visit.HasScripts,
                ReducedMotion = visit.PrefersStill ? ReducedMotion.Reduce : ReducedMotion.NoPreference,
                ViewportSize = visit.IsPhone ? new() { Width = 390, Height = 800 } : new() { Width = visit.Width, Height = visit.Height },
            }
        );
        page.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);
        page.PageError += (_, message) => faults.Add(message);
        page.RequestFailed += (_, request) =>
        {
            // The accessibility check tries to fetch the style sheets again, which a page on disk may not.
            if (request.Failure != Cancelled && request.ResourceType != "xhr")
            {
                faults.Add($"{request.Failure} {request.Url.Split('/')[^1]}");
            }
        };
        page.Request += (_, request) =>
        {
            fetched.Add(request.Url.Split('/')[^1]);
            faults.AddRange(
                request.Url.StartsWith("http", StringComparison.Ordinal)
                && !request.Url.StartsWith(home ?? "file", StringComparison.Ordinal)
                    ? [request.Url]
                    : []
            );
        };
        await (visit.Before is null ? Task.CompletedTask : page.AddInitScriptAsync(visit.Before));
        await page.GotoAsync(address);
        await Assertions.Expect(page.Locator(".preparing")).ToHaveCountAsync(0);
        return page;
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        site?.Dispose();
    }
}
