using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd.Live;

public class FallbackTests(Reader reader) : IClassFixture<Reader>
{
    [TheoryNeeding("chromium", "npm")]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Without_WebAssembly_or_scripts_the_hints_and_solutions_are_there_and_no_dead_control(bool hasScripts)
    {
        var page = await reader.Open("00-start.html", new() { HasScripts = hasScripts, Before = "delete window.WebAssembly" });
        var question = page.Question("00-car-jack", 1);
        await Expect(question.Locator(".solution .worked")).ToBeHiddenAsync();
        await question.GetByText("Hint 1").ClickAsync();
        await question.GetByText("Solution", new() { Exact = true }).ClickAsync();
        await Expect(question.Locator(".solution .worked")).ToBeVisibleAsync();
        await Expect(page.Locator("textarea, .tools, .sliders")).ToHaveCountAsync(0);
        await Expect(page.GetByText("cannot run the solver")).ToHaveCountAsync(hasScripts ? 5 : 0);
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task On_paper_the_hints_and_solutions_are_at_the_end()
    {
        var page = await reader.Open("00-start.html");
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        await Expect(page.Locator(".exercise :is(.help, textarea):visible")).ToHaveCountAsync(0);
        await Expect(page.Locator("#solutions .solution .worked:visible")).ToHaveCountAsync(await page.Locator(".question").CountAsync());
        await Expect(page.Locator("#solutions .tex:not(:has(.katex))")).ToHaveCountAsync(0);
        await page.EvaluateAsync("dispatchEvent(new Event('afterprint'))");
        await Expect(page.Locator("#solutions")).ToHaveCountAsync(0);
    }
}
