using System.Text.RegularExpressions;
using Liaison.Cli;
using Liaison.EndToEnd.Live;
using Microsoft.Playwright;

namespace Liaison.EndToEnd;

public class BookTests(Reader reader) : IClassFixture<Reader>
{
    public static TheoryData<string> Pages =>
        [
            "index",
            "gallery",
            .. Files
                .In(Repository.PathOf("notebooks"), "*.ipynb")
                .Concat(Files.In(Repository.PathOf("docs"), "*.md"))
                .Select(path => Path.GetFileNameWithoutExtension(path)),
        ];

    [TheoryNeeding("chromium", "npm")]
    [MemberData(nameof(Pages))]
    public async Task A_page_is_typeset_and_drawn_offline_and_fits_a_phone(string name)
    {
        var page = await reader.Open(name + ".html");
        await page.EvaluateAsync("all('.help > *').forEach(help => { help.open = true; }); typeset(document)");
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                """
                [...document.querySelectorAll('.tex')].filter(tex => !tex.querySelector('.katex') || tex.querySelector('[mathcolor="#cc0000"]'))
                  .map(tex => tex.querySelector('annotation')?.textContent ?? tex.textContent)
                """
            )
        );
        Assert.Equal(0, await page.Locator("figure > svg:not([aria-label]), figure > svg[aria-label='']").CountAsync());
        foreach (var chart in await page.Locator("main .chart").AllAsync())
        {
            await chart.EvaluateAsync("chart => chart.scrollIntoView()");
            await chart
                .Locator(".interactive .trace, .interactive .hm, .interactive canvas")
                .First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        }

        await page.SetViewportSizeAsync(390, 800);
        await page.WaitForFunctionAsync("document.documentElement.scrollWidth <= 390");
        Assert.Empty(reader.Faults);
    }

    [TheoryNeeding("chromium", "npm")]
    [InlineData("index", ColorScheme.Light)]
    [InlineData("index", ColorScheme.Dark)]
    [InlineData("00-start", ColorScheme.Light)]
    [InlineData("00-start", ColorScheme.Dark)]
    [InlineData("gallery", ColorScheme.Light)]
    [InlineData("glossary", ColorScheme.Dark)]
    [InlineData("search", ColorScheme.Light)]
    public async Task A_page_passes_the_accessibility_check(string name, ColorScheme scheme) =>
        await (await reader.Open(name + ".html", new(Scheme: scheme))).AssertAccessible();

    [FactNeeding("chromium", "npm")]
    public async Task The_search_ignores_accents_and_leads_to_a_section()
    {
        var page = await reader.Open("index.html");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("FERMETURE geometrique");
        await page.GetByRole(AriaRole.Searchbox).PressAsync("Enter");
        await page.Locator("#results a[href^='07-']").First.ClickAsync();
        // Until it has loaded, the page may still move the focus to its section.
        await page.WaitForURLAsync(new Regex(@"07-geometric-closure\.html#."));

        await page.GetByRole(AriaRole.Searchbox).FillAsync("<img src=x> xyzzy");
        await page.GetByRole(AriaRole.Searchbox).PressAsync("Enter");
        await Assertions.Expect(page.Locator("#count")).ToContainTextAsync("Nothing was found");
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_missing_file_is_a_fault()
    {
        using var scratch = new Scratch();
        Files.Write(scratch.PathOf("page.html"), """<script src="absent.js"></script>""");
        await reader.Open(scratch.PathOf("page.html"));
        Assert.Equal(["net::ERR_FILE_NOT_FOUND absent.js"], reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_link_and_a_reload_each_come_to_their_place()
    {
        var page = await reader.Open("00-start.html#the-map-of-the-course", new() { IsServed = true });
        Task<double> Top() =>
            page.Locator("#the-map-of-the-course").EvaluateAsync<double>("heading => heading.getBoundingClientRect().top");
        Assert.InRange(await Top(), 56, 90);
        await page.EvaluateAsync("scrollBy(0, 150)");
        await page.WaitForFunctionAsync(
            "history.state?.top === all('main > *')[history.state?.index]?.getBoundingClientRect().top && history.state.top < 0"
        );
        var before = await Top();
        await page.ReloadAsync();
        await Assertions.Expect(page.Locator(".preparing")).ToHaveCountAsync(0);
        Assert.Equal(before, await Top(), 10.0);
    }

    [FactNeeding("chromium", "npm")]
    public async Task The_theme_button_recolours_the_page_and_its_charts()
    {
        var page = await reader.Open("00-start.html");
        await page.Locator("main .chart").First.ScrollIntoViewIfNeededAsync();
        var tick = page.Locator(".interactive .xtick text").First;
        await Assertions.Expect(tick).ToHaveCSSAsync("fill", "rgb(31, 35, 41)");
        await page.Locator("#theme").ClickAsync();

        await Assertions.Expect(page.Locator("body")).ToHaveCSSAsync("color", "rgb(227, 229, 232)");
        await Assertions.Expect(tick).ToHaveCSSAsync("fill", "rgb(227, 229, 232)");
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task Printing_drops_the_controls_and_keeps_the_static_charts()
    {
        var page = await reader.Open("00-start.html", new(Scheme: ColorScheme.Dark));
        var chart = page.Locator("main .chart").First;
        await chart.ScrollIntoViewIfNeededAsync();
        await chart.Locator(".interactive").WaitForAsync();
        await page.EmulateMediaAsync(new() { Media = Media.Print });

        await Assertions.Expect(page.Locator("header")).ToBeHiddenAsync();
        await Assertions.Expect(chart.Locator("> svg")).ToBeVisibleAsync();
        await Assertions.Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
    }

    [Fact]
    public void Every_link_within_the_book_leads_somewhere()
    {
        var pages = Files.In(FreshClone.Course.Book, "*.html").ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
        var broken =
            from page in pages
            from link in Regex.Matches(page.Value, "<a [^>]*href=\"([^\":#]*)#?([^\":]*)\"")
            let target = link.Groups[1].Length == 0 ? page.Key : Uri.UnescapeDataString(link.Groups[1].Value)
            let anchor = Uri.UnescapeDataString(link.Groups[2].Value)
            where
                pages.TryGetValue(target, out var html)
                    ? anchor.Length > 0 && !html.Contains($"id=\"{anchor}\"", StringComparison.Ordinal)
                    : !Path.Exists(Repository.PathOf("docs", target))
            select $"{page.Key}: {target}#{anchor}";
        Assert.True(!broken.Any(), string.Join("\n", broken.Distinct()));
    }
}
