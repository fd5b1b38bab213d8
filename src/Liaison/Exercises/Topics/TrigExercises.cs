using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary><c>solutions: cos(x) = 1/2</c> asks for all those of a turn; <c>exact-value: cos(5*pi/6)</c> for a number, by the symmetries.</summary>
internal sealed class TrigExercises : IExerciseTopic
{
    public IEnumerable<string> Keys => ["solutions", "exact-value"];

    public Answer Solve(string key, Entry value, Mechanism mechanism) =>
        value.Read(text => key == "solutions" ? Solutions(text, mechanism) : Value(text, mechanism));

    private static Answer Solutions(string equation, Mechanism mechanism)
    {
        var solved = Trig.Solve(equation) is { Angles.Count: > 0 } found
            ? found
            : throw new LiaisonException("trig-nothing-to-ask", equation);
        var places = solved.OnCircle.Select((_, i) => $"#{i}").ToList();
        return new(mechanism, solved.Title, solved.Steps)
        {
            Subject = solved.Unknown,
            Literal = new Notation(
                string.Join("; ", places),
                string.Join(@"\,;\ ", places),
                [.. solved.OnCircle.Select(solution => solution.Written)]
            ),
            ValueAt = _ => new NumberList([.. solved.Angles]),
            Needs = [],
            Unit = Unit.Radian,
        };
    }

    private static Answer Value(string call, Mechanism mechanism)
    {
        var (derivation, exact) = (Trig.Value(call), Trig.ReadNumber(call));
        return new(mechanism, derivation.Title, derivation.Steps)
        {
            Subject = Parser.Parse(call, Vocabulary.Open),
            Literal = exact,
            Exact = exact,
            ValueAt = _ => exact.Evaluate(_ => 0),
        };
    }
}
