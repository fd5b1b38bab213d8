using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd;

public class PresentingTests(Reader reader) : IClassFixture<Reader>
{
    [FactNeeding("chromium", "npm")]
    public async Task A_derivation_goes_a_step_a_key_beside_its_diagram()
    {
        var page = await reader.Open("00-start.html");
        await page.Locator(".cell", new() { HasText = ".Law(" }).Locator(".worked > button").First.ClickAsync();
        Task<string> Board() => page.Locator("#stage .board").InnerTextAsync();
        var first = await Board();

        await page.Keyboard.PressAsync("PageDown");
        await Expect(page.Locator("#stage .count")).ToContainTextAsync("2 /");
        Assert.True((await Board()).Length > first.Length);
        await Expect(page.Locator("#stage .side figure > svg")).ToBeVisibleAsync();

        await page.Keyboard.PressAsync("PageUp");
        Assert.Equal(first, await Board());
        await page.Locator("#stage .board").ClickAsync();
        await Expect(page.Locator("#stage .count")).ToContainTextAsync("2 /");
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.Locator("#stage")).ToHaveCountAsync(0);
        Assert.Empty(reader.Faults);
    }

    [TheoryNeeding("chromium", "npm")]
    [InlineData("00-start", 1280, 720)]
    [InlineData("07-geometric-closure", 1024, 768)]
    public async Task Every_step_of_a_chapter_fits_the_screen(string name, int width, int height)
    {
        var page = await reader.Open(name + ".html", new(width, height));
        await page.Locator("#present").ClickAsync();
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                """
                () => {
                  const stage = document.getElementById('stage'), count = stage.querySelector('.count'), cut = [];
                  for (let before; before !== count.textContent; stage.click()) {
                    before = count.textContent;
                    const isWide = [stage, ...stage.querySelectorAll('.board, .display')].some(box => box.scrollWidth > box.clientWidth + 2);
                    if (isWide || stage.scrollHeight > innerHeight) cut.push(before);
                  }
                  return cut;
                }
                """
            )
        );
        Assert.True(await page.EvaluateAsync<double>("parseFloat(getComputedStyle(document.getElementById('stage')).fontSize)") >= 24);
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task The_slider_of_the_book_holds_an_animation_at_a_moment() => await Scrub(await reader.Open("00-start.html"));

    [FactNeeding("chromium", "npm")]
    public async Task The_slider_of_a_notebook_finds_the_animation_in_the_next_output()
    {
        var outputs = Cli
            .Course.Ipynb.Read(Repository.PathOf("notebooks", "00-start.ipynb"))
            .Cells.First(cell => cell.Outputs.Any(output => output[Notebooks.Formats.Html] is not null))
            .Outputs;
        var page = await reader.Open("search.html");
        await page.SetContentAsync(
            string.Concat(outputs.Select(output => $"<div>{output[Notebooks.Formats.Html] ?? output[Notebooks.Formats.Svg]}</div>"))
        );
        await Scrub(page);
    }

    private static async Task Scrub(IPage page)
    {
        const string Share = """
            () => {
              const part = document.querySelector('svg [dur]'), svg = part.ownerSVGElement;
              return svg.animationsPaused() ? svg.getCurrentTime() / part.getSimpleDuration() : -1;
            }
            """;
        var bar = page.Locator(".liaison-scrubber").First;
        await bar.ScrollIntoViewIfNeededAsync();
        await bar.Locator("input").FillAsync("90");
        await Expect(bar.Locator("button")).ToHaveTextAsync("Play");
        Assert.Equal(0.25, await page.EvaluateAsync<double>(Share), 3);
        await bar.Locator("button").ClickAsync();
        Assert.Equal(-1, await page.EvaluateAsync<double>(Share));
    }
}
