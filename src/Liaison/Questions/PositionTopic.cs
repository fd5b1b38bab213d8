using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>AC</c>: the vector between two points.</summary>
internal sealed class PositionTopic : ITopic
{
    // A declared letter such as FI wins over the points F and I.
    public int Order => 20;

    public Answer? Answer(Mechanism mechanism, string question)
    {
        if (PointGraph.ReadPair(question) is not var (from, to))
        {
            return null;
        }

        var route = mechanism.Points.Route(from, to);
        var (subject, vector) = (Notations.Between(from, to), Vector.Sum(route.Select(leg => leg.Vector)));
        Symbol[] needs = [.. vector.Components(mechanism.Ground.Basis).SelectMany(component => component.Symbols).Distinct()];
        Step[] steps =
        [
            route.Count > 1
                ? new(new("position-chasles", Notations.Point(from), Notations.Point(to)), Expr.Equal(subject, Expr.Add(route.Select(leg => leg.Name))))
                : new Step(new("position-given")),
            Step.Result(new("position-result"), Expr.Equal(subject, vector)),
        ];
        object ValueAt(Pose pose) => pose.Value(vector);
        return new(mechanism, new("position-title", subject), steps.Concat(Liaison.Answer.InNumbers(mechanism, subject, ValueAt, mechanism.LengthUnit, needs)))
        {
            Subject = subject,
            Literal = vector.ToExpr(),
            Exact = vector,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = mechanism.LengthUnit,
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Points.Legs.Take(1).Select(leg => leg.From + leg.To);
}
