using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>Cartesian, cylindrical or spherical coordinates along the axes of a basis.</summary>
internal sealed class CoordinateSystem
{
    /// <param name="names">x y z, r theta z, or r theta psi.</param>
    /// <param name="radiusSign">The sign that the algebra may assume of r; 0 for none.</param>
    public CoordinateSystem(string[] names, Basis frame, Scope scope, int radiusSign)
    {
        var letters = names.Select((name, i) => Symbol.Constant(name, name == "r" ? radiusSign : 0, PrintOrder.Coordinates + i)).ToArray();
        var (first, second, third) = (Scalar.Of(letters[0]), Scalar.Of(letters[1]), Scalar.Of(letters[2]));

        // No basis of a file has a bracket in its name, which is how a patch knows its own.
        var polar = new Basis("(polar)", [names[2] == "psi" ? "erho" : "er", "etheta", "ez"], frame, 2, second);
        var sphere = new Basis("(sphere)", ["epsi", "etheta", "er"], polar, 1, third);
        (Basis[] Bases, Vector Position, Scalar[] Scales, Vector[] Axes) system = names switch
        {
            ["x", ..] => ([], (first * frame.X) + (second * frame.Y) + (third * frame.Z), [1, 1, 1], [frame.X, frame.Y, frame.Z]),
            [.., "z"] => ([polar], (first * polar.X) + (third * frame.Z), [1, first, 1], [polar.X, polar.Y, frame.Z]),
            _ => ([polar, sphere], first * sphere.Z, [1, first * Scalar.Sin(third), first], [sphere.Z, sphere.Y, sphere.X]),
        };
        Position = system.Position;
        Scope = new(letters.Concat(scope.Letters), [.. scope.Bases, .. system.Bases]);
        Coordinates = [.. letters.Select((letter, i) => new Coordinate(letter, 0, null, system.Scales[i], system.Axes[i]))];
    }

    /// <summary>Each fixed at zero, with its scale for a positive r and sin ψ.</summary>
    public IReadOnlyList<Coordinate> Coordinates { get; }

    public Vector Position { get; }

    /// <summary>With the coordinates and their unit vectors.</summary>
    public Scope Scope { get; }

    /// <summary>The coordinates on one side of the axis and of the centre, each with a positive scale.</summary>
    public Coordinate[] On(Side first, Coordinate second, Side third)
    {
        static Coordinate Signed(Coordinate coordinate, int sign, int facing) =>
            coordinate with
            {
                Scale = sign * coordinate.Scale,
                Along = sign * coordinate.Along,
                Facing = facing,
            };
        var (both, last) = (first.Sign * third.Sign, Coordinates[2] with { From = third.From, To = third.To });
        return
        [
            Coordinates[0] with
            {
                From = first.From,
                To = first.To,
                Facing = first.Sign,
            },
            Signed(second, both, both),
            last.Letter.Name == "psi" ? Signed(last, first.Sign, both) : last,
        ];
    }
}
