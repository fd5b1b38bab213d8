using Liaison.Geometry;

namespace Liaison.Joints;

/// <summary>Subspaces of torsors, and of directions.</summary>
internal static class ScrewSpaces
{
    public static readonly Subspace Couples = Of([
        Screw3.Couple(Vector3.UnitX),
        Screw3.Couple(Vector3.UnitY),
        Screw3.Couple(Vector3.UnitZ),
    ]);

    public static Subspace Of(IEnumerable<Screw3> screws) => Subspace.Of(6, screws.Select(screw => screw.ToArray()));

    /// <summary>Its basis, when it is a space of torsors.</summary>
    public static IEnumerable<Screw3> Screws(this Subspace torsors) => torsors.Basis.Select(Screw3.Of);

    /// <summary>Its basis, when it is a space of directions.</summary>
    public static IEnumerable<Vector3> Directions(this Subspace directions) => directions.Basis.Select(Vector3.Of);

    /// <summary>The wrenches that work in none of some twists, or the reverse.</summary>
    public static Subspace Reciprocal(this Subspace torsors) => Of(torsors.Complement.Screws().Select(screw => screw.Swapped));

    /// <summary>The directions that the resultants span.</summary>
    public static Subspace Resultants(this Subspace torsors) => torsors.Map(3, torsor => torsor[..3]);

    /// <summary>The directions of the torsors that have no resultant.</summary>
    public static Subspace PureMoments(this Subspace torsors) => torsors.Meet(Couples).Map(3, torsor => torsor[3..]);

    public static bool Contains(this Subspace torsors, Screw3 screw) => torsors.Contains(screw.ToArray());

    public static bool Contains(this Subspace directions, Vector3 direction) => directions.Contains(direction.ToArray());
}
