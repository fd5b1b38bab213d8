using System.CommandLine;
using Liaison.Linkages;
using Liaison.Questions;

namespace Liaison.Cli.Commands;

/// <summary><c>liaison sweep FILE [COLUMN…]</c>: results over a cycle or a range, as CSV.</summary>
internal static class SweepCommand
{
    public static Command Create()
    {
        var shared = new MechanismOptions();
        var columns = new Argument<string[]>("COLUMN") { Description = Say("sweep.columns"), Arity = ArgumentArity.ZeroOrMore };
        var steps = new Option<int>("--steps") { Description = Say("sweep.steps"), DefaultValueFactory = _ => 360 };
        Option<string> Text(string name) => new("--" + name) { Description = Say("sweep." + name) };
        var (input, from, to, output) = (Text("input"), Text("from"), Text("to"), Destination.Option());
        var french = new Option<bool>("--french") { Description = Say("sweep.french") };
        var command = new Command("sweep", Say("sweep.help")) { shared.File, columns, shared.At, input, from, to, steps, french, output };
        command.SetAction(call =>
        {
            var (mechanism, destination) = (shared.Load(call), Destination.Of(call, output));
            var machine = new Machine(new SweepModel(mechanism, mechanism.FindInput(call.GetValue(input))));
            double? Bound(Option<string> option) => call.GetValue(option) is { } text ? Table.ValueOf(machine.Input, text) : null;
            var table = machine.Tabulate(call.GetValue(steps), call.GetValue(columns) ?? [], (Bound(from), Bound(to)));

            // Without a byte-order mark, Excel reads ° and ² in the system's code page.
            destination.Write(writer => table.WriteCsv(writer, call.GetValue(french)), withByteOrderMark: true);
            foreach (var note in table.Notes)
            {
                call.Error().WriteLine(note);
            }
        });
        return command;
    }
}
