using System.CommandLine;
using Liaison.Cli.Course;

namespace Liaison.Cli.Commands;

internal static class RemoveKernelCommand
{
    public static Command Create()
    {
        var command = new Command("remove-kernel", Say("help.remove-kernel"));
        command.SetAction(call =>
            call.Output().WriteLine(Say(KernelSpec.Remove() ? "doctor.removed" : "doctor.nothing-removed", KernelSpec.Folder))
        );
        return command;
    }
}
