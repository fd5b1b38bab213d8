using System.CommandLine;
using System.CommandLine.Invocation;
using Liaison.Cli.Commands;

namespace Liaison.Cli;

/// <summary>The <c>liaison</c> command, callable in process.</summary>
internal static class Tool
{
    public const int Refused = 2;

    public static int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        // The commands word their help as they are created, so the language is read before them.
        using var language = LanguageOf(arguments) is { } chosen ? Wording.Use(chosen) : null;
        try
        {
            var root = new Command("liaison", Say("help.tool"))
            {
                new System.CommandLine.Help.HelpOption(),
                new VersionOption(),
                LanguageOption(),
            };
            foreach (var command in AllCommands.Create())
            {
                root.Subcommands.Add(command);
            }

            var call = Parse(root, arguments is [] ? ["--help"] : arguments);
            var isMistaken = call.Action is ParseErrorAction;
            var status = call.Invoke(
                new()
                {
                    Output = isMistaken ? error : output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            return isMistaken ? Refused : status;
        }
        catch (Exception failure)
        {
            error.WriteLine(Explain(failure));
            return Refused;
        }
    }

    /// <summary>Where a command writes its result.</summary>
    public static TextWriter Output(this ParseResult call) => call.InvocationConfiguration.Output;

    /// <summary>Where a command writes remarks that are no part of its result.</summary>
    public static TextWriter Error(this ParseResult call) => call.InvocationConfiguration.Error;

    /// <summary>An argument that starts with @ is the user's text, not a file of arguments.</summary>
    private static ParseResult Parse(Command command, string[] arguments) =>
        command.Parse(arguments, new() { ResponseFileTokenReplacer = null });

    private static Option<string> LanguageOption() =>
        new Option<string>("--lang") { Description = Say("help.lang"), Recursive = true }.AcceptOnlyFromAmong("en", "fr");

    private static Language? LanguageOf(string[] arguments)
    {
        var option = new Option<string>("--lang");
        return Parse(new("liaison") { option }, arguments).GetResult(option)?.Tokens switch
        {
            [.., { Value: "fr" }] => Language.French,
            [.., { Value: "en" }] => Language.English,
            _ => null,
        };
    }

    private static string Explain(Exception failure) =>
        failure switch
        {
            _ when Environment.GetEnvironmentVariable("LIAISON_TRACE") is not null =>
                $"{failure.GetType()}: {failure.Message}\n{new System.Diagnostics.StackTrace(failure, true)}",
            LiaisonException or IOException or UnauthorizedAccessException => failure.Message,
            _ => Say("tool.fault", failure.Message),
        };
}
