namespace Liaison.Tests.Cli;

public class ToolTests
{
    [Fact]
    public void No_argument_prints_the_help()
    {
        var run = ToolRun.Of();
        Assert.Equal(0, run.Status);
        Assert.Contains("--help", run.Output);
    }

    [Fact]
    public void An_unknown_command_is_refused_by_name()
    {
        var run = ToolRun.Of("frobnicate");
        Assert.Equal(2, run.Status);
        Assert.Contains("frobnicate", run.Error);
    }
}
