using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd.Live;

public class ProgressTests(Reader reader) : IClassFixture<Reader>
{
    private const string Start = "00-start.html";

    [TheoryNeeding("chromium", "npm")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Answers_outlive_a_reload_show_at_home_and_travel_in_a_file(bool isServed)
    {
        var page = await reader.Open(Start, new() { IsServed = isServed });
        Assert.Equal("correct", await page.Question("00-car-jack", 2).Answer("a"));
        Assert.Equal("incorrect", await page.Question("00-car-jack", 1).Answer("θ"));
        await page.Question("00-barrier", 1).Field().FillAsync("half typed");
        await page.ReloadAsync();
        await Expect(page.Question("00-barrier", 1).Field()).ToHaveValueAsync("half typed");
        await Expect(page.Question("00-car-jack", 2).Verdict()).ToHaveAttributeAsync("data-verdict", "correct");
        await Expect(page.Locator(".score")).ToContainTextAsync("1 out of");

        await page.Locator(".brand").ClickAsync();
        var progress = page.Locator("#progress");
        await Expect(page.Locator(".cards .done")).ToContainTextAsync("1 of");
        await page.AssertAccessible();
        var saved = await (await page.RunAndWaitForDownloadAsync(() => progress.Button("Save to a file").ClickAsync())).PathAsync();
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await progress.Button("Erase").ClickAsync();
        await Expect(page.Locator(".cards .done")).ToHaveCountAsync(0);

        await Load(page, await File.ReadAllBytesAsync(saved));
        await progress.Locator(".missed a").ClickAsync();
        await Expect(page.Question("00-car-jack", 1)).ToBeInViewportAsync();
        await Expect(page.Question("00-car-jack", 1).Verdict()).ToContainTextAsync("Read as");
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_file_is_loaded_however_it_was_saved_and_a_bad_or_old_one_changes_nothing()
    {
        static string Saved(string typed, int time, int version = 1) =>
            $$"""{"format": "liaison-progress", "version": {{version}}, "items": {"answer/a/b": {"time": {{time}}, "typed": "{{typed}}"} } }""";
        var page = await reader.Open("index.html");
        Task<string> Stored() => page.EvaluateAsync<string>("JSON.parse(localStorage['liaison/answer/a/b']).typed");
        foreach (var (time, encoding) in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }.Index())
        {
            Assert.StartsWith(
                "Loaded",
                await Load(page, [.. encoding.GetPreamble(), .. encoding.GetBytes(Saved($"{time}°", 10 + time) + "\r\n")])
            );
            Assert.Equal($"{time}°", await Stored());
        }

        var stray = Encoding.UTF8.GetBytes(Saved("θ~", 20));
        stray[Array.IndexOf(stray, (byte)'~')] = 0xB0;
        await Load(page, stray);
        Assert.Equal("θ\ufffd", await Stored());

        Assert.Contains("newer here: 1", await Load(page, Encoding.UTF8.GetBytes(Saved("old", 1))));
        Assert.Contains("later version", await Load(page, Encoding.UTF8.GetBytes(Saved("new", 99, version: 2))));
        Assert.Contains("larger than", await Load(page, new byte[5_000_001]));
        foreach (var text in new[] { "", "null", "[1]", Saved("cut", 99)[..60], Saved("x", 99).Replace("answer/", "other/") })
        {
            Assert.Contains("not a file of progress", await Load(page, Encoding.UTF8.GetBytes(text)));
        }

        Assert.StartsWith("θ", await Stored());
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_new_version_of_the_book_marks_old_answers_again_and_keeps_those_of_changed_questions()
    {
        var page = await reader.Open(Start);
        var (kept, changed) = (page.Question("00-car-jack", 2), page.Question("00-car-jack", 1));
        await page.EvaluateAsync(
            """
            (stamp) => {
              const item = (number, typed) => JSON.stringify({ number, typed, checked: typed, verdict: 'correct', time: 1 });
              localStorage[`liaison/answer/00-car-jack/${stamp}`] = item(5, 'b');
              localStorage['liaison/answer/00-car-jack/gone'] = item(1, 'my formula');
            }
            """,
            await kept.GetAttributeAsync("data-stamp")
        );
        await page.ReloadAsync();
        await kept.Field().FocusAsync();
        await Expect(kept.Verdict()).ToHaveAttributeAsync("data-verdict", "incorrect");
        await Expect(changed.Field()).ToHaveValueAsync("my formula");
        await Expect(changed.Verdict()).ToHaveCountAsync(0);
    }

    [TheoryNeeding("chromium", "npm")]
    [InlineData(
        "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })",
        "does not let"
    )]
    [InlineData("for (let size = 1 << 22, n = 0; size; ) try { localStorage[n++] = 'x'.repeat(size); } catch { size >>= 1; }", "is full")]
    public async Task Storage_that_fails_is_reported_and_what_was_typed_can_still_be_saved(string spoiling, string report)
    {
        var page = await reader.Open(Start, new() { Before = spoiling });
        Assert.Equal("correct", await page.Question("00-car-jack", 2).Answer("a"));
        var notice = page.Locator("#notice");
        await Expect(notice).ToContainTextAsync(report);
        await Expect(page.Locator(".score")).ToContainTextAsync("1 out of");
        var saved = await (await page.RunAndWaitForDownloadAsync(() => notice.Button("Save to a file").ClickAsync())).PathAsync();
        Assert.Equal("a", (string?)JsonNode.Parse(await File.ReadAllTextAsync(saved))!["items"]!.AsObject().Single().Value!["typed"]);
        Assert.Empty(reader.Faults);
    }

    private static async Task<string> Load(IPage page, byte[] bytes)
    {
        var status = page.Locator("#progress [role=status]");
        await status.EvaluateAsync("status => status.replaceChildren()");
        await page.Locator("#progress input")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "mine.json",
                    MimeType = "application/json",
                    Buffer = bytes,
                }
            );
        await Expect(status).Not.ToBeEmptyAsync();
        return await status.InnerTextAsync();
    }
}
