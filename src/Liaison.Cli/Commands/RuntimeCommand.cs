using System.CommandLine;
using Liaison.Cli.Book;

namespace Liaison.Cli.Commands;

/// <summary>For <c>dotnet pack</c>, which puts the book's runtime in the tool's package.</summary>
internal static class RuntimeCommand
{
    public static Command Create()
    {
        var command = new Command("build-runtime") { Hidden = true };
        command.SetAction(call =>
        {
            var runtime = Runtime.Prepare(call.Output()).Result;
            (runtime.Failure is null ? call.Output() : call.Error()).WriteLine(runtime.Failure ?? runtime.Folder);
            return runtime.Failure is null ? 0 : 1;
        });
        return command;
    }
}
