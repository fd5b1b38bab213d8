using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The dimensions of what a student types.</summary>
internal static class Dimensions
{
    /// <summary>The dimension of a formula; null when it has none, or any, as zero has.</summary>
    public static Dimension? Of(Expr formula, AnswerReader reader) => Check(reader).Of(formula) is (var found, null) ? found : null;

    /// <summary>Why a formula cannot be a value of this unit; null when it can.</summary>
    public static Phrase? Fault(Expr formula, Unit? unit, AnswerReader reader)
    {
        var (found, fault) = Check(reader).Of(formula);
        return fault is null && found is { } dimension && unit is not null && dimension != unit.Dimension
            ? new(
                "check-dimension",
                Homogeneity.Describe(Unit.Of(dimension)),
                Homogeneity.Describe(unit.HasAngle ? unit : Unit.Of(unit.Dimension))
            )
            : fault;
    }

    /// <summary>Of a letter, or of a result that is named.</summary>
    public static Dimension? OfName(Expr part, AnswerReader reader) =>
        reader.ResultOf(part)?.Unit.Dimension
        ?? (
            part is Name name && reader.LetterOf(name) is { } letter && !reader.Mechanism.Unknowns.Contains(letter)
                ? reader.Mechanism.DimensionOf(letter)
                : null
        );

    private static Homogeneity Check(AnswerReader reader) => new(part => OfName(part, reader));
}
