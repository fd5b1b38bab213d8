using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>The speed of one body seen from another, in the train's unknown speeds.</summary>
internal sealed record RelativeSpeed(Body Body, Body Observer, bool IsSlide, Scalar Value) : IFormula
{
    /// <summary>The unit vector about or along which it is counted; zero where that plays no part.</summary>
    public Vector Axis { get; init; } = Vector.Zero;

    public Expr ToExpr() => Shafting.SpeedName(Body, Observer, IsSlide);
}

/// <summary>One speed is a multiple of another: the law of a mesh or of a screw, or of several in a row.</summary>
/// <param name="Factors">The multiple, a factor for each mesh on the way.</param>
internal sealed record SpeedLaw(RelativeSpeed From, RelativeSpeed To, IReadOnlyList<Scalar> Factors, IReadOnlyList<Mesh> Meshes) : IFormula
{
    public Scalar Ratio { get; } = Factors.Aggregate((Scalar)1, (product, factor) => product * factor);

    public Scalar Equation => field ??= To.Value - (Ratio * From.Value);

    public SpeedLaw Reversed => new(To, From, [.. Factors.Reverse().Select(factor => 1 / factor)], [.. Meshes.Reverse()]);

    public static SpeedLaw Of(Gearing gearing, Mesh mesh)
    {
        RelativeSpeed SpeedOf(Gearwheel wheel) => new(wheel.Body, mesh.Carrier, wheel.IsRack, gearing.SpeedOf(wheel, mesh.Carrier));
        return new(SpeedOf(mesh.First), SpeedOf(mesh.Second), [-mesh.First.Lever / mesh.Second.Lever], [mesh]);
    }

    /// <summary>Factors side by side, each in its brackets.</summary>
    private static Expr SideBySide(IReadOnlyList<Scalar> factors) =>
        factors is [var only]
            ? only
            : new Notation(
                string.Join('*', factors.Select((_, i) => $"(#{i})")),
                string.Concat(factors.Select((_, i) => $@"\left(#{i}\right)")),
                Binding.Product,
                [.. factors.Select(factor => factor.ToExpr())]
            );

    public SpeedLaw Then(SpeedLaw next) => new(From, next.To, [.. Factors, .. next.Factors], [.. Meshes, .. next.Meshes]);

    public bool Holds(Symbol speed) => From.Value.Holds(speed) || To.Value.Holds(speed);

    public Expr ToExpr()
    {
        const int MostFactorsShown = 6;
        return From.Value.IsZero || To.Value.IsZero
            ? Expr.Equal(From.Value.IsZero ? To : From, From.Value + To.Value, (Expr)0)
            : Expr.Equal(
                new Quotient(To.ToExpr(), From.ToExpr()),
                new Quotient(To.Value, From.Value),
                Factors.Count > MostFactorsShown ? Ratio : SideBySide(Factors),
                Ratio
            );
    }
}
