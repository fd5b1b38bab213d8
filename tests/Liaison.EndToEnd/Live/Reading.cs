using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Liaison.EndToEnd.Live;

/// <summary>What a reader does on a page.</summary>
internal static class Reading
{
    public const string Closure = "07-geometric-closure.html";
    public const string GenevaLaw = "-atan(R sin α / (L - R cos α))";

    public static ILocator Question(this IPage page, string exercise, int number) =>
        page.Locator($"[data-exercise='{exercise}'][data-question='{number}']");

    public static ILocator Field(this ILocator part) => part.GetByRole(AriaRole.Textbox);

    public static ILocator Button(this ILocator part, string name) => part.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Verdict(this ILocator question) => question.Locator("[data-verdict]");

    public static async Task<string?> Answer(this ILocator question, string answer)
    {
        await question.Field().FillAsync(answer);
        await question.Field().PressAsync("Enter");
        return await question.Verdict().GetAttributeAsync("data-verdict");
    }

    /// <summary>A cell that shows its code, by its place among those.</summary>
    public static ILocator Cell(this IPage page, int index) => page.Locator("main .cell:has(> .csharp)").Nth(index);

    public static async Task Start(this ILocator cell, string code)
    {
        if (await cell.Button("Edit").IsVisibleAsync())
        {
            await cell.Button("Edit").PressAsync("Enter");
        }

        await cell.Field().FillAsync(code);
        await cell.Field().PressAsync("Shift+Enter");
    }

    public static async Task Run(this ILocator cell, string code)
    {
        await cell.Start(code);
        await cell.Button("Run").WaitForAsync();
    }

    public static async Task AssertAccessible(this IPage page)
    {
        var violations = (await page.RunAxe()).Violations;
        Assert.True(
            violations.Length == 0,
            string.Join("\n", violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"))
        );
    }
}
