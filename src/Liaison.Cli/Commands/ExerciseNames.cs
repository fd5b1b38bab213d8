using Liaison.Exercises;
using Liaison.Mechanisms;

namespace Liaison.Cli.Commands;

/// <summary>How a command names an exercise: a file, one of the course's, or a drill with its seed, as <c>bour:7</c>.</summary>
internal static class ExerciseNames
{
    public static Exercise Load(string name) => DrillOf(name) is var (drill, seed) ? Exercise.Drill(drill, seed) : Exercise.Load(name);

    /// <summary>True when a name is an exercise's, false when a mechanism's, and null when no such file can be read.</summary>
    public static bool? IsExercise(string name) =>
        (Attempt.Of(() => DataFiles.Read("mechanisms", name)) ?? Attempt.Of(() => DataFiles.Read("exercises", name))) is { } file
            ? file.Peek("questions") is not null
            : null;

    private static (string Name, int Seed)? DrillOf(string name) =>
        name.Split(':') is [var drill, var digits] && int.TryParse(digits, out var seed) && !File.Exists(name) ? (drill, seed) : null;
}
