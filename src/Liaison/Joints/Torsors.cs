using Liaison.Geometry;
using Liaison.Numerics;

namespace Liaison.Joints;

/// <summary>
/// Torsors in numbers: three for the resultant, then three for the moment, with lengths in units of the mechanism's size.
/// </summary>
internal static class Torsors
{
    public static readonly Subspace Couples = Subspace.Of(6, [Couple(Vector3.UnitX), Couple(Vector3.UnitY), Couple(Vector3.UnitZ)]);

    public static double[] Of(Vector3 resultant, Vector3 moment) => [.. Numbers(resultant), .. Numbers(moment)];

    public static double[] Couple(Vector3 moment) => Of(default, moment);

    /// <summary>A rotation about a line, or a force along it.</summary>
    public static double[] Slider(Vector3 through, Vector3 direction) => Of(direction, through.Cross(direction));

    public static double[] Numbers(Vector3 vector) => [vector.X, vector.Y, vector.Z];

    public static Vector3 Resultant(double[] torsor) => new(torsor[0], torsor[1], torsor[2]);

    public static Vector3 Moment(double[] torsor, Vector3 at = default) =>
        new Vector3(torsor[3], torsor[4], torsor[5]) + Resultant(torsor).Cross(at);

    /// <summary>With its halves exchanged, so that a comoment is a plain dot product.</summary>
    public static double[] Swapped(double[] torsor) => [.. torsor[3..], .. torsor[..3]];

    /// <summary>The Lie bracket: the rate at which a twist changes while the first one carries it.</summary>
    public static double[] Bracket(double[] carrier, double[] twist) =>
        Of(Resultant(carrier).Cross(Resultant(twist)), Resultant(carrier).Cross(Moment(twist)) - Resultant(twist).Cross(Moment(carrier)));

    /// <summary>The directions that the resultants of a space of torsors span.</summary>
    public static Subspace Resultants(Subspace torsors) => torsors.Map(3, torsor => torsor[..3]);

    /// <summary>The directions of its torsors that have no resultant.</summary>
    public static Subspace PureMoments(Subspace torsors) => torsors.Meet(Couples).Map(3, torsor => torsor[3..]);

    public static bool AreParallel(Vector3 a, Vector3 b) => a.Unit.Cross(b.Unit).Length < Subspace.Noise;

    public static bool AreSquare(Vector3 a, Vector3 b) => Math.Abs(a.Unit.Dot(b.Unit)) < Subspace.Noise;
}
