using System.CommandLine;
using Liaison.Cli.Course;
using Liaison.Mechanisms;

namespace Liaison.Cli.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = Say("help.new.file") };
        var from = new Option<string>("--from") { Description = Say("help.new.from"), HelpName = "NAME" };
        var command = new Command("new", Say("help.new")) { file, from };
        command.SetAction(call => Run(call.Output(), call.GetRequiredValue(file), call.GetValue(from)));
        return command;
    }

    private static void Run(TextWriter output, string file, string? model)
    {
        var path = Path.GetExtension(file) is ".yaml" or ".yml" ? file : file + ".yaml";
        if (Path.Exists(path))
        {
            throw Refuse("new.exists", path);
        }

        Files.Write(path, SchemaLine(path) + (model is null ? Template() : Copy(model)));
        output.WriteLine(Say("new.written", path));
    }

    /// <summary>Gives VS Code completion in a file that is outside the folders that the workspace's setting names.</summary>
    private static string SchemaLine(string path) =>
        CourseFolder.Nearest()?.PathOf("data", "mechanism.schema.json") is not { } schema
            ? ""
            : "# yaml-language-server: $schema="
                + Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(path))!, schema).Replace('\\', '/').Replace(" ", "%20")
                + "\n";

    private static string Copy(string model) =>
        DataFiles.BuiltIn("mechanisms").Contains(model)
            ? new StreamReader(typeof(Mechanism).Assembly.GetManifestResourceStream($"mechanisms/{model}")!).ReadToEnd()
            : throw Refuse("no-such-file", model, Suggestion.For(model, DataFiles.BuiltIn("mechanisms")));

    private static string Template() =>
        $$"""
            # {{Say("new.about")}}
            name: {{Say("new.name")}}

            # {{Say("new.plane")}}
            plane: z

            # {{Say("new.constants")}}
            constants:
              R: 40 mm
              L: 120 mm
              F: 500 N

            # {{Say("new.variables")}}
            variables:
              theta: 30 deg
              phi: -10 deg
              lambda: 150 mm
            inputs: [theta]
            outputs: [lambda]

            # {{Say("new.bodies")}}
            bodies:
              0: {name: {{Say("new.frame")}}, points: [A]}
              1: {name: {{Say("new.crank")}}, points: [A, B]}
              2: {name: {{Say("new.rod")}}, points: [B, C]}
              3: {name: piston, points: [C]}

            # {{Say("new.bases")}}
            bases:
              - {basis: 1, from: 0, about: z, by: theta}
              - {basis: 2, from: 0, about: z, by: phi}
              - {basis: 3, from: 0}

            # {{Say("new.vectors")}}
            vectors:
              AB: R*x1
              BC: L*x2
              AC: lambda*x0

            # {{Say("new.joints")}}
            {{string.Join(
                '\n',
                JointType.Standard.Select(type => $"#   {type.Name} ({type.Aliases[0]}) {string.Join(", ", type.Keys)}".TrimEnd())
            )}}
            joints:
              - {between: [0, 1], type: revolute, at: A, axis: z0}
              - {between: [1, 2], type: revolute, at: B, axis: z0}
              - {between: [2, 3], type: revolute, at: C, axis: z0}
              - {between: [0, 3], type: prismatic, axis: x0}

            # {{Say("new.actions")}}
            actions:
              - {body: 3, at: C, force: -F*x0}
              - {body: 1, moment: Cm*z0}
            unknowns: [Cm]

            """;
}
