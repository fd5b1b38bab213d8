using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>
/// The lengths that keep their sign although no equation makes them, so that an answer need not hold beyond zero. A radius or a ram's
/// length is one: it lies along a direction that turns. An abscissa along a fixed axis is not.
/// </summary>
internal sealed class UnsignedLengths(Mechanism mechanism)
{
    private readonly Pose start = mechanism.AtStart.Pose;
    private readonly List<Scalar> lengths = [.. Radii(mechanism)];

    public bool KeepTheirSigns(Pose pose) => lengths.TrueForAll(length => pose.Value(length) * start.Value(length) >= 0);

    /// <summary>In a vector, as r in r x1; or in a relation, as r in r cos θ.</summary>
    private static IEnumerable<Scalar> Radii(Mechanism mechanism)
    {
        var inVectors =
            from leg in mechanism.Points.Legs
            from part in leg.Vector.Parts
            where part.Amount.Symbols.Any(letter => IsLength(mechanism, letter))
            where !Vector.Along(part.Direction, 1).IsFixedIn(mechanism.Ground.Basis)
            select part.Amount;
        var inRelations =
            from relation in mechanism.Relations
            from term in (relation.Left - relation.Right).Numerator.Terms
            let atoms = term.Monomial.Powers.Select(power => power.Atom)
            where atoms.Any(atom => atom is Wave { Angle.IsConstant: false })
            from letter in atoms.OfType<Symbol>()
            where IsLength(mechanism, letter)
            select Scalar.Of(letter);
        return inVectors.Concat(inRelations);
    }

    private static bool IsLength(Mechanism mechanism, Symbol letter) =>
        letter.IsVariable && !mechanism.Motion.System.IsAngle(mechanism.IndexOf(letter));
}
