using System.Text;

namespace Liaison.Tests.Cli;

/// <summary>The option <c>--output</c>, in each command that has it.</summary>
public sealed class DestinationTests : IDisposable
{
    private const string Ask = "ask slider-crank lambda";
    private const string Sweep = "sweep slider-crank --steps 4";
    private const string Worksheet = "worksheet 00-ladder";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Ask + " --lang fr", "")]
    [InlineData(Ask + " --json", "")]
    [InlineData(Ask + " --format markdown", "")]
    [InlineData(Ask + " --format latex", "")]
    [InlineData(Worksheet, "")]
    [InlineData(Sweep, "\uFEFF")]
    public void The_file_holds_in_utf8_what_would_have_been_printed(string command, string mark)
    {
        var path = scratch.PathOf("new folder", "résultat.txt");
        var run = Run(command, path);

        Assert.Equal((0, ""), (run.Status, run.Output));
        var printed = ToolRun.Of(command.Split(' ')).Output.ReplaceLineEndings("\n");
        Assert.Equal(Encoding.UTF8.GetBytes(mark + printed), File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData(Ask)]
    [InlineData(Sweep)]
    [InlineData(Worksheet)]
    public void An_existing_file_is_left_as_it_is(string command)
    {
        var path = scratch.PathOf("mine.txt");
        File.WriteAllText(path, "my work");

        AssertRefused(Run(command, path), $"“{path}” already exists");
        Assert.Equal("my work", File.ReadAllText(path));
    }

    [Fact]
    public void What_is_not_the_name_of_a_file_is_refused() =>
        Assert.All(["", " ", scratch.Root, scratch.PathOf("new") + "/"], path => AssertRefused(Run(Ask, path), $"“{path}” is not one"));

    [Fact]
    public void A_file_that_cannot_be_written_is_named()
    {
        File.WriteAllText(scratch.PathOf("file"), "");
        var path = scratch.PathOf("file", "law.txt");
        AssertRefused(Run(Ask, path), $"“{path}” cannot be written");
    }

    [Fact]
    public void A_refused_question_leaves_no_file()
    {
        AssertRefused(Run("ask slider-crank lambada", scratch.PathOf("law.txt")), "lambada");
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    private static ToolRun Run(string command, string path) => ToolRun.Of([.. command.Split(' '), "--output", path]);

    private static void AssertRefused(ToolRun run, string message)
    {
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }
}
