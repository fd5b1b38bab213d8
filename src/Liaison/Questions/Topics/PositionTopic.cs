using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>AC</c>, the vector between two points; or <c>position(C)</c>, from the mechanism's origin.</summary>
internal sealed record PositionQuery(string From, string To) : Query
{
    public override Answer Solve(Mechanism mechanism)
    {
        var between = Basis is null ? Chasles(mechanism) : Chasles(mechanism).Projected(new(mechanism.Bases, mechanism.Turns), Basis);
        var answer = Answer.Exactly(
            mechanism,
            new("position-title", between.Subject),
            between.Concluded(),
            between.Subject,
            between.Value,
            mechanism.LengthUnit
        );
        return answer.Needs.Count == 0 ? answer : answer.WithNumbers();
    }

    public override Answer FromPose(Mechanism mechanism) =>
        Numeric(mechanism, Notations.Between(From, To), pose => pose.Position(To) - pose.Position(From), mechanism.LengthUnit, order: 0);

    public override Answer AsOperand(Mechanism mechanism) => Briefly(mechanism, Chasles(mechanism), mechanism.LengthUnit);

    private Deduction Chasles(Mechanism mechanism)
    {
        var (legs, subject) = (mechanism.Points.Path(From, To), Notations.Between(From, To));
        var reason = legs.Count > 1 ? new Phrase("position-chasles", Notations.Point(From), Notations.Point(To)) : new("position-given");
        return new(subject, Vector.Sum(legs.Select(leg => leg.Vector)), () => [new(reason, VectorNotations.Chasles(From, To, legs))]);
    }
}

internal sealed class PositionTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses)
    {
        var points = mechanism.Points;
        if (term is { Head: "position", Arguments: [var point] })
        {
            return new PositionQuery(mechanism.Origin ?? points.Find(point), points.Find(point));
        }

        // In a formula, two capitals that are no points may be two letters.
        return
            PointGraph.ReadPair(term.Text.Replace("\u20d7", "", StringComparison.Ordinal)) is var (from, to)
            && (term.StandsAlone || (points.Names.Contains(from) && points.Names.Contains(to)))
            ? new PositionQuery(points.Find(from), points.Find(to))
            : null;
    }

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Points.Legs.Take(1).Select(leg => leg.From + leg.To);
}
