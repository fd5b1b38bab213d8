using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>A mechanical action as a torsor: its resultant, and its moment at a point of a mechanism.</summary>
public sealed class Wrench : IReadable, IFormula, IAtPoint
{
    internal Wrench(Mechanism mechanism, Screw screw, string? point, Expr? name = null) =>
        (Mechanism, Screw, Point, Name) = (mechanism, screw, point, name);

    /// <summary>Null for a couple, whose moment is the same everywhere.</summary>
    public string? Point { get; }

    public Vector Resultant => Screw.Resultant;

    public Vector Moment => Screw.Moment;

    internal Mechanism Mechanism { get; }

    internal Screw Screw { get; }

    internal Expr? Name { get; }

    /// <summary>How it came from the wrench before, when it was moved.</summary>
    internal Step? Move { get; private init; }

    private Basis? Columns { get; init; }

    private Expr Braces => Columns is null ? Screw.AsVectors(Point) : Screw.AsColumns(Point, Columns);

    private Expr Line => Name is null ? Braces : Expr.Equal(Name, Braces);

    private Derivation Shown => new(Phrase.Empty, [Move is null ? new(Phrase.Empty, Line) : Move with { Lines = [.. Move.Lines, Line] }]);

    /// <summary>The sum, at the point of the first.</summary>
    public static Wrench operator +(Wrench a, Wrench b)
    {
        var point = a.Point ?? b.Point;
        return new(a.Mechanism, a.Screw + (point is null ? b : b.At(point)).Screw, point);
    }

    /// <summary>The reciprocal action.</summary>
    public static Wrench operator -(Wrench a) => new(a.Mechanism, -a.Screw, a.Point);

    public static Wrench operator -(Wrench a, Wrench b) => a + -b;

    /// <summary>The same action, with its moment at another point: M(B) = M(A) + BA ∧ R.</summary>
    public Wrench At(string point)
    {
        point = Mechanism.Points.Find(point);
        if (Point is null || Point == point)
        {
            return new(Mechanism, Screw, point, Name);
        }

        var back = Mechanism.Points.Between(point, Point);
        var moved = Screw.Moved(back);
        var line = Expr.Equal(
            EffortNotations.MomentAt(point),
            EffortNotations.MomentAt(Point) + new Infix(Infix.Cross, Notations.Between(point, Point), EffortNotations.Resultant),
            (Moment.Parts.Count == 0 ? 0 : Moment.ToExpr()) + new Infix(Infix.Cross, back.ToExpr(), Resultant.ToExpr())
        );
        var reason = new Phrase(Moment.Parts.Count == 0 ? "wrench-lever" : "wrench-moved", Notations.Point(point), Notations.Point(Point));
        return new(Mechanism, moved with { Moment = moved.Moment.Simplest() }, point, Name) { Move = new(reason, line) };
    }

    /// <summary>As two columns of components in a basis.</summary>
    public Wrench In(string basis) => new(Mechanism, Screw, Point, Name) { Columns = Mechanism.FindBasis(basis) };

    /// <summary>Whether it is a single force, a couple or neither; and the line along which its moment is least.</summary>
    public Derivation CentralAxis() => new(new("wrench-axis-title"), AxisSteps(Screw, Point ?? "O", Mechanism));

    public string ToMarkdown() => Shown.ToMarkdown();

    public override string ToString() => Shown.ToString();

    Expr IFormula.ToExpr() => Screw.AsVectors(Point);

    /// <summary>A name for a point of the central axis that the mechanism does not use.</summary>
    internal static string FootIn(Mechanism mechanism) =>
        Array.Find(["H", "K", "Q"], name => !mechanism.Points.Names.Contains(name) && mechanism.Scope.Vocabulary.Find(name) is null)
        ?? "H0";

    /// <summary>From the point of a screw to the nearest point of its central axis.</summary>
    internal static Vector ToAxis(Screw screw) => (screw.Resultant.Cross(screw.Moment) / screw.Resultant.Dot(screw.Resultant)).Simplest();

    internal static IEnumerable<Step> AxisSteps(Screw screw, string point, Mechanism mechanism)
    {
        if (screw.Resultant.IsZero)
        {
            return [new(new(screw.Moment.IsZero ? "wrench-null" : "wrench-couple"))];
        }

        var (invariant, foot) = (screw.Resultant.Dot(screw.Moment), FootIn(mechanism));
        var product = EffortNotations.Dot(EffortNotations.Resultant, EffortNotations.MomentAt(point));
        var axis = Expr.Equal(Notations.Between(point, foot), EffortNotations.ToAxis(point), ToAxis(screw));
        return
        [
            new(new(invariant.IsZero ? "wrench-slider" : "wrench-general"), Expr.Equal(product, invariant)),
            Step.Result(new("wrench-axis", Notations.Point(foot)), axis),
        ];
    }
}
