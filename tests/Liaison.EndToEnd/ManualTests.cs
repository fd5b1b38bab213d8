using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.EndToEnd;

/// <summary>The samples of the README and of docs/. A block of C# that is not meant to run is fenced as <c>cs</c>.</summary>
public class ManualTests
{
    private static readonly string[] Pages = [.. Files.In(Repository.Root, "README.md"), .. Files.In(Repository.PathOf("docs"), "*.md")];

    [Fact]
    public void The_cells_of_each_page_run_in_order()
    {
        using var course = new Scratch();
        Files.Write(course.PathOf("notebooks", "setup.csx"), File.ReadAllText(Repository.PathOf("notebooks", "setup.csx")));
        var count = 0;
        foreach (var page in Pages)
        {
            Cell[] cells =
            [
                .. Regex
                    .Matches(File.ReadAllText(page), "^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                    .Select(block => new Cell(true, block.Groups[1].Value)),
            ];
            count += cells.Length;
            if (cells.Length > 0)
            {
                var path = course.PathOf("notebooks", Path.GetFileNameWithoutExtension(page) + ".ipynb");
                Files.Write(path, Ipynb.Write(new("", [new(true, "#!import setup.csx"), .. cells])));
            }
        }

        Assert.NotEqual(0, count);
        var (status, output) = FreshClone.Run(
            course.Root,
            Programs.Dotnet,
            Path.Combine(AppContext.BaseDirectory, "Liaison.Cli.dll"),
            "refresh"
        );
        Assert.True(status == 0, output);
    }

    [Fact]
    public void The_questions_that_the_pages_ask_of_the_gallery_are_answered()
    {
        var calls = (
            from page in Pages
            from line in Regex.Matches(File.ReadAllText(page), "^ *liaison ((?:ask|check|sweep) [a-z-]+ [^\n#]*)", RegexOptions.Multiline)
            let arguments = CommandLineParser
                .SplitCommandLine(line.Groups[1].Value)
                .TakeWhile(word => word is not (">" or "--output"))
                .ToArray()
            select arguments
        ).ToArray();

        Assert.NotEmpty(calls);
        Assert.All(calls, arguments =>
        {
            using var error = new StringWriter();
            Assert.True(Tool.Run(arguments, TextWriter.Null, error) != Tool.Refused, error.ToString());
        });
    }
}
