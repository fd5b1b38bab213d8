using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>What a true formula must also be, to answer its question.</summary>
internal static class Demands
{
    /// <summary>In <see cref="Question.Without"/>: no dot or cross product may remain.</summary>
    public const string VectorProducts = "∧";

    /// <summary>The verdict on a formula that falls short; null when it does not.</summary>
    public static Verdict? Unmet(Question question, AnswerReader reader, Expr typed)
    {
        var (mechanism, parts) = (question.Mechanism, typed.Parts());
        var allowed = question.Formula is { } formula ? reader.LettersOf(formula).ToList() : [];
        var letters = reader.LettersOf(typed).Except(allowed).ToList();
        var named = parts.OfType<Notation>().Where(part => reader.ResultOf(part) is not null).ToList();
        if (
            (question.Letter is { } asked && letters.Contains(asked))
            || named
                .Append(typed)
                .Any(part =>
                    part.ToString() is var text && text == question.Expected.Subject?.ToString() && text != question.Formula?.ToString()
                )
        )
        {
            return Verdict.Unfinished(typed, new("check-restated"), "restated");
        }

        if (question.IsPositionLaw && letters.FindAll(letter => letter.IsVariable && !mechanism.IsInput(letter)) is [_, ..] unknowns)
        {
            return Verdict.Unfinished(typed, new("check-unfinished", unknowns, mechanism.Inputs));
        }

        if ((named.FirstOrDefault() ?? parts.Find(part => IsForbidden(question, reader, part))) is { } left)
        {
            return Verdict.Unfinished(typed, new("check-work-out", left));
        }

        var strangers = parts
            .OfType<Name>()
            .Where(name =>
                name.IsVector
                && question.Basis is { } basis
                && mechanism.Scope.DirectionOf(name) is var (own, axis)
                && own.Direction(axis) != basis.Direction(axis)
            );
        return strangers.FirstOrDefault() is { } stranger
            ? Verdict.Unfinished(typed, new("check-project", stranger, question.Basis!.Name))
            : null;
    }

    public static bool IsVectorProduct(Expr part, AnswerReader reader) =>
        part is Product or Infix or Power
        && part.Children.Count(factor =>
            Attempt.Of(() => reader.Value(factor, reader.Mechanism.Pose.Moving(new double[reader.Mechanism.Inputs.Count])).IsVector)
        ) > 1;

    private static bool IsForbidden(Question question, AnswerReader reader, Expr part) =>
        question.Without.Any(forbidden =>
            forbidden == VectorProducts
                ? IsVectorProduct(part, reader)
                : forbidden == (part as Call)?.Function || (part.Size <= forbidden.Length && forbidden == part.ToString())
        );
}
