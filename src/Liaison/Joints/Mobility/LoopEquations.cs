using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>The closure of one loop in letters, at the point and in the basis that serve best, or at those that were asked for.</summary>
internal sealed class LoopEquations
{
    private readonly JointGeometry geometry;
    private readonly IReadOnlyList<OrientedJoint> loop;
    private readonly ILookup<Joint, JointUnknown> unknowns;
    private readonly IReadOnlySet<Symbol> wanted;
    private readonly (bool Point, bool Basis) isChosen;
    private readonly Choice choice;

    /// <param name="wanted">The unknowns that the law is to hold. The others had better stay out of some equation.</param>
    public LoopEquations(
        JointGeometry geometry,
        IReadOnlyList<OrientedJoint> loop,
        ILookup<Joint, JointUnknown> unknowns,
        IReadOnlySet<Symbol> wanted,
        string? at,
        Basis? basis
    )
    {
        (this.geometry, this.loop, this.unknowns, this.wanted, isChosen) = (geometry, loop, unknowns, wanted, (at is null, basis is null));
        var points = at is null ? Own.Select(unknown => unknown.At).OfType<string>().Distinct().DefaultIfEmpty(geometry.Origin) : [at];
        choice = (
            from point in points
            let sum = Screw.Sum(loop.Select(link => link.Sign * TwistAt(link.Joint, point)))
            from onto in basis is null
                ? sum.Moment.Bases.Union(sum.Resultant.Bases).Prepend(geometry.Mechanism.Ground.Basis).Distinct()
                : [basis]
            select new Choice(point, onto, sum, JointWords.Components(sum, onto))
        ).MinBy(tried => (Direct(tried) is null, tried.Components.Sum(component => component.TermCount)))!;
    }

    public IEnumerable<Scalar> Equations => geometry.Kept.Select(i => choice.Components[i]);

    private IEnumerable<JointUnknown> Own => loop.SelectMany(link => unknowns[link.Joint]);

    private Expr Point => Notations.Point(choice.Point);

    public static Expr NameOf(Mechanism mechanism, Joint joint) =>
        JointWords.Torsor(joint.First, joint.Second, false, JointUnknown.Mark(mechanism, joint));

    public IEnumerable<Step> Steps()
    {
        var names = Enumerable.Reverse(loop).Select(link => link.Sign * NameOf(geometry.Mechanism, link.Joint));
        yield return new(new("closure-twists-add", JointNetwork.NameOf(loop)), Expr.Equal(Expr.Add(names), JointWords.ZeroTorsor));

        var moved = loop.Select(link => link.Joint)
            .Where(joint => unknowns[joint].Any(unknown => unknown.HasResultant && unknown.At != choice.Point));
        yield return new(WhyThePoint(), [.. moved.Select(Varignon)]);
        yield return new(new("closure-two-vectors", Point), Notations.System([IsZero(choice.Sum.Resultant), IsZero(choice.Sum.Moment)]));

        var why = new Phrase(
            !isChosen.Basis ? "closure-basis-yours"
                : Direct(choice) is null ? "closure-basis-shortest"
                : "closure-basis-direct",
            Notations.Label(choice.Basis.Name),
            choice.Basis.Direction((Direct(choice) ?? 0) % 3)
        );
        yield return new(why, Scalars());
    }

    /// <summary>The scalar equations alone, to show what a rank is the rank of.</summary>
    public Step Outline() => new(new("closure-outline", JointNetwork.NameOf(loop), Point, Notations.Label(choice.Basis.Name)), Scalars());

    private Expr Scalars() => Notations.System([.. Equations.Select(equation => Expr.Equal(Collected(equation), (Expr)0))]);

    private Expr Collected(Scalar value) =>
        JointUnknown.Collected(value, Own.Select(unknown => unknown.Letter).OrderBy(letter => letter.Rank));

    private Expr Written(Vector vector) =>
        vector.Parts.Count == 0
            ? Notations.ZeroVector
            : Expr.Add(vector.Parts.Select(part => Collected(part.Amount) * part.Direction.ToExpr()));

    private Expr IsZero(Vector vector) => Expr.Equal(Written(vector), Notations.ZeroVector);

    private Screw TwistAt(Joint joint, string point) =>
        Screw.Sum(unknowns[joint].Select(unknown => geometry.Moved(unknown.Term, unknown.At, point)));

    private Expr Varignon(Joint joint)
    {
        var (from, own) = (unknowns[joint].First().At!, Screw.Sum(unknowns[joint].Select(unknown => unknown.Term)));
        var turned = new Infix(Infix.Cross, Notations.Between(choice.Point, from), Written(own.Resultant));
        return Expr.Equal(
            Notations.Velocity(choice.Point, joint.Second.Name, joint.First.Name),
            own.Moment.Parts.Count == 0 ? turned : Written(own.Moment) + turned,
            Written(TwistAt(joint, choice.Point).Moment)
        );
    }

    private Phrase WhyThePoint()
    {
        var silent = Own.Where(unknown =>
            unknown.HasResultant && !wanted.Contains(unknown.Letter) && !choice.Sum.Moment.Symbols.Contains(unknown.Letter)
        );
        return silent.Select(unknown => unknown.Letter).ToList() is var letters && !isChosen.Point
            ? new("closure-point-yours", Point)
            : new(letters.Count > 0 ? "closure-point-silences" : "closure-point-shortest", Point, letters);
    }

    /// <summary>The projection that ties wanted unknowns together and holds no other.</summary>
    private int? Direct(Choice tried) =>
        geometry
            .Kept.Cast<int?>()
            .FirstOrDefault(i =>
                Own.Where(unknown => tried.Components[i!.Value].Holds(unknown.Letter)).ToList() is { Count: > 1 } held
                && held.TrueForAll(unknown => wanted.Contains(unknown.Letter))
            );

    private sealed record Choice(string Point, Basis Basis, Screw Sum, Scalar[] Components);
}
