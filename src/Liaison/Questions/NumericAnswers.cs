using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>
/// A position, a velocity, an acceleration, a twist or a formula of these, from the pose alone: what is left when the letters are too
/// many. Each named vector enters the formula as three letters, its components on the ground's axes.
/// </summary>
internal sealed class NumericAnswers(Mechanism mechanism)
{
    private readonly Dictionary<Symbol, Func<Pose, double>> components = [];

    /// <summary>Null when the question is of another kind, or differentiates a named vector.</summary>
    public Answer? Answer(string question)
    {
        var text = Wishes.Read(question).Question;
        return MotionQuestion.Read(mechanism, text) switch
        {
            null => OfFormula(text),
            { Order: MotionQuestion.OfTwist } twist => OfTwist(twist),
            var motion => OfMotion(motion),
        };
    }

    private Answer? OfMotion(MotionQuestion asked) =>
        Named(asked) is var (subject, valueAt) ? Of(subject, pose => valueAt(pose), asked.Dimension, asked.Order) : null;

    private Answer? OfTwist(MotionQuestion asked)
    {
        Answer? Part(int order) => OfMotion(asked with { Order = order });
        if (asked.Point is null || Part(0) is not { } spin || Part(1) is not { } velocity)
        {
            return null;
        }

        List<Expr> subjects = [spin.Subject!, velocity.Subject!];
        return new(mechanism, new("work-title", subjects), [.. spin.Steps, .. velocity.Steps.Skip(1)])
        {
            ValueAt = pose => null!,
            Needs = velocity.Needs,
            Unit = velocity.Unit,
        };
    }

    private Answer? OfFormula(string text)
    {
        var mentions = VectorTopic.Mentions(mechanism, text, StandIn, StandIn).ToList();
        if (mentions.Count == 0 || text.Contains("dt", StringComparison.Ordinal))
        {
            return null;
        }

        var formula = new VectorFormula(
            mechanism.Scope.With(components.Keys),
            new(mechanism.Bases, mechanism.Turns),
            _ => mentions,
            letter => mechanism.DimensionOf(letter)
        );
        var (subject, value, dimension, _) = formula.Work(text);
        double Number(Scalar scalar, Pose pose) =>
            scalar.Evaluate(letter => components.TryGetValue(letter, out var at) ? at(pose) : pose[letter]);
        AnswerValue ValueAt(Pose pose) =>
            value is Vector vector
                ? vector.Parts.Aggregate(Vector3.Zero, (sum, part) => sum + (Number(part.Amount, pose) * pose.Axis(part.Direction)))
                : Number((Scalar)value, pose);
        return Of(subject, ValueAt, dimension, MotionQuestion.Within(text, mechanism).Any() ? 2 : 0);
    }

    private Deduction StandIn(string from, string to) =>
        StandIn(Notations.Between(from, to), pose => pose.Position(to) - pose.Position(from));

    private Deduction StandIn(MotionQuestion asked) =>
        Named(asked) is var (subject, valueAt) ? StandIn(subject, valueAt) : throw new TooLargeException();

    private Deduction StandIn(Expr subject, Func<Pose, Vector3> valueAt)
    {
        Vector Component(int axis)
        {
            var letter = Symbol.Constant($"component?{components.Count}");
            components[letter] = pose => valueAt(pose)[axis];
            return Scalar.Of(letter) * mechanism.Ground.Basis[axis];
        }

        return Deduction.Evident(subject, Component(0) + Component(1) + Component(2), Phrase.Empty);
    }

    /// <summary>Null when no basis says how one of the bodies turns.</summary>
    private (Expr Subject, Func<Pose, Vector3> ValueAt)? Named(MotionQuestion asked)
    {
        var solver = new VelocitySolver(mechanism);
        if (mechanism.Bodies.Any(body => (body.Name == asked.Body || body.Name == asked.Observer) && !solver.HasOrientation(body)))
        {
            return null;
        }

        if (asked.Order == 0)
        {
            var (moving, observer) = (mechanism.FindBasis(asked.Body!), mechanism.FindBasis(asked.Observer));
            return (Notations.Spin(moving.Name, observer.Name), pose => pose.Spin(moving) - pose.Spin(observer));
        }

        var point = asked.MovingPoint(mechanism);
        return asked.Order == 1 ? (point.Velocity, point.VelocityAt) : (point.Acceleration, point.AccelerationAt);
    }

    private Symbol[] Letters(int order) =>
        [.. EffortSolver.AllLetters(mechanism).Union(mechanism.Inputs.Select(input => input.Symbol.Derived(order)))];

    private Answer Of(Expr subject, Func<Pose, AnswerValue> valueAt, Dimension dimension, int order)
    {
        var unit = dimension == Dimension.OfLength ? mechanism.LengthUnit : Unit.Of(dimension);
        var needs = Letters(dimension == Dimension.OfLength ? order : Math.Max(1, order));
        Step[] steps = [new(new("work-from-pose")), .. NumberStep.Of(mechanism, subject, valueAt, unit, needs)];
        return new(mechanism, new("work-title", subject), steps)
        {
            Subject = subject,
            ValueAt = valueAt,
            Needs = needs,
            Unit = unit,
        };
    }
}
