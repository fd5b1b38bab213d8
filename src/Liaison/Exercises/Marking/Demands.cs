using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>What a true formula must also be, to be a finished answer to its question.</summary>
internal sealed class Demands(Question question, AnswerReader reader, Expr typed)
{
    // A simplified form may be this much longer than the solution's, though it is no shorter than the question.
    private const int Leeway = 3;

    private readonly List<Expr> parts = typed.Parts();

    private Mechanism Mechanism => question.Mechanism;

    /// <summary>Those of its letters that the solution does without.</summary>
    private List<Symbol> OtherLetters => field ??= [.. reader.LettersOf(typed).Except(reader.LettersOf(question.Formula ?? 0))];

    private List<Notation> NamedResults => field ??= [.. parts.OfType<Notation>().Where(part => reader.ResultOf(part) is not null)];

    private bool AsksForAnEffort =>
        question.Expected.Unit.Dimension.Mass != 0
        || question.Expected.Literal is Relation
        || reader
            .LettersOf(question.Expected.Subject ?? 0)
            .Concat(reader.LettersOf(question.Formula ?? 0))
            .Intersect(Mechanism.Unknowns)
            .Any();

    /// <summary>The verdict on a formula that falls short; null when it does not.</summary>
    public static Verdict? Unmet(Question question, AnswerReader reader, Expr typed)
    {
        var demands = new Demands(question, reader, typed);
        return demands.Restated()
            ?? demands.OtherUnknown()
            ?? demands.LeftToWorkOut()
            ?? demands.OtherBasis()
            ?? demands.NotSimplified()
            ?? ExactValues.Unmet(question, typed);
    }

    public static bool IsVectorProduct(Expr part, AnswerReader reader) =>
        part is Product or Infix or Power && part.Children.Count(factor => IsVector(factor, reader)) > 1;

    /// <summary>
    /// The first product, square or norm of vectors in a formula. Its unit vectors hide angles that are still to be found.
    /// </summary>
    public static Expr? VectorOperation(Expr formula, AnswerReader reader) =>
        formula.Parts().Find(part => IsVectorProduct(part, reader) || (part is Call or Power && IsVector(part.Children[0], reader)));

    /// <summary>A formula as it is printed, whatever the order of its terms and factors.</summary>
    public static string Unordered(Expr formula) =>
        formula
            .Everywhere(part =>
                part is Sum or Product ? part.With([.. part.Children.OrderBy(child => child.ToString(), StringComparer.Ordinal)]) : null
            )
            .ToString();

    private static bool IsVector(Expr part, AnswerReader reader) =>
        part.Parts().Exists(inner => inner is Name { IsVector: true } or Notation)
        && Attempt.Of(() => reader.Value(part, reader.Mechanism.Pose.Moving(new double[reader.Mechanism.Inputs.Count])).IsVector);

    private Verdict? Restated()
    {
        var (subject, solution) = (question.Expected.Subject?.ToString(), question.Formula?.ToString());
        var holdsItself = question.Letter is { } asked && OtherLetters.Contains(asked);
        return holdsItself || NamedResults.Append(typed).Any(part => part.ToString() == subject && subject != solution)
            ? Verdict.Unfinished(typed, new("check-restated"), "restated")
            : null;
    }

    /// <summary>A position holds no other unknown variable, a motion no unknown effort, and a ratio of rates no rate.</summary>
    private Verdict? OtherUnknown()
    {
        if (question.IsPositionLaw && OtherLetters.FindAll(letter => letter.IsVariable && !Mechanism.IsInput(letter)) is [_, ..] unknowns)
        {
            return Verdict.Unfinished(typed, new("check-unfinished", unknowns, Mechanism.Inputs));
        }

        var isTimeless = question is { Unit.Dimension.Time: 0, Formula: { } formula } && formula.Names.All(name => name.Order == 0);
        return
            !AsksForAnEffort
            && OtherLetters.Find(letter => Mechanism.Unknowns.Contains(letter) || (isTimeless && letter.Order > 0)) is { } left
            ? Verdict.Unfinished(typed, new("check-work-out", left))
            : null;
    }

    private Verdict? LeftToWorkOut()
    {
        bool IsForbidden(Expr part) =>
            question.Without.Any(forbidden =>
                forbidden == (part as Call)?.Function || (part.Size <= forbidden.Length && forbidden == Unordered(part))
            );
        var operation = VectorOperation(typed, reader);
        var isAllowed = operation is not null && question.Expected.Literal is { } solution && VectorOperation(solution, reader) is not null;
        return (NamedResults.FirstOrDefault() ?? (isAllowed ? null : operation) ?? parts.Find(IsForbidden)) is { } left
            ? Verdict.Unfinished(typed, new("check-work-out", left))
            : null;
    }

    private Verdict? OtherBasis()
    {
        bool IsStranger(Name name) =>
            name.IsVector && Mechanism.Scope.DirectionOf(name) is var (own, axis) && own.Direction(axis) != question.Basis!.Direction(axis);
        return question.Basis is { } basis && parts.OfType<Name>().FirstOrDefault(IsStranger) is { } stranger
            ? Verdict.Unfinished(typed, new("check-project", stranger, basis.Name))
            : null;
    }

    private Verdict? NotSimplified() =>
        question is { Unsimplified: { } given, Formula: { } solution } && typed.Size >= given.Size && typed.Size > solution.Size + Leeway
            ? Verdict.Unfinished(typed, new("check-simplify"))
            : null;
}
