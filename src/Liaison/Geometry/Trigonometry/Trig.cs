using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>Exact values, identities and equations of trigonometry, step by step. An angle is in radians unless it carries a degree sign.</summary>
public static class Trig
{
    /// <summary>The cosine, sine and tangent of some angles; of the five to know by heart if none is given.</summary>
    public static Derivation Table(params string[] angles)
    {
        var read = (angles.Length > 0 ? angles : ["0", "pi/6", "pi/4", "pi/3", "pi/2"]).Select(ReadNumber).ToList();
        IReadOnlyList<object> Row(object heading, Func<Scalar, object> cell) => [heading, .. read.Select(cell)];
        static Expr Of(string function) => new Call(function, new Name("theta"));
        return new(
            Phrase.Empty,
            [
                new Step(Phrase.Empty)
                {
                    Table =
                    [
                        Row(new Name("theta"), angle => Degrees(angle.Evaluate(_ => 0))),
                        Row(new Phrase("trig-radians"), angle => angle),
                        Row(Of("cos"), Scalar.Cos),
                        Row(Of("sin"), Scalar.Sin),
                        Row(Of("tan"), angle => Scalar.Cos(angle).IsZero ? new Phrase("trig-none") : Scalar.Tan(angle)),
                    ],
                },
            ]
        );
    }

    /// <summary>The exact value of <c>cos(5*pi/6)</c> or <c>sin(-135°)</c>, by bringing its angle to the first quadrant.</summary>
    public static Derivation Value(string call) =>
        Parser.Parse(call, Vocabulary.Open) is Call { Function: "sin" or "cos" or "tan", Children: [var angle] } written
            ? new(new("trig-value-title", written), ExactValue.Steps(written, Number(angle)))
            : throw new LiaisonException("trig-not-a-call", call);

    /// <summary>Opens every sum and multiple of angles with the addition formulas.</summary>
    public static Derivation Expand(string formula)
    {
        var written = Parser.Parse(formula, Vocabulary.Open);
        return new(new("trig-expand-title", written), Identities.Expand(written));
    }

    /// <summary>The shortest form that the identities give.</summary>
    public static Derivation Simplify(string formula)
    {
        var written = Parser.Parse(formula, Vocabulary.Open);
        return new(Phrase.Empty, [Step.Result(Phrase.Empty, Expr.Equal(written, Reader(written)(written)))]);
    }

    /// <summary>Proves that two sides are equal for all angles, or gives angles at which they are not.</summary>
    public static Derivation Prove(string identity)
    {
        var (left, right) = Sides(identity);
        return new(new("trig-prove-title", new Relation([left, right], "=")), Identities.Prove(left, right));
    }

    /// <summary>All the solutions of an equation, or of several separated by <c>and</c>.</summary>
    /// <param name="unknown">Needed only when several letters stand in the angles.</param>
    public static TrigSolutions Solve(string equations, string? unknown = null) =>
        TrigEquations.Solve([.. equations.Split([" and ", " et "], StringSplitOptions.TrimEntries).Select(Sides)], unknown);

    internal static Scalar ReadNumber(string text) => Number(Parser.Parse(text, Vocabulary.Open));

    internal static Expr Degrees(double angle) =>
        Expr.Approximately(Math.Abs(angle) < Tolerance.Rounding ? 0 : double.RadiansToDegrees(angle), Unit.Degree);

    /// <summary>Reads the parts of a formula, whose letters keep the order in which it first writes them.</summary>
    internal static Func<Expr, Scalar> Reader(Expr whole)
    {
        var names = whole.Names.Select(name => name.ToString()).Distinct().ToList();
        return part =>
            part.ToScalar(name => Scalar.Of(Symbol.Constant(name.ToString(), rank: names.IndexOf(name.ToString()), shown: name)));
    }

    private static Scalar Number(Expr written) => written.ToScalar(name => throw new LiaisonException("trig-needs-number", name));

    private static (Expr Left, Expr Right) Sides(string equation) =>
        Parser.ParseSides(equation, Vocabulary.Open) is [var left, var right]
            ? (left, right)
            : throw new LiaisonException("trig-not-an-equation", equation);
}
