using System.CommandLine;
using System.Text.Json;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Cli.Commands;

/// <summary><c>liaison ask FILE QUESTION</c>.</summary>
internal static class AskCommand
{
    public static Command Create()
    {
        var options = new MechanismOptions();
        var format = new Option<string>("--format") { Description = Wording.Of("help.format") }.AcceptOnlyFromAmong(
            "text",
            "markdown",
            "latex"
        );
        var output = Destination.Option();
        var command = new Command("ask", Wording.Of("help.ask"))
        {
            options.File,
            options.Question,
            options.At,
            options.Spatial,
            options.Json,
            format,
            output,
        };
        command.SetAction(call =>
        {
            var destination = Destination.Of(call, output);
            var mechanism = options.Load(call);
            var pose = mechanism.Pose;
            var answer = mechanism.Ask(call.GetRequiredValue(options.Question));
            var shown = answer.Noting(pose.Notes);
            destination.WriteLine(
                call.GetValue(options.Json)
                    ? MechanismOptions.JsonObject(json => Write(json, answer, shown.Notes))
                    : InFormat(call.GetValue(format), shown, mechanism.Name)
            );
        });
        return command;
    }

    private static string InFormat(string? format, Derivation derivation, string title) =>
        format switch
        {
            "latex" => LatexWriter.Document($"\\section*{{{Escape.LatexText(title)}}}\n{LatexWriter.Write(derivation)}"),
            "markdown" => derivation.ToMarkdown(),
            _ => derivation.ToString(),
        };

    private static void Write(Utf8JsonWriter json, Answer answer, IEnumerable<Phrase> notes)
    {
        json.WriteString("status", answer.IsUndetermined ? "undetermined" : "ok");
        Write(json, "value", answer.Value);
        json.WriteString("formula", answer.Formula);
        json.WriteString("latex", answer.Literal?.ToLatex());
        json.WriteStartArray("steps");
        foreach (var step in answer.Steps)
        {
            Write(json, step);
        }

        json.WriteEndArray();
        WritePose(json, answer.Mechanism);
        Write(json, "freedoms", answer.Freedoms);
        Write(json, "notes", notes.Select(note => note.ToString()));
    }

    private static void Write(Utf8JsonWriter json, Step step)
    {
        json.WriteStartObject();
        json.WriteString("kind", step.Reason.Key);
        json.WriteString("reason", step.Reason.ToString());
        Write(json, "lines", step.Lines.Select(line => line.ToString()));
        Write(json, "latex", step.Lines.Select(line => line.ToLatex()));
        if (step.Table.Count > 0)
        {
            Write(json, "table", step.Table.Select(row => row.Select(cell => new Phrase("verbatim", cell).ToString())));
        }

        if (step.Details.Count > 0)
        {
            Write(json, "details", step.Details);
        }

        json.WriteEndObject();
    }

    private static void WritePose(Utf8JsonWriter json, Mechanism mechanism)
    {
        json.WriteStartObject("pose");
        foreach (
            var letter in mechanism
                .Constants.Select(constant => constant.Symbol)
                .Concat(mechanism.Variables.SelectMany(variable => Enumerable.Range(0, 3).Select(variable.Symbol.Derived)))
        )
        {
            var isInfinite =
                letter.Order > 0
                && !mechanism.IsInput(letter)
                && mechanism.Pose.State.IsDeadPoint
                && mechanism.Rates(1).Concat(mechanism.Rates(2)).Any(rate => rate != 0);
            Write(json, letter.ToString(), isInfinite || mechanism.MissingValues([letter]).Count > 0 ? null : mechanism.Pose[letter]);
        }

        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        WriteValue(json, value);
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case double number:
                json.WriteNumberValue(double.IsFinite(number) ? number + 0.0 : throw new LiaisonException("not-finite"));
                break;
            case int count:
                json.WriteNumberValue(count);
                break;
            case Step step:
                Write(json, step);
                break;
            case Vector3 vector:
                WriteValue(json, (double[])[vector.X, vector.Y, vector.Z]);
                break;
            case System.Collections.IEnumerable items and not string:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(value?.ToString());
                break;
        }
    }
}
