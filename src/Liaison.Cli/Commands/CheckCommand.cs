using System.CommandLine;
using System.Text.Json;
using Liaison.Exercises;
using Liaison.Mechanisms;

namespace Liaison.Cli.Commands;

/// <summary><c>liaison check FILE QUESTION ANSWER</c>, and <c>liaison check EXERCISE NUMBER ANSWER</c>.</summary>
internal static class CheckCommand
{
    private const int NotCorrect = 1;

    public static Command Create()
    {
        var options = new MechanismOptions();
        var answer = new Argument<string>("ANSWER") { Description = Wording.Of("help.answer") };
        var command = new Command("check", Wording.Of("help.check"))
        {
            options.File,
            options.Question,
            answer,
            options.At,
            options.Spatial,
            options.Json,
        };
        command.SetAction(call =>
        {
            var (file, question, typed) = (
                call.GetRequiredValue(options.File),
                call.GetRequiredValue(options.Question),
                call.GetRequiredValue(answer)
            );

            // Read once, since it may be a pipe.
            var source = DataFiles.ReadIfAny("mechanisms", file) ?? DataFiles.ReadIfAny("exercises", file);
            var isExercise = source is null ? int.TryParse(question, out _) : source.Peek("questions") is not null;
            if (isExercise && (call.GetValue(options.At) is [_, ..] || call.GetValue(options.Spatial)))
            {
                throw Refuse("check-no-settings");
            }

            var (verdict, warnings) = isExercise
                ? MarkExercise(source is null ? ExerciseNames.Load(file) : ExerciseReader.Read(source), question, typed)
                : MarkMechanism(options.Load(call, source), question, typed);
            if (call.GetValue(options.Json))
            {
                call.Output().WriteLine(MechanismOptions.JsonObject(json => Write(json, verdict, warnings)));
            }
            else
            {
                call.Output().WriteLine(verdict);
                warnings.ForEach(warning => call.Error().WriteLine(new Phrase("note", warning)));
            }

            return verdict.IsCorrect ? 0 : NotCorrect;
        });
        return command;
    }

    // Asking for the pose refuses one that is out of reach, whatever the answer.
    private static (Verdict, List<Phrase>) MarkMechanism(Mechanism mechanism, string question, string typed) =>
        (mechanism.Pose.Mechanism.Check(question, typed), [.. mechanism.Warnings]);

    private static (Verdict, List<Phrase>) MarkExercise(Exercise exercise, string question, string typed)
    {
        var number = int.TryParse(question, out var given)
            ? given
            : throw Refuse("exercise-no-such-question", question, exercise.QuestionCount);
        return (exercise.Check(number, typed), [.. exercise[number].Warnings]);
    }

    private static void Write(Utf8JsonWriter json, Verdict verdict, List<Phrase> warnings)
    {
        json.WriteString("verdict", verdict.Word);
        json.WriteString("message", verdict.Message);
        json.WriteString("read", verdict.Read);
        if (verdict.Diagnosis is { } diagnosis)
        {
            json.WriteString("diagnosis", diagnosis);
        }

        json.WriteStartArray("notes");
        foreach (var note in warnings.Prepend(verdict.Note).OfType<Phrase>())
        {
            json.WriteStringValue(note.ToString());
        }

        json.WriteEndArray();
    }
}
