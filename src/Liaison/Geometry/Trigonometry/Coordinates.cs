using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>
/// One point in Cartesian (x, y, z), cylindrical (r, θ, z) and spherical (ρ, θ, φ) coordinates, exactly.
/// θ is measured from x about z, and φ from z.
/// </summary>
public sealed class Coordinates : Derivation
{
    private static readonly Expr X = new Name("x"),
        Y = new Name("y"),
        Z = new Name("z"),
        R = new Name("r");
    private static readonly Expr Theta = new Name("theta"),
        Rho = new Name("rho"),
        Phi = new Name("phi");

    private Coordinates(Scalar x, Scalar y, Scalar z, params IEnumerable<Step> steps)
        : base(Phrase.Empty, steps) => Position = new(x.Evaluate(_ => 0), y.Evaluate(_ => 0), z.Evaluate(_ => 0));

    /// <summary>Its Cartesian coordinates, in numbers.</summary>
    public Vector3 Position { get; }

    public static Coordinates Cartesian(string x, string y, string z)
    {
        var (a, b, height) = (Trig.ReadNumber(x), Trig.ReadNumber(y), Trig.ReadNumber(z));
        var radius = Scalar.Sqrt((a * a) + (b * b));
        var cylindrical = new Step(
            new(radius.IsZero ? "coordinates-on-axis" : "coordinates-to-cylindrical"),
            [Length(R, X, Y, radius), .. Angle(Theta, Y, X, b, a)]
        );
        return new(a, b, height, Given((X, a), (Y, b), (Z, height)), cylindrical, ToSpherical(radius, height));
    }

    public static Coordinates Cylindrical(string r, string theta, string z)
    {
        var (radius, angle, height) = (Distance(r), Trig.ReadNumber(theta), Trig.ReadNumber(z));
        return new(
            radius * Scalar.Cos(angle),
            radius * Scalar.Sin(angle),
            height,
            Given((R, radius), (Theta, angle), (Z, height)),
            ToCartesian(radius, angle),
            ToSpherical(radius, height)
        );
    }

    public static Coordinates Spherical(string rho, string theta, string phi)
    {
        var (distance, angle, tilt) = (Distance(rho), Trig.ReadNumber(theta), Trig.ReadNumber(phi));
        var (radius, height) = (distance * Scalar.Sin(tilt), distance * Scalar.Cos(tilt));
        var cylindrical = new Step(
            new("coordinates-from-spherical"),
            Expr.Equal(R, Rho * new Call("sin", Phi), radius),
            Expr.Equal(Z, Rho * new Call("cos", Phi), height)
        );
        return new(
            radius * Scalar.Cos(angle),
            radius * Scalar.Sin(angle),
            height,
            Given((Rho, distance), (Theta, angle), (Phi, tilt)),
            cylindrical,
            ToCartesian(radius, angle)
        );
    }

    private static Scalar Distance(string text) =>
        Trig.ReadNumber(text) is var value && value.Evaluate(_ => 0) >= 0
            ? value
            : throw new LiaisonException("coordinates-negative", text);

    private static Step Given(params (Expr Letter, Scalar Value)[] values) =>
        new(new("coordinates-given", values.Select(entry => Expr.Equal(entry.Letter, entry.Value)).ToList()));

    private static Step ToCartesian(Scalar radius, Scalar angle) =>
        new(
            new("coordinates-to-cartesian"),
            Expr.Equal(X, R * new Call("cos", Theta), radius * Scalar.Cos(angle)),
            Expr.Equal(Y, R * new Call("sin", Theta), radius * Scalar.Sin(angle))
        );

    private static Step ToSpherical(Scalar radius, Scalar height) =>
        new(
            new("coordinates-to-spherical"),
            [Length(Rho, R, Z, Scalar.Sqrt((radius * radius) + (height * height))), .. Angle(Phi, R, Z, radius, height)]
        );

    private static Expr Length(Expr letter, Expr first, Expr second, Scalar value) =>
        Expr.Equal(letter, new Call("sqrt", first.Pow(2) + second.Pow(2)), value);

    /// <summary>No line at the centre, where the angle has no value.</summary>
    private static IEnumerable<Expr> Angle(Expr letter, Expr up, Expr along, Scalar y, Scalar x) =>
        y.IsZero && x.IsZero
            ? []
            :
            [
                Functions.Apply("atan2", y, x) is var angle && angle.Atoms.All(atom => atom is Symbol)
                    ? Expr.Equal(letter, new Call("atan2", up, along), angle)
                    : new Relation([Expr.Equal(letter, new Call("atan2", up, along)), Trig.Degrees(angle.Evaluate(_ => 0))], "≈"),
            ];
}
