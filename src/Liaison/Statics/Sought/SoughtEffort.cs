using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;

namespace Liaison.Statics;

/// <summary>What a question of statics asks for.</summary>
internal abstract record SoughtEffort(Expr Subject, Unit Unit) : IAnswerDetails
{
    // Of the greatest action: what the full system may leave in place of a zero.
    private const double Noise = 1e-8;

    /// <summary>The letter that the equations are solved for, when it is one.</summary>
    public Symbol? Unknown { get; init; }

    /// <summary>Says what it is, where its name does not.</summary>
    public Step? Definition { get; init; }

    /// <summary>False for a vector. In letters, a scalar is carried along the ground's first axis.</summary>
    public virtual bool IsScalar => true;

    /// <summary>True when it is the same in all the solutions.</summary>
    public abstract bool IsFixedIn(Equilibrium equilibrium);

    /// <summary>A number or a vector, whether or not it is determined.</summary>
    public abstract AnswerValue ValueIn(Equilibrium equilibrium);

    /// <summary>True when a formula has the value that the full system gives.</summary>
    public bool IsGivenBy(Expr formula, Equilibrium equilibrium)
    {
        var (pose, scope) = (equilibrium.Pose, equilibrium.Loading.Mechanism.Scope);
        double Along(int axis) =>
            formula == Notations.ZeroVector
                ? 0
                : formula.Evaluate(name => name.IsVector ? pose.Axis(scope.DirectionOf(name))[axis] : pose[scope.LetterOf(name)]);
        var value = ValueIn(equilibrium);
        var (size, gap) = IsScalar
            ? (Math.Abs(value.AsNumber), Math.Abs(value.AsNumber - Along(0)))
            : (value.AsVector.Length, (value.AsVector - new Vector3(Along(0), Along(1), Along(2))).Length);
        return gap <= (Tolerance.Same * size) + (Noise * equilibrium.Greatest * (1 + pose.Mechanism.Motion.Size));
    }
}
