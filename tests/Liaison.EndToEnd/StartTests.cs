using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.EndToEnd;

public class StartTests
{
    [Fact]
    public void A_fresh_clone_builds_the_book_and_alters_no_notebook()
    {
        Assert.True(FreshClone.Result.Status == 0, FreshClone.Result.Output);
        Assert.Contains(Path.Combine("book", "index.html"), FreshClone.Result.Output);
        Assert.Contains("Building the solver", FreshClone.Result.Output);
        Assert.All(FreshClone.Course.Chapters, path =>
            Assert.Equal(File.ReadAllBytes(Repository.PathOf("notebooks", Path.GetFileName(path))), File.ReadAllBytes(path))
        );
    }

    [Fact]
    public void The_folder_is_trusted_before_the_kernel_is_chosen() =>
        Assert.Matches(@"(?s)2\. Trust .*4\. .*Select Kernel", FreshClone.Result.Output);

    [Fact]
    public void The_kernel_listens_on_this_machine_alone_and_sends_no_telemetry()
    {
        _ = FreshClone.Course;
        var spec = File.ReadAllText(Path.Combine(FreshClone.JupyterData, "kernels", "liaison", "kernel.json"));
        Assert.Contains("--http-local-only", spec);
        Assert.Contains("DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT", spec);
    }

    [Fact]
    public void Doctor_flags_a_kernelspec_that_leaves_the_port_open()
    {
        using var scratch = new Scratch();
        var start = FreshClone.Prepare(FreshClone.Course.Root, Programs.Dotnet, FreshClone.Tool, "doctor");
        Assert.Equal(0, Programs.Run(start).Status);

        start.Environment["JUPYTER_DATA_DIR"] = FreshClone.WithOpenKernel(scratch);
        var (status, output) = Programs.Run(start);
        Assert.Equal(1, status);
        Assert.Contains("a web page could run code", output);
    }

    [Fact]
    public void A_failing_cell_is_named_and_the_other_chapters_are_built_even_without_npm()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, FreshClone.Run(scratch.Root, Programs.Dotnet, FreshClone.Tool, "init", ".").Status);
        var course = new CourseFolder(scratch.Root);
        course.Chapters.ToList().ForEach(File.Delete);
        File.WriteAllBytes(
            course.PathOf("notebooks", "01-bad.ipynb"),
            Ipynb.Write(new("", [new(false, "# Bad"), new(true, "missing + 1")]))
        );
        File.WriteAllText(course.PathOf("notebooks", "02-torn.ipynb"), "{");
        File.WriteAllBytes(course.PathOf("notebooks", "03-good.ipynb"), Ipynb.Write(new("", [new(true, "1234 * 2")])));

        var start = FreshClone.Prepare(scratch.Root, Programs.Dotnet, FreshClone.Tool, "start", "--no-open");
        (start.Environment["PATH"], start.Environment["JUPYTER_DATA_DIR"]) = ("", scratch.PathOf("jupyter"));
        var (status, output) = Programs.Run(start);

        Assert.Equal(1, status);
        Assert.Contains("01-bad, cell 2 (missing + 1)", output);
        Assert.Contains("02-torn.ipynb", output);
        Assert.Contains("KaTeX", output);
        Assert.DoesNotContain("Building the solver", output);
        Assert.True(File.Exists(course.PathOf("book", "assets", "solver.js")));
        var page = File.ReadAllText(course.PathOf("book", "03-good.html"));
        Assert.Contains("2468", page);
        Assert.Contains("cdn.jsdelivr.net/npm/katex@", page);
    }

    [Fact]
    public void When_the_runtime_cannot_be_built_the_rest_of_the_book_is_and_start_says_why()
    {
        using var scratch = new Scratch();
        var course = new CourseFolder(scratch.Root);
        var (built, copy) = (Path.GetDirectoryName(FreshClone.Tool)!, course.PathOf("tool"));
        foreach (var file in Files.In(built, "*"))
        {
            Files.Write(Path.Combine(copy, Path.GetFileName(file)), File.ReadAllBytes(file));
        }

        CourseKit.LayOut(Path.Combine(built, "kit"), course.Root);
        course.Chapters.Skip(1).ToList().ForEach(File.Delete);
        Directory.Delete(course.PathOf("data"), recursive: true);
        Files.Write(
            course.PathOf("src", "Liaison.Browser", "Liaison.Browser.csproj"),
            "<Project><Import Project=\"absent.props\" /></Project>"
        );

        var start = FreshClone.Prepare(course.Root, Programs.Dotnet, Path.Combine(copy, "Liaison.Cli.dll"), "start", "--no-open");
        (start.Environment["PATH"], start.Environment["JUPYTER_DATA_DIR"]) = ("", scratch.PathOf("jupyter"));
        var (status, output) = Programs.Run(start);
        Assert.Equal(1, status);
        Assert.Matches("(?s)without its solver.*absent.props", output);
        Assert.Contains("class=\"solution\"", File.ReadAllText(course.PathOf("book", "00-start.html")));
        Assert.Contains("\"runtime\":\"\"", File.ReadAllText(course.PathOf("book", "assets", "book.js")));
    }

    [Fact]
    public void The_package_installs_and_works_outside_any_checkout()
    {
        using var scratch = new Scratch();
        string Run(string folder, string program, params string[] arguments)
        {
            var start = FreshClone.Prepare(folder, program, arguments);
            (start.Environment["JUPYTER_DATA_DIR"], start.Environment["DOTNET_ROOT"]) = (
                scratch.PathOf("jupyter"),
                Path.GetDirectoryName(Programs.Dotnet)
            );
            var (status, output) = Programs.Run(start);
            Assert.True(status == 0, output);
            return output;
        }

        foreach (var project in new[] { "src/Liaison", "src/Liaison.Figures", "src/Liaison.Cli" })
        {
            Run(FreshClone.Course.Root, Programs.Dotnet, "pack", project, "-c", "Debug", "--no-build", "-o", scratch.PathOf("packages"));
        }

        Run(
            scratch.Root,
            Programs.Dotnet,
            "tool",
            "install",
            "Liaison.Cli",
            "--tool-path",
            "outils",
            "--source",
            scratch.PathOf("packages")
        );
        var (tool, course) = (scratch.PathOf("outils", "liaison"), new CourseFolder(scratch.PathOf("cours d'été")));
        Run(scratch.Root, tool, "init", course.Root);
        Assert.Equal(FreshClone.Course.Chapters.Select(Path.GetFileName), course.Chapters.Select(Path.GetFileName));

        course.Chapters.Skip(1).ToList().ForEach(File.Delete);
        Run(course.Notebooks, tool, "start", "--no-open");
        Assert.Contains(
            "<svg",
            File.ReadAllText(course.PathOf("book", Path.GetFileNameWithoutExtension(course.Chapters[0]) + ".html")).Split("<main")[1]
        );
        Assert.All(["solver.js", "compiler.js"], name =>
            Assert.Equal(
                File.ReadAllBytes(FreshClone.Course.PathOf("book", "assets", name)),
                File.ReadAllBytes(course.PathOf("book", "assets", name))
            )
        );
        Run(course.Root, tool, "doctor");
        Run(course.Root, tool, "remove-kernel");
        Assert.False(Directory.Exists(scratch.PathOf("jupyter", "kernels", "liaison")));
    }
}
