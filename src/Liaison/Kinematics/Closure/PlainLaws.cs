using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Angles that the closure keeps constant, or equal to another, as a parallelogram's. A teacher leaves them out of a result.</summary>
internal static class PlainLaws
{
    public static Answer PutInto(Answer answer)
    {
        var mechanism = answer.Mechanism;
        var letters = answer.Exact switch
        {
            Scalar scalar => scalar.Symbols,
            Vector vector => vector.Symbols,
            _ => [],
        };
        var angles = letters
            .Where(letter => letter.IsVariable && !mechanism.IsInput(letter))
            .Select(mechanism.ParameterOf)
            .Where(variable => variable.IsAngle)
            .Distinct()
            .ToList();
        if (angles.Count == 0 || answer.Subject is null || !answer.Steps.Any(step => step.IsResult))
        {
            return answer;
        }

        var laws = Of(mechanism, angles);
        Scalar? ValueOf(Symbol letter) =>
            letter.IsVariable && laws.TryGetValue(mechanism.ParameterOf(letter).Symbol, out var law) ? law.Derived(letter.Order) : null;
        Answer? Shortened()
        {
            var shorter = answer.Exact is Scalar whole
                ? whole.Substitute(ValueOf)
                : (IFormula)((Vector)answer.Exact!).Map(amount => amount.Substitute(ValueOf));
            return shorter.ToExpr().Size < answer.Literal!.Size
                ? answer.Shortened(new("law-plain", laws.Select(law => Expr.Equal(law.Key, law.Value)).ToList()), shorter)
                : null;
        }

        // The formula may divide by something that these laws make zero.
        return (laws.Count == 0 ? null : Attempt.Of(Shortened)) ?? answer;
    }

    /// <summary>The rates at one pose tell which angles are worth following over the whole motion.</summary>
    public static OrderedDictionary<Symbol, Scalar> Of(Mechanism mechanism, List<Parameter> angles)
    {
        if (angles.Count == 0 || mechanism.Inputs.Count == 0 || mechanism.AtStart.Pose.State.IsDeadPoint)
        {
            return [];
        }

        var pose = mechanism.AtStart.Pose.Moving([
            .. mechanism.Inputs.Select((input, i) => mechanism.Motion.ScaleOf(input) * (1 + (0.37 * i))),
        ]);
        var (laws, picker) = (new OrderedDictionary<Symbol, Scalar>(), new BranchPicker(mechanism));
        bool MovesLike(Symbol angle, Scalar other) =>
            Enumerable.Range(1, 2).All(order => Math.Abs(pose[angle.Derived(order)] - pose.Value(other.Derived(order))) < Tolerance.Solved);
        foreach (var angle in angles.Select(variable => variable.Symbol))
        {
            // Of two angles that move alike, the one that stays is the input, or else the first declared.
            var others = mechanism
                .Variables.Where(other => other.IsAngle && (mechanism.IsInput(other.Symbol) || other.Symbol.Rank < angle.Rank))
                .OrderBy(other => !mechanism.IsInput(other.Symbol))
                .SelectMany(other => (Scalar[])[Scalar.Of(other.Symbol), -Scalar.Of(other.Symbol)]);
            if (
                others.Prepend(0).FirstOrDefault(other => MovesLike(angle, other)) is { } model
                && picker.QuarterTurnsFrom(angle, model) is { } law
            )
            {
                laws[angle] = law;
            }
        }

        return laws;
    }
}
