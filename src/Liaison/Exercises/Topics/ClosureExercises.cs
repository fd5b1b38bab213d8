using System.Globalization;
using System.Text.RegularExpressions;
using Liaison.Derivations;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>The moves of a geometric closure as questions: <c>projection: y0</c> and <c>eliminate: phi</c>, perhaps <c>in loop 2</c>.</summary>
internal sealed partial class ClosureExercises : IExerciseTopic
{
    public IEnumerable<string> Keys => ["projection", "eliminate"];

    public Answer Solve(string key, Entry value, Mechanism mechanism)
    {
        var text = string.Join(',', value.AsList().Select(item => item.AsText()));
        var (what, loop) = InLoop().Match(text) is { Success: true } match
            ? (text[..match.Index], int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            : (text, 1);
        var (closure, names) = (mechanism.Closure(loop), what.Split(',', StringSplitOptions.TrimEntries));
        var (move, title) =
            key == "projection"
                ? (closure.Project(what), new Phrase("exercise-projection", mechanism.Scope.Parse(what)))
                : (closure.Eliminate(names), new Phrase("exercise-elimination", names.Select(mechanism.TryFindLetter).ToList()));
        Step[] steps = [.. closure.Steps, .. move.Steps.SkipLast(1), move.Steps[^1] with { IsResult = true }];
        return new(mechanism, title, steps) { Literal = steps[^1].Lines[^1] };
    }

    [GeneratedRegex(" +in loop +([0-9]{1,3})$")]
    private static partial Regex InLoop();
}
