using System.CommandLine;

namespace Liaison.Cli.Commands;

internal static class AllCommands
{
    /// <summary>In the order of the help. Creating a command must stay cheap: all are created for every run.</summary>
    public static Command[] Create() =>
        [
            StartCommand.Create(),
            AskCommand.Create(),
            SweepCommand.Create(),
            CheckCommand.Create(),
            WorksheetCommand.Create(),
            NewCommand.Create(),
            StudyCommand.Create(),
            InitCommand.Create(),
            DoctorCommand.Create(),
            RemoveKernelCommand.Create(),
            RefreshCommand.Create(),
            RuntimeCommand.Create(),
        ];
}
