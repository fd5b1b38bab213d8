using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>Omega(2/0)</c>, <c>V(C,2/0)</c>, <c>Gamma(C,2/0)</c>, <c>twist(C,2/0)</c>, by the shortest route or by one that is named.</summary>
internal sealed class MotionTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question)
    {
        var wishes = Wishes.Read(question);
        if (MotionQuestion.Read(mechanism, wishes.Question) is not { } asked)
        {
            return null;
        }

        var basis = wishes.In is null ? null : mechanism.FindBasis(Twists.BareName(wishes.In, mechanism.Bases.Select(known => known.Name)));
        return asked.Order switch
        {
            0 => MotionAnswers.Spin(mechanism, asked.Body!, asked.Observer, basis),
            MotionQuestion.OfTwist => OfTwist(mechanism.Twist($"{asked.Body}/{asked.Observer}", asked.Point), basis?.Name),
            _ => MotionAnswers.OfPoint(mechanism, asked.MovingPoint(mechanism), asked.Order, Methods(mechanism, wishes), basis),
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        from body in mechanism.Bodies.Skip(1).Where(body => mechanism.Variables.Count > 0 && body.Points.Count > 0).TakeLast(1)
        let motion = $"{body.Name}/{mechanism.Ground.Name}"
        from example in (string[])[$"Omega({motion})", $"V({body.Points[^1]},{motion})", $"Gamma({body.Points[^1]},{motion})"]
        select example;

    private static MotionMethod[] Methods(Mechanism mechanism, Wishes wishes)
    {
        var composition = new MotionMethod(
            Approach.Composition,
            Through: wishes.Through is null ? null : mechanism.FindSolid(wishes.Through)
        );
        var field = new MotionMethod(Approach.Field, From: wishes.From is null ? null : mechanism.Points.Find(wishes.From));
        return wishes.By switch
        {
            "both" or "both-routes" or "deux" or "deux-methodes" => [new(Approach.Position), composition],
            "position" or "derivation" or "differentiation" or "differentiating" or "bour" => [new(Approach.Position)],
            "field" or "champ" => [field],
            "composition" or "coriolis" => [composition],
            "varignon" => [field.From is null ? composition : field],
            null =>
            [
                field.From is not null ? field
                : composition.Through is not null ? composition
                : MotionMethod.Shortest,
            ],
            var other => throw new LiaisonException("motion-unknown-route", other),
        };
    }

    private static Answer OfTwist(Twist twist, string? basis)
    {
        var (solver, shown) = (new VelocitySolver(twist.Mechanism), basis is null ? twist : twist.In(basis));
        Step[] steps =
        [
            solver.Spin(twist.Body, twist.Observer).Folded(new("twist-resultant")),
            solver.Velocity(new(twist.Point, twist.Body, twist.Observer)).Folded(new("twist-moment", Notations.Point(twist.Point))),
            Step.Result(new("twist-together"), Expr.Equal(twist.Name, shown)),
        ];
        return new(twist.Mechanism, new("twist-title", twist.Name), steps)
        {
            Subject = twist.Name,
            Literal = ((IFormula)shown).ToExpr(),
            Exact = shown,
            ValueAt = pose => new TorsorValue(new(pose.Value(twist.Spin), pose.Value(twist.Velocity))),
            Needs = [.. twist.Spin.Letters.Union(twist.Velocity.Letters)],
            Unit = Unit.Of(Dimension.OfLength / Dimension.OfTime),
        };
    }
}
