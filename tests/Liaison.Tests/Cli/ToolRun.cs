using Liaison.Cli;

namespace Liaison.Tests.Cli;

/// <summary>What one call of the command, made in process, gave.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public static ToolRun Of(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        return new(Tool.Run(arguments, output, error), output.ToString(), error.ToString());
    }
}
