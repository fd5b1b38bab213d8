using Liaison.Kinematics;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Liaison.EndToEnd.Live;

public class CellTests(Reader reader) : IClassFixture<Reader>
{
    private const string Start = "00-start.html";

    [TheoryNeeding("chromium", "npm")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_cell_is_edited_run_with_the_edits_above_it_and_reset(bool isServed)
    {
        var page = await reader.Open(Start, new() { IsServed = isServed });
        var (first, cell) = (page.Cell(0), page.Cell(1));
        var stored = await cell.Locator("figure > svg").GetAttributeAsync("aria-label");
        Assert.DoesNotContain(reader.Fetched, name => name.StartsWith("compiler", StringComparison.Ordinal));

        await first.Run("var antenna = Mechanism.Load(\"slider-crank\");");
        await Expect(first).ToContainTextAsync("shows nothing");
        await cell.Run("Show(antenna.Plot(), \"<b>$x$</b> <img src=x>\");\nantenna.Law().Value");
        await cell.Locator(".interactive .trace").First.WaitForAsync();
        await Expect(cell.Locator(".worked .katex")).ToBeVisibleAsync();
        await Expect(cell.Locator("img")).ToHaveCountAsync(0);
        await Expect(cell.Locator("pre.output"))
            .ToHaveTextAsync(Figures.Showing.Number((double)Mechanisms.Mechanism.Load("slider-crank").Law().Value!));

        await cell.Button("Reset").ClickAsync();
        await Expect(cell.Locator("figure > svg")).ToHaveAttributeAsync("aria-label", stored!);
        await cell.Button("Undo the reset").ClickAsync();
        await page.ReloadAsync();
        Assert.StartsWith("Show(antenna.Plot()", await cell.Field().InputValueAsync());
        await Expect(cell.Locator("figure > svg")).ToHaveAttributeAsync("aria-label", stored!);
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task Errors_are_shown_at_their_place_and_no_cell_can_stop_the_book()
    {
        var page = await reader.Open(Start);
        var cell = page.Cell(1);
        await cell.Run("var a = 1;\nantenna.animate()");
        await Expect(cell.Locator(".fault")).ToHaveTextAsync("animate");
        await Expect(cell.GetByRole(AriaRole.Alert)).ToContainTextAsync("Line 2 Mechanism has nothing called “animate”");

        await cell.Start("while (true) { }");
        Assert.Equal("correct", await page.Question("00-car-jack", 2).Answer("a"));
        await cell.Button("Stop").ClickAsync();
        await Expect(cell).ToContainTextAsync("Stopped");

        const string Endless = "cellSolver.ask({ do: 'run', above: [], code: 'while (true) { }' }, { parts: cellParts, patience: 1 })";
        Assert.Contains("too long", await page.EvaluateAsync<string>(Endless + ".then((reply) => reply.refusal)"));

        await cell.Run("int Deep(int n) => Deep(n + 1) + 1;\nDeep(0)");
        await Expect(cell).ToContainTextAsync("called itself without end");
        await cell.Run("Wording.Language = Language.French;\nTry(() => antenna.Law(\"z\"))");
        await Expect(cell).ToContainTextAsync("Refusé");
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task The_design_map_shows_its_progress()
    {
        var page = await reader.Open("17-machines.html");
        var cell = page.Locator(".cell[data-code*='.Map(']");
        await cell.Button("Run").ClickAsync();
        await cell.Locator(".tools progress").WaitForAsync();
        await Expect(cell).ToContainTextAsync("Done");
        await cell.Locator(".interactive .hm").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        Assert.Empty(reader.Faults);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_part_of_the_book_that_is_missing_is_named_and_the_next_try_finds_it()
    {
        var page = await reader.Open(Start, new() { IsServed = true });
        await page.RouteAsync("**/compiler.js*", route => route.AbortAsync());
        await page.Cell(0).Run("6 * 7");
        await Expect(page.Cell(0)).ToContainTextAsync("assets/compiler.js could not be loaded");
        await page.UnrouteAllAsync();
        await page.Cell(0).Run("6 * 7");
        await Expect(page.Cell(0).Locator("pre.output")).ToHaveTextAsync("42");
    }
}
