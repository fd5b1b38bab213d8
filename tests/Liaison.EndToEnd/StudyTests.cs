using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.EndToEnd;

public class StudyTests(Reader reader) : IClassFixture<Reader>
{
    [FactNeeding("chromium", "npm")]
    public async Task A_study_in_French_is_one_page_that_reads_offline_and_keeps_a_name_as_text()
    {
        const string Name = "<script>alert(1)</script> $x$ \"é\"";
        using Scratch scratch = new(),
            elsewhere = new();
        var model = File.ReadAllLines(Repository.PathOf("data", "mechanisms", "slider-crank.yaml"));
        File.WriteAllLines(
            scratch.PathOf("ma bielle.yaml"),
            model.Select(line => line.StartsWith("name:", StringComparison.Ordinal) ? $"name: '{Name}'" : line)
        );

        var (status, output) = FreshClone.Run(
            scratch.Root,
            Programs.Dotnet,
            FreshClone.Tool,
            "study",
            "ma bielle.yaml",
            "--at",
            "theta=50 deg",
            "--lang",
            "fr"
        );
        Assert.True(status == 0, output);
        var notebook = Ipynb.Read(scratch.PathOf("ma bielle-study.ipynb"));
        Assert.Empty(notebook.Failures);
        Assert.Contains(notebook.Cells, cell => cell.Source == "mechanism.Ask(\"Cm\")");

        File.Move(scratch.PathOf("ma bielle-study.html"), elsewhere.PathOf("page.html"));
        var page = await reader.Open(elsewhere.PathOf("page.html"));
        Assert.Equal(Name, await page.Locator("h1").InnerTextAsync());
        Assert.Contains("141,7", await page.Locator("main").TextContentAsync());
        await page.Locator(".chart").First.ScrollIntoViewIfNeededAsync();
        await page.Locator(".interactive .trace").First.WaitForAsync();
        Assert.Empty(reader.Faults);
    }
}
