using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

internal enum MotionKind
{
    Spin,
    Velocity,
    Acceleration,
    Twist,
}

/// <summary><c>Omega(2/0)</c>, <c>V(C,2/0)</c>, <c>Gamma(C,2/0)</c>, <c>twist(C,2/0)</c>.</summary>
/// <param name="Body">Null for the geometric point. An angular velocity may be that of any basis.</param>
internal sealed record MotionQuery(MotionKind Kind, string? Point, string? Body, string Observer) : Query
{
    /// <summary>They may name the method.</summary>
    public Clauses Clauses { get; init; } = new();

    /// <summary>How many times a position is differentiated; zero for an angular velocity.</summary>
    public int Order =>
        Kind switch
        {
            MotionKind.Spin => 0,
            MotionKind.Acceleration => 2,
            _ => 1,
        };

    private Unit Unit => Kind == MotionKind.Spin ? Units.RadianPerSecond : Unit.Metre.PerSecond(Order);

    /// <summary>The point and the two bodies of a velocity that is to be found by drawing.</summary>
    public static (string Point, Body Body, Body SeenFrom) ToConstruct(Mechanism mechanism, string velocity) =>
        new QuestionParser(mechanism).TryTerm(velocity) is MotionQuery { Kind: MotionKind.Velocity } asked
        && asked.MovingPoint(mechanism) is (var point, { } body, var seenFrom)
            ? (point, body, seenFrom)
            : throw new LiaisonException("construct-not-a-velocity", velocity);

    public override Answer Solve(Mechanism mechanism) =>
        Kind switch
        {
            MotionKind.Spin => MotionAnswers.Spin(mechanism, Body!, Observer, Basis),
            MotionKind.Twist => OfTwist(mechanism.Twist($"{Body}/{Observer}", Point)),
            _ => MotionAnswers.OfPoint(mechanism, MovingPoint(mechanism), Order, Methods(mechanism), Basis),
        };

    public override Answer AsOperand(Mechanism mechanism) =>
        Kind switch
        {
            MotionKind.Spin => Briefly(mechanism, new VelocitySolver(mechanism).Spin(Body!, Observer), Unit),
            MotionKind.Velocity => Briefly(mechanism, new VelocitySolver(mechanism).Velocity(MovingPoint(mechanism)), Unit),
            MotionKind.Acceleration => Briefly(mechanism, new VelocitySolver(mechanism).Acceleration(MovingPoint(mechanism)), Unit),
            _ => Solve(mechanism),
        };

    /// <summary>Null when no basis says how one of the bodies turns.</summary>
    public override Answer? FromPose(Mechanism mechanism)
    {
        var solver = new VelocitySolver(mechanism);
        if (mechanism.Bodies.Any(body => (body.Name == Body || body.Name == Observer) && !solver.HasOrientation(body)))
        {
            return null;
        }

        if (Kind is MotionKind.Spin or MotionKind.Twist)
        {
            return Kind == MotionKind.Spin ? SpinFromPose(mechanism) : TwistFromPose(mechanism);
        }

        var point = MovingPoint(mechanism);
        return Kind == MotionKind.Velocity
            ? Numeric(mechanism, point.Velocity, pose => point.VelocityAt(pose), Unit, Order)
            : Numeric(mechanism, point.Acceleration, pose => point.AccelerationAt(pose), Unit, Order);
    }

    public MovingPoint MovingPoint(Mechanism mechanism) =>
        new(mechanism.Points.Find(Point!), Body is null ? null : mechanism.FindSolid(Body), mechanism.FindSolid(Observer));

    private Answer SpinFromPose(Mechanism mechanism)
    {
        var (moving, observer) = (mechanism.FindBasis(Body!), mechanism.FindBasis(Observer));
        return Numeric(
            mechanism,
            Notations.Spin(moving.Name, observer.Name),
            pose => pose.Spin(moving) - pose.Spin(observer),
            Units.RadianPerSecond,
            order: 1
        );
    }

    private Answer? TwistFromPose(Mechanism mechanism)
    {
        if (Point is null)
        {
            return null;
        }

        var (spin, velocity) = (SpinFromPose(mechanism), (this with { Kind = MotionKind.Velocity }).FromPose(mechanism)!);
        List<Expr> subjects = [spin.Subject!, velocity.Subject!];
        return new(mechanism, new("work-title", subjects), [.. spin.Steps, .. velocity.Steps.Skip(1)])
        {
            ValueAt = pose => new TorsorValue(new(spin.ValueAt!(pose).AsVector, velocity.ValueAt!(pose).AsVector)),
            Needs = velocity.Needs,
            Unit = velocity.Unit,
        };
    }

    private MotionMethod[] Methods(Mechanism mechanism)
    {
        var composition = new MotionMethod(
            Approach.Composition,
            Through: Clauses.Through is null ? null : mechanism.FindSolid(Clauses.Through)
        );
        var field = new MotionMethod(Approach.Field, From: Clauses.From is null ? null : mechanism.Points.Find(Clauses.From));
        return Clauses.By switch
        {
            "both" or "both-routes" or "deux" or "deux-methodes" => [new(Approach.Position), composition],
            "position" or "derivation" or "differentiation" or "differentiating" or "bour" => [new(Approach.Position)],
            "field" or "champ" => [field],
            "composition" or "coriolis" => [composition],
            "varignon" or null when field.From is not null => [field],
            "varignon" => [composition],
            null => [composition.Through is null ? MotionMethod.Shortest : composition],
            var other => throw new LiaisonException("motion-unknown-route", other),
        };
    }

    private Answer OfTwist(Twist twist)
    {
        var (solver, shown) = (new VelocitySolver(twist.Mechanism), Basis is null ? twist : twist.In(Basis.Name));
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
            Unit = Unit,
        };
    }
}
