using System.CommandLine;
using Liaison.Cli.Commands;

namespace Liaison.Cli;

/// <summary>The <c>liaison</c> command, callable in process.</summary>
internal static class Tool
{
    public const int Refused = 2;

    public static int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        try
        {
            var root = new RootCommand();
            foreach (var command in AllCommands.Create())
            {
                root.Subcommands.Add(command);
            }

            var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            var status = parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
            return parsed.Action is System.CommandLine.Invocation.ParseErrorAction ? Refused : status;
        }
        catch (Exception failure)
        {
            error.WriteLine(Environment.GetEnvironmentVariable("LIAISON_TRACE") is null ? failure.Message : failure.ToString());
            return Refused;
        }
    }

    /// <summary>Where a command writes its result.</summary>
    public static TextWriter Output(this ParseResult call) => call.InvocationConfiguration.Output;

    /// <summary>Where a command writes remarks that are no part of its result.</summary>
    public static TextWriter Error(this ParseResult call) => call.InvocationConfiguration.Error;
}
