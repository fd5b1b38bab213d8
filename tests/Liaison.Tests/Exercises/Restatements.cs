using System.Globalization;
using Liaison.Algebra;
using Liaison.Exercises;
using Liaison.Questions;

namespace Liaison.Tests.Exercises;

/// <summary>
/// Generates the answers that are true, or all but, and yet must not pass: the work is not done, or something is amiss beside it.
/// </summary>
internal static class Restatements
{
    private const int LongestRestated = 500;

    public static IEnumerable<string> Of(Question question)
    {
        var right = Answers.Right(question).First();
        var value = question.Expected.ValueAt?.Invoke(question.Mechanism.Pose);
        IEnumerable<string> own = (question.Expected.Literal, value) switch
        {
            (Relation equation, null) => OfEquation(question, equation),
            (_, RealValue or VectorValue) => OfValue(question, Amount.Of(value)),
            (_, CountValue(var count)) => [$"more than {count}", $"{count} or {count + 1}", $"n ≠ {count}", $"{count + 1} = {count}"],
            _ => [],
        };
        string[] denials = value is YesOrNo || right.Length > LongestRestated ? [] : [$"not {right}", $"ce n'est pas {right}"];
        var subject = question.Expected.Subject?.ToString();
        string[] copied = subject is null || subject == right ? [] : [subject, $"{subject} = {subject}"];
        return [.. denials, .. copied, .. own];
    }

    private static IEnumerable<string> OfValue(Question question, Amount value)
    {
        var (mechanism, axis) = (question.Mechanism, question.Mechanism.Ground.Basis.X);
        if (!value.IsVector && question.Unit is { } unit)
        {
            yield return string.Create(
                CultureInfo.InvariantCulture,
                $"{value.Scalar:G6} {(unit.Dimension == Dimension.OfTime ? "kilograms" : "seconds")}"
            );
        }

        if (
            question.Formula is not { IsZero: false } formula
            || formula.ToString().Length > LongestRestated
            || value.Size == 0 && !formula.Names.Any()
        )
        {
            yield break;
        }

        // The unit vectors are left to do the work.
        yield return value.IsVector ? $"({axis} . {axis})*({formula})" : $"(({formula})*{axis}) . {axis}";
        if (question.Form is Form.Literal or Form.Exact)
        {
            yield return $"1.002*({formula})";
        }

        if (question.WantsExact && !value.IsVector)
        {
            yield return $"tan(atan({formula}))";
            if (formula.HasEndlessNumber())
            {
                yield return value.Scalar.ToString("R", CultureInfo.InvariantCulture);
            }
        }

        // An equation of the closure is zero, and holds the other unknowns.
        var rows = mechanism.Motion.Constraints.Rows.Select(row => row.Residual).Where(_ => question.IsPositionLaw);
        foreach (var zero in rows.Where(row => row.Symbols.Any(letter => letter.IsVariable && !mechanism.IsInput(letter))).Take(2))
        {
            yield return $"({formula})*exp(0*({zero}))";
        }

        foreach (var unknown in mechanism.Unknowns.Where(_ => question.Letter is { IsVariable: true }).Take(1))
        {
            yield return $"({formula})*{unknown}/{unknown}";
        }
    }

    /// <summary>With solutions that the equation does not have.</summary>
    private static IEnumerable<string> OfEquation(Question question, Relation equation) =>
        question
            .Mechanism.Inputs.Where(input => input.IsAngle)
            .Take(1)
            .Select(angle => $"(({equation.Children[0]}) - ({equation.Children[^1]}))*sin(5*{angle.Name}) = 0");
}
