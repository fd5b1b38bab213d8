using Liaison.Exercises;

namespace Liaison.Cli.Commands;

/// <summary>How a command names an exercise: a file, one of the course's, or a drill with its seed, as <c>bour:7</c>.</summary>
internal static class ExerciseNames
{
    public static Exercise Load(string name) =>
        name.Split(':') is [var drill, var digits] && int.TryParse(digits, out var seed) && !File.Exists(name)
            ? Exercise.Drill(drill, seed)
            : Exercise.Load(name);
}
