using System.CommandLine;
using Liaison.Exercises;

namespace Liaison.Cli.Commands;

/// <summary><c>liaison check FILE QUESTION ANSWER</c>.</summary>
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
            // Asking for the pose refuses one that is out of reach, whatever the answer.
            var verdict = options.Load(call).Pose.Mechanism.Check(call.GetRequiredValue(options.Question), call.GetRequiredValue(answer));
            call.Output()
                .WriteLine(
                    !call.GetValue(options.Json)
                        ? verdict.ToString()
                        : MechanismOptions.JsonObject(json =>
                        {
                            json.WriteString(
                                "verdict",
                                verdict.Outcome switch
                                {
                                    Outcome.Correct => "correct",
                                    Outcome.Incorrect => "incorrect",
                                    _ => "unreadable",
                                }
                            );
                            json.WriteString("message", verdict.Message);
                            json.WriteString("read", verdict.Read);
                            if (verdict.Diagnosis is { } diagnosis)
                            {
                                json.WriteString("diagnosis", diagnosis);
                            }
                        })
                );
            return verdict.IsCorrect ? 0 : NotCorrect;
        });
        return command;
    }
}
