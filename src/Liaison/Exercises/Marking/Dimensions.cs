using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The check that every teacher asks for first: is the formula homogeneous?</summary>
internal sealed class Dimensions(AnswerReader reader)
{
    private Phrase? fault;

    /// <summary>The dimension of a formula; null when it has none, or any, as zero has.</summary>
    public static Dimension? Of(Expr formula, AnswerReader reader) =>
        new Dimensions(reader) is var check && check.Of(formula) is var found && check.fault is null ? found : null;

    /// <summary>Why a formula cannot be a value of this unit; null when it can.</summary>
    public static Phrase? Fault(Expr formula, Unit? unit, AnswerReader reader)
    {
        var check = new Dimensions(reader);
        var found = check.Of(formula);
        return check.fault
            ?? (
                found is { } dimension && unit is not null && dimension != unit.Dimension
                    ? new("check-dimension", Name(Unit.Of(dimension)), Name(unit.HasAngle ? unit : Unit.Of(unit.Dimension)))
                    : null
            );
    }

    private static Phrase Name(Unit unit) =>
        unit.IsAngle ? new("check-an-angle")
        : unit.Symbol.Length == 0 ? new("check-pure-number")
        : new("check-in-unit", unit.Symbol);

    private Dimension? Of(Expr formula)
    {
        if (reader.ResultOf(formula) is { } result)
        {
            return result.Unit.Dimension;
        }

        var parts = formula is Notation ? [] : formula.Children.Select(Of).ToList();
        return formula switch
        {
            Notation or { IsZero: true } => null,
            Name { IsVector: false, IsPi: false } name => reader.LetterOf(name) is { } letter && !reader.Mechanism.Unknowns.Contains(letter)
                ? reader.Mechanism.ParameterOf(letter).Unit.Dimension / Dimension.OfTime.Pow(letter.Order)
                : null,
            Measure measure => parts[0] * measure.Unit.Dimension,
            Sum or Relation => Common(formula, parts),
            Quotient => parts[0] / parts[1],
            Power when formula.Children[1].Names.Any(name => name.IsVector) => parts[0] * parts[1],
            Power => parts[0] == Dimension.None ? parts[0]
            : formula.Children[1].HasLetters() ? null
            : parts[0]?.Pow(formula.Children[1].Evaluate(_ => 0)),
            Call { Function: "sqrt" } => parts[0]?.Pow(0.5),
            Call { Function: "abs" } => parts[0],
            Call { Function: "atan2" } => Common(formula, parts)?.Pow(0),
            Call call => Pure(call, parts[0]),
            _ => parts.Aggregate((Dimension?)Dimension.None, (product, factor) => product * factor),
        };
    }

    private Dimension? Common(Expr formula, List<Dimension?> parts)
    {
        var (first, other) = (
            parts.FindIndex(part => part is not null),
            parts.FindIndex(part => part is not null && part != parts.Find(any => any is not null))
        );
        Expr Bare(int i) => formula.Children[i] is Negation negation ? negation.Operand : formula.Children[i];
        fault ??=
            other < 0
                ? null
                : new(
                    "check-unlike-terms",
                    Bare(first),
                    Name(Unit.Of(parts[first]!.Value)),
                    Bare(other),
                    Name(Unit.Of(parts[other]!.Value))
                );
        return first < 0 ? null : parts[first];
    }

    private Dimension Pure(Call call, Dimension? argument)
    {
        fault ??=
            argument is { } dimension && dimension != Dimension.None
                ? new("check-argument", call.Function, Name(Unit.Of(dimension)))
                : null;
        return Dimension.None;
    }
}
