using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd.Live;

public class FigureTests(Reader reader) : IClassFixture<Reader>
{
    private const string Playing = "[...document.querySelectorAll('svg:has([dur])')].filter(svg => !svg.animationsPaused()).length";

    [TheoryNeeding("chromium", "npm")]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public async Task A_diagram_follows_its_sliders_and_says_when_it_cannot(bool isServed, bool isPhone)
    {
        var page = await reader.Open("00-start.html", new() { IsServed = isServed, IsPhone = isPhone });
        await Drag(page.Locator("main figure").First);
        Assert.DoesNotContain(reader.Fetched, name => name.StartsWith("compiler", StringComparison.Ordinal));
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task Sliders_work_while_presenting_and_their_keys_turn_no_page()
    {
        var page = await reader.Open("00-start.html");
        await page.Locator(".cell[data-code*='.Law('] .worked > button").First.ClickAsync();
        await Drag(page.Locator("#stage figure"));
        await Expect(page.Locator("#stage .count")).ToContainTextAsync("1 /");
        Assert.Equal(0, await page.EvaluateAsync<int>(Playing));
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_plot_and_an_animation_follow_their_sliders()
    {
        var page = await reader.Open("00-start.html");
        var chart = page.Locator("main .chart").First;
        await Set(chart, "L₀", "1500");
        await chart.Locator(".interactive .trace").First.WaitForAsync();

        // The actuator is shortest with the triangle flat: L0 − L1.
        Assert.Equal(1500 - 455, await chart.Locator(".interactive").EvaluateAsync<double>("plot => plot.data[0].x[0]"), 0);

        page = await reader.Open("mechanism-slider-crank.html");
        var film = page.Locator("main figure").First;
        var before = await film.Locator("> svg").InnerHTMLAsync();
        await Set(film, "R", "20");
        Assert.NotEqual(before, await film.Locator("> svg").InnerHTMLAsync());
        await page.WaitForFunctionAsync(Playing + " === 1");
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task Only_what_is_in_sight_moves()
    {
        var page = await reader.Open(Reading.Closure);
        var film = page.Locator("figure:has([dur])").First;
        await film.ScrollIntoViewIfNeededAsync();
        await page.WaitForFunctionAsync(Playing + " === 1");
        await page.Locator("#exercises").ScrollIntoViewIfNeededAsync();
        await page.WaitForFunctionAsync(Playing + " === 0");

        // What the reader has paused stays so.
        await film.ScrollIntoViewIfNeededAsync();
        await film.Button("Pause").ClickAsync();
        await page.Locator("#exercises").ScrollIntoViewIfNeededAsync();
        await film.ScrollIntoViewIfNeededAsync();
        await Expect(film.Button("Play")).ToBeVisibleAsync();
        Assert.Equal(0, await page.EvaluateAsync<int>(Playing));
    }

    [FactNeeding("chromium", "npm")]
    public async Task With_reduced_motion_nothing_moves_until_it_is_asked_to()
    {
        var page = await reader.Open("mechanism-slider-crank.html", new() { PrefersStill = true });
        var film = page.Locator("main figure").First;
        await Set(film, "R", "20");
        Assert.Equal(0, await page.EvaluateAsync<int>(Playing));
        await film.Button("Play").ClickAsync();
        Assert.Equal(1, await page.EvaluateAsync<int>(Playing));
    }

    private static async Task Set(ILocator figure, string letter, string value)
    {
        var field = figure.GetByRole(AriaRole.Spinbutton, new() { Name = "Value of " + letter });
        await field.FillAsync(value);
        await field.PressAsync("Enter");
        await Expect(figure).Not.ToHaveAttributeAsync("aria-busy", "true");
    }

    private static async Task Drag(ILocator antenna)
    {
        var drawing = antenna.Locator("> svg");
        var usual = (await drawing.GetAttributeAsync("aria-label"))!;
        await Set(antenna, "d", "800");
        await Expect(drawing).ToHaveAttributeAsync("aria-label", new System.Text.RegularExpressions.Regex("800 mm"));

        var slider = antenna.GetByRole(AriaRole.Slider, new() { Name = "Value of L₀" });
        await slider.PressAsync("Home");
        await Expect(antenna.GetByRole(AriaRole.Status)).ToContainTextAsync("cannot be drawn");
        await antenna.Button("Reset").ClickAsync();
        await Expect(antenna.GetByRole(AriaRole.Status)).ToBeEmptyAsync();
        await Expect(drawing).ToHaveAttributeAsync("aria-label", usual);
    }
}
