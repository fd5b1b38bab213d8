using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>The motion of one body seen from another (<i>torseur cinématique</i>). It knows its bodies, and the point where it is written.</summary>
public sealed partial class Twist : IReadable, IFormula, IAtPoint
{
    internal Twist(Mechanism mechanism, Body body, Body observer, string point, Screw screw) =>
        (Mechanism, Body, Observer, Point, Screw) = (mechanism, body, observer, point, screw);

    public string Point { get; }

    /// <summary>Ω, the resultant: the same at every point.</summary>
    public Vector Spin => Screw.Resultant;

    /// <summary>The moment: the velocity at <see cref="Point"/>.</summary>
    public Vector Velocity => Screw.Moment;

    /// <summary>Ω · V, the same at every point.</summary>
    public Scalar Automoment => Bases.Dot(Spin, Velocity);

    internal Mechanism Mechanism { get; }

    internal Body Body { get; }

    internal Body Observer { get; }

    internal Screw Screw { get; }

    internal Expr Name => NameOf(Body.Name, Observer.Name);

    /// <summary>The forms that it took on the way here, shown before its value.</summary>
    private Expr[] Earlier { get; init; } = [];

    private Basis? Columns { get; init; }

    private BasisGraph Bases => new(Mechanism.Bases, Mechanism.Turns);

    /// <summary>Composition: 2/1 and 1/0 give 2/0, at the point of the first.</summary>
    public static Twist operator +(Twist a, Twist b)
    {
        var other = a.Beside(b);
        if (a.Observer != b.Body && b.Observer != a.Body)
        {
            throw new LiaisonException(new Phrase("twist-no-chain", a.Name, b.Name).Then(SubtractionHint(a, b)));
        }

        var (body, observer) = a.Observer == b.Body ? (a.Body, b.Observer) : (b.Body, a.Observer);
        return new(a.Mechanism, body, observer, a.Point, a.Screw + other.Screw)
        {
            Earlier = [a.Name + b.Name, a.Screw.AsVectors(a.Point) + other.Screw.AsVectors(a.Point)],
        };
    }

    /// <summary>The opposite motion: 0/1 for 1/0.</summary>
    public static Twist operator -(Twist a) => new(a.Mechanism, a.Observer, a.Body, a.Point, -a.Screw) { Earlier = [-a.Name] };

    public static Twist operator -(Twist a, Twist b) => a + -b;

    /// <summary>The same twist at another point, by Varignon's formula.</summary>
    public Twist At(string point)
    {
        var target = Mechanism.Points.Find(point);
        if (target == Point || Spin.Parts.Count == 0)
        {
            return new(Mechanism, Body, Observer, target, Screw);
        }

        var bases = Bases;
        var arms = Mechanism
            .Points.Paths(target, Point, leg => bases.Cross(leg.Vector, Spin).Weight)
            .Select(route => Vector.Sum(route.Select(leg => leg.Vector)));
        var arm = arms.MinBy(back => (Velocity + bases.Cross(back, Spin)).Weight)
            ?? throw new LiaisonException("points-not-joined", target, Point);
        var law =
            Notations.Velocity(Point, Body.Name, Observer.Name)
            + VectorNotations.Cross(Notations.Between(target, Point), Notations.Spin(Body.Name, Observer.Name));
        return new(Mechanism, Body, Observer, target, Screw with { Moment = Velocity + bases.Cross(arm, Spin) })
        {
            Earlier =
            [
                Screw.Braces(Notations.Spin(Body.Name, Observer.Name), law, target),
                Screw.Braces(Spin.ToExpr(), VectorNotations.Sum(Velocity, VectorNotations.Cross(arm, Spin)), target),
            ],
        };
    }

    /// <summary>The same twist, shown as two columns of components in a basis.</summary>
    public Twist In(string basis) => new(Mechanism, Body, Observer, Point, Screw) { Columns = Mechanism.FindBasis(basis) };

    /// <summary>Ω₁ · V₂ + Ω₂ · V₁, with both at one point: it does not depend on which.</summary>
    public Scalar Comoment(Twist other) => Bases.Dot(Spin, Beside(other).Velocity) + Bases.Dot(other.Spin, Velocity);

    public string ToMarkdown() => Shown().ToMarkdown();

    public override string ToString() => Line().ToText(Wording.Language);

    Expr IFormula.ToExpr() => Value();

    /// <summary>Two twists that share one end, the same one, compose by a difference.</summary>
    private static Phrase? SubtractionHint(Twist a, Twist b) =>
        (a.Body == b.Body, a.Observer == b.Observer) switch
        {
            (false, true) => new("twist-subtract", b.Name, NameOf(a.Body.Name, b.Body.Name)),
            (true, false) => new("twist-subtract", b.Name, NameOf(b.Observer.Name, a.Observer.Name)),
            _ => null,
        };

    internal static Expr NameOf(string body, string observer) =>
        new Notation("{V(#0/#1)}", @"\{\mathcal{V}(#0/#1)\}", Notations.Label(body), Notations.Label(observer));

    private Twist Beside(Twist other) =>
        other.Mechanism.Ground.Basis == Mechanism.Ground.Basis ? other.At(Point) : throw new LiaisonException("twist-other-mechanism");

    private Derivation Shown() => new(Phrase.Empty, [new Step(Phrase.Empty, Line())]);

    private Expr Line() => Expr.Equal([Name, .. Earlier, Value()]);

    private Expr Value() =>
        Columns is null
            ? Screw.AsVectors(Point)
            : new Screw(Bases.In(Spin, Columns), Bases.In(Velocity, Columns)).AsColumns(Point, Columns);
}
