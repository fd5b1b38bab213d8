using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd.Live;

public class AnsweringTests(Reader reader) : IClassFixture<Reader>
{
    [TheoryNeeding("chromium", "npm")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_answer_is_read_as_it_is_typed_and_marked_on_Enter(bool isServed)
    {
        var page = await reader.Open(Reading.Closure, new() { IsServed = isServed });
        var question = page.Question("07-geneva", 2);
        await question.Field().FillAsync("atan(R sin alpha/(L - R cos alpha))");
        await Expect(question.Locator(".reading annotation")).ToContainTextAsync(@"\frac{R");
        await Expect(question.Verdict()).ToHaveCountAsync(0);

        // Once it has started, a site is not needed either.
        await page.Context.SetOfflineAsync(true);
        await question.Field().PressAsync("Enter");
        await Expect(question.Verdict()).ToHaveAttributeAsync("data-verdict", "incorrect");
        await Expect(question.Verdict()).ToContainTextAsync("sign");
        Assert.Equal("correct", await question.Answer(Reading.GenevaLaw));
        Assert.Equal("correct", await question.Answer("-atan(𝑅 sin 𝛼 / (𝐿 - ½ 2 𝑅 cos 𝛼))"));

        Assert.Equal("unreadable", await question.Answer("<img src=x onerror=alert(1)> $x$ [a](b)"));
        await Expect(question.Locator("img, a")).ToHaveCountAsync(0);
        Assert.DoesNotContain(reader.Fetched, name => name.StartsWith("compiler", StringComparison.Ordinal));
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task The_keyboard_alone_writes_lines_of_working_and_unfolds_the_hints_one_by_one()
    {
        var page = await reader.Open(Reading.Closure);
        var question = page.Question("07-geneva", 2);
        await question.Field().FocusAsync();
        await page.Keyboard.TypeAsync("R sin alpha = lambda sin beta");
        await page.Keyboard.PressAsync("Shift+Enter");
        await page.Keyboard.TypeAsync("beta = " + Reading.GenevaLaw);
        await Expect(question.Locator(".reading annotation")).ToHaveCountAsync(2);
        await page.Keyboard.PressAsync("Enter");
        await Expect(question.Verdict()).ToContainTextAsync("Line 1 is false");

        // Past the button and the two rows of keys.
        foreach (var key in "Tab Tab Tab Tab Enter".Split(' '))
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(question.Locator("summary:visible")).ToHaveTextAsync(["Hint 1", "Hint 2", "Solution"]);
        await Expect(page.Question("07-geneva", 3).Locator("summary:visible")).ToHaveTextAsync(["Hint 1"]);
        await question.GetByText("Solution", new() { Exact = true }).PressAsync("Enter");
        await Expect(question.Locator(".solution .katex").First).ToBeVisibleAsync();
        Assert.Empty(reader.Faults);
    }

    [TheoryNeeding("chromium", "npm")]
    [InlineData(ColorScheme.Light)]
    [InlineData(ColorScheme.Dark)]
    public async Task A_phone_answers_with_the_keys_and_the_buttons(ColorScheme scheme)
    {
        var page = await reader.Open("00-start.html", new() { IsPhone = true, Scheme = scheme });
        var question = page.Question("00-car-jack", 1);
        await question.Field().TapAsync();
        await page.Keyboard.TypeAsync("2");
        foreach (var key in new[] { question.Locator("[title=L]"), question.Button("sin"), question.Locator("[title=theta]") })
        {
            await key.TapAsync();
        }

        await question.Field().PressAsync("End");
        await question.Button("new line").TapAsync();
        await Expect(question.Field()).ToHaveValueAsync("2 L sin(θ)\n");
        await question.Button("Check").TapAsync();
        await Expect(question.Verdict()).ToHaveAttributeAsync("data-verdict", "correct");

        var choice = page.Question("00-car-jack", 2);
        await choice.Locator(".choices button").Nth(1).TapAsync();
        await Expect(choice.Verdict()).ToHaveAttributeAsync("data-verdict", "incorrect");
        await choice.Locator(".choices button").First.TapAsync();
        await Expect(choice.Verdict()).ToHaveAttributeAsync("data-verdict", "correct");
        await page.Cell(0).Run("antena");

        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= 390"));
        await page.AssertAccessible();
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task Several_choices_are_checked_together()
    {
        var page = await reader.Open("08-kinematic-closure.html");
        var question = page.Locator("[data-exercise='08-printer-bed']:has(.several)");
        foreach (var index in new[] { 0, 1, 2, 1 })
        {
            await question.Locator(".choices button").Nth(index).ClickAsync();
        }

        await Expect(question.Verdict()).ToHaveCountAsync(0);
        await question.Button("Check").ClickAsync();
        await Expect(question.Verdict()).ToHaveAttributeAsync("data-verdict", "correct");
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_drill_gives_a_new_problem_and_stays_at_it()
    {
        var page = await reader.Open("03-bour.html");
        var drill = page.Locator(".exercise[data-name=bour]");
        await drill.Button("New problem").ClickAsync();
        await Expect(drill).ToHaveAttributeAsync("data-seed", "2");
        var answer = Tests.Exercises.Answers.Right(Exercises.Exercise.Drill("bour", 2)[2].Question).First();
        Assert.Equal("correct", await page.Question("bour", 2).Answer(answer));

        await page.ReloadAsync();
        await Expect(drill).ToHaveAttributeAsync("data-seed", "2");
        await Expect(page.Question("bour", 2).Field()).ToHaveValueAsync(answer);
        Assert.Empty(reader.Faults);
    }

    [Theory]
    [MemberData(nameof(FreshClone.Chapters), MemberType = typeof(FreshClone))]
    public void No_chapter_shows_the_cells_where_a_notebook_takes_answers(string name)
    {
        var page = File.ReadAllText(FreshClone.Course.PathOf("book", name + ".html"));
        Assert.Contains("data-question=\"1\"", page);
        Assert.DoesNotMatch(@"Check\(\d|Hint\(\d|Solution\(\d|between the quotes|Your turn|Exercise\.Score", page);
    }
}
